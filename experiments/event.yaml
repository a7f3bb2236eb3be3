# From strain to a measured source. It takes 20 s or more of strain, sampled at 1024 Hz or more, from one detector or several:
#   precession run experiments/event.yaml --set 'strain=[H1.hdf5, L1.hdf5, V1.hdf5]'
# The Gravitational Wave Open Science Center, https://gwosc.org, has such files for every catalogued event.
title: The masses and spins of a merger
description: >-
  A search for black holes with chirp masses from 7 to 80 M☉ finds the first candidate. Its source is then measured with
  precession and higher modes, under the usual prior.
study: search
start-frequency: 20
sample-rate: 1024
strain:
  - ../../shared/data/events/GW170104/H-H1_GW170104-1167559881-95.hdf5
  - ../../shared/data/events/GW170104/L-L1_GW170104-1167559881-95.hdf5
target: phenom-tphm    # used only if you add a population and inject it
search: phenom-t
bank: banks/black-holes.csv    # built by black-hole-bank.yaml
posterior:
  candidates: 1
  model: phenom-tphm
  start-frequency: 13
  reference-frequency: 20
  band: {low: 20, high: 512}
