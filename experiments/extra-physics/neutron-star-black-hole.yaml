title: What does an aligned bank lose on a neutron star that circles a precessing black hole?
description: >-
  A bank of aligned spins is built for black holes of 8 to 10 M☉ and spins up to 0.9, with neutron stars of 1.4 M☉. It is tried
  on binaries of its own kind, then with the neutron star's tides, and then with the black hole's spin in any direction too.
study: bank-verification
seed: 1
start-frequency: 30
band: {high: 1024}
noise: advanced-ligo
target: {use: phenom-tp, terms: [tides]}
search: {use: phenom-t, spin1z: [-0.9, 0.9], spin2z: [0, 0]}
bank:
  target: phenom-tp
  population: {mass1: &mass {uniform: [8, 10]}, mass2: 1.4, spin1z: &aligned {uniform: [-0.9, 0.9]}, spin2z: 0}
population: {count: 500, mass1: *mass, mass2: 1.4, spin2z: 0, lambda1: 0}
subsample: 20
cases:
  - {name: aligned, population: {spin1z: *aligned, lambda2: 0}}
  - {name: with tides, population: {spin1z: *aligned, lambda2: 400}}
  - {name: precessing, population: {chi1: {uniform: [0, 0.9]}, lambda2: 400}}
  - {name: precessing fast, population: {chi1: 0.9, lambda2: 400}}
