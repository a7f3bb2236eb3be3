# It needs H1's and L1's strain around the event, from the Gravitational Wave Open Science Center, https://gwosc.org:
#   precession run experiments/extra-physics/dipole-gw191204.yaml --set 'strain=[H1.hdf5, L1.hdf5]'
title: A bound on dipole radiation from GW191204_171526
description: >-
  The strength B of dipole radiation is measured together with the usual 15 parameters. General relativity has B = 0.
study: posterior
seed: 1
strain:
  - ../../../shared/data/events/GW191204_171526/H-H1_GW191204_171526-1259514924-23.hdf5
  - ../../../shared/data/events/GW191204_171526/L-L1_GW191204_171526-1259514924-23.hdf5
time: 1259514944.091
model: {use: phenom-tphm, terms: [dipole]}
effective-samples: 2000
prior:
  chirp-mass: {uniform: [8, 11]}
  mass-ratio: {uniform: [0.15, 1]}
  chi1: {uniform: [0, 0.99]}
  chi2: {uniform: [0, 0.99]}
  distance: {power-law: 2, min: 10, max: 3000}
  dipole_b: {uniform: [-0.015, 0.015]}
