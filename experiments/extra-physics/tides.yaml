title: What does a bank without tides lose on neutron stars?
description: >-
  A bank of point masses is built for neutron stars of 1.3 to 1.45 M☉ with small spins. It is tried on the same binaries without
  tides, and with those of ordinary and of very large stars. Its templates' masses and spins can mimic a part of the tides.
study: bank-verification
seed: 1
start-frequency: 30
band: {high: 1024}
noise: advanced-ligo
target: {use: spin-taylor-t4, terms: [tides]}
search: {use: single-spin, terms: [spin-taylor-t4], eta: [0.2, 0.25], chi: [0, 0.1], kappa: [-1, 1]}
bank:
  target: spin-taylor-t4
  population:
    mass1: &mass {uniform: [1.3, 1.45]}
    mass2: *mass
    spin1z: &spin {uniform: [-0.02, 0.02]}
    spin2z: *spin
population: {count: 200, mass1: *mass, mass2: *mass, spin1z: *spin, spin2z: *spin}
subsample: 20
cases:
  - {name: no tides, population: {lambda1: 0, lambda2: 0}}
  - {name: Λ = 400, population: {lambda1: 400, lambda2: 400}}
  - {name: Λ = 1500, population: {lambda1: 1500, lambda2: 1500}}
