title: A small measurement of sensitivity, which builds its own bank of mergers
study: sensitivity
start-frequency: 30
sample-rate: 512
noise: advanced-ligo
target: phenom-tphm
search: phenom-t
simulate: {duration: 100}
population: {count: 40, mass1: {uniform: [30, 34]}, mass2: 28, chi1: 0.2, chi2: 0.2}
bank: {population: {mass1: {uniform: [30, 34]}, mass2: 28, chi1: 0.2, chi2: 0.2}, coverage: 0.8}
false-alarm-rate: 100
spacing: 2
