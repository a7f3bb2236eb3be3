title: Does one spin stand in for two in a measurement?
description: >-
  Binaries with two large spins in random directions are measured under three priors: two spins, one spin on the heavier body,
  and two spins along the orbit. The last has the same spread along the orbit as the first. All three get the same signals in
  the same noise.
study: posterior
seed: 1
start-frequency: 20
simulate: {duration: 16, detectors: [H1, L1]}
noise: advanced-ligo
inject: {snr: 25}
population: {count: 8, chi1: 0.9, chi2: 0.9}
model: phenom-tphm
effective-samples: 500
prior:
  chirp-mass: {uniform: [12, 24]}
  mass-ratio: {uniform: [0.1, 1]}
  distance: {power-law: 2, min: 10, max: 5000}
cases:
  - name: (30+10) two spins
    population: {mass1: 30, mass2: 10}
    prior: {chi1: {uniform: [0, 0.99]}, chi2: {uniform: [0, 0.99]}}
  - name: (30+10) one spin
    population: {mass1: 30, mass2: 10}
    prior: {chi1: {uniform: [0, 0.99]}, chi2: 0}
  - name: (30+10) aligned
    population: {mass1: 30, mass2: 10}
    prior: {spin1z: {normal: {mean: 0, sigma: 0.33}}, spin2z: {normal: {mean: 0, sigma: 0.33}}}
  - name: (24+20) two spins
    population: {mass1: 24, mass2: 20}
    prior: {chi1: {uniform: [0, 0.99]}, chi2: {uniform: [0, 0.99]}}
  - name: (24+20) one spin
    population: {mass1: 24, mass2: 20}
    prior: {chi1: {uniform: [0, 0.99]}, chi2: 0}
  - name: (24+20) aligned
    population: {mass1: 24, mass2: 20}
    prior: {spin1z: {normal: {mean: 0, sigma: 0.33}}, spin2z: {normal: {mean: 0, sigma: 0.33}}}
