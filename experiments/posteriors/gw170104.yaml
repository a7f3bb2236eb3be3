# The strain is from the Gravitational Wave Open Science Center, https://gwosc.org. To use your own copy:
#   precession run experiments/posteriors/gw170104.yaml --set 'strain=[H1.hdf5, L1.hdf5]'
title: The source of GW170104
description: All 15 parameters, with precession and higher modes, beside cogwheel's result under the same kind of prior.
study: posterior
published: gw170104-published.csv
start-frequency: 13
reference-frequency: 20
band: {low: 20, high: 512}
strain:
  - ../../../shared/data/events/GW170104/H-H1_GW170104-1167559881-95.hdf5
  - ../../../shared/data/events/GW170104/L-L1_GW170104-1167559881-95.hdf5
time: 1167559936.6
model: phenom-tphm
prior:
  mass1: {uniform: [8, 70]}
  mass2: {uniform: [8, 70]}
  chi1: {uniform: [0, 0.99]}
  chi2: {uniform: [0, 0.99]}
  distance: {power-law: 2, min: 10, max: 15000}
