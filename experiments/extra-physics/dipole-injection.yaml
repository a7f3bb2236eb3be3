title: Can dipole radiation be measured?
description: >-
  A light pair of black holes that radiates as a dipole, with B = 0.01, is measured together with the usual 15
  parameters: once without noise, which shows any bias, and once in Gaussian noise, which moves the answer.
study: posterior
seed: 1
simulate: {duration: 32, detectors: [H1, L1]}
noise: advanced-ligo
inject: {snr: 25}
population: {count: 1, mass1: 13, mass2: 9, chi1: 0.4, chi2: 0.2, dipole_b: 0.01}
model: {use: phenom-tphm, terms: [dipole]}
effective-samples: 2000
prior:
  chirp-mass: {uniform: [8, 11]}
  mass-ratio: {uniform: [0.15, 1]}
  chi1: {uniform: [0, 0.99]}
  chi2: {uniform: [0, 0.99]}
  distance: {power-law: 2, min: 10, max: 3000}
  dipole_b: {uniform: [-0.015, 0.025]}
cases:
  - {name: without noise, zero-noise: true}
  - {name: in noise}
