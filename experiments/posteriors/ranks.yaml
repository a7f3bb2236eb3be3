title: Are the error bars right?
description: >-
  Precessing binaries are drawn from the prior, added to Gaussian noise, and measured. If the posteriors are right, each true
  value is equally likely to have any rank among its samples.
study: posterior
seed: 1
simulate: {duration: 16, detectors: [H1, L1]}
noise: advanced-ligo
inject: {sky: true}
model: phenom-tphm
effective-samples: 500
prior:
  mass1: {uniform: [20, 60]}
  mass2: {uniform: [20, 60]}
  chi1: {uniform: [0, 0.99]}
  chi2: {uniform: [0, 0.99]}
  distance: {power-law: 2, min: 100, max: 1500}
population:
  count: 100
  mass1: {uniform: [20, 60]}
  mass2: {uniform: [20, 60]}
  chi1: {uniform: [0, 0.99]}
  chi2: {uniform: [0, 0.99]}
  distance: {power-law: 2, min: 100, max: 1500}
