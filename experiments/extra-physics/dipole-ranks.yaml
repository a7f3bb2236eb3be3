title: Are the error bars of dipole radiation right?
description: >-
  Light binaries with aligned spins and dipole radiation are drawn from the prior, added to Gaussian noise, and measured. If the
  posteriors are right, each true value is equally likely to have any rank among its samples.
study: posterior
seed: 1
simulate: {duration: 16, detectors: [H1, L1]}
noise: advanced-ligo
inject: {sky: true}
model: {use: phenom-tp, terms: [dipole]}
effective-samples: 300
prior: &prior
  chirp-mass: {uniform: [10, 14]}
  mass-ratio: {uniform: [0.3, 1]}
  spin1z: {uniform: [-0.5, 0.5]}
  spin2z: {uniform: [-0.5, 0.5]}
  distance: {power-law: 2, min: 100, max: 700}
  dipole_b: {uniform: [-0.015, 0.015]}
population: {<<: *prior, count: 60}
