title: A small search with a glitch, and with the veto and the ranking of tests/VetoPlugin
study: search
start-frequency: 50
noise: advanced-ligo
target: {use: double-spin, pn-order: 2}
search: {use: single-spin, pn-order: 2}
simulate: {duration: 48, glitches: [{detector: H1, time: 36, snr: 60}]}
cleaning: {gate: false}
population: {count: 1, mass1: 13, mass2: 10, chi1: 0.2, chi2: 0.2}
inject: {snr: 20}
bank: {file: bank.csv}
vetoes: [residual]
ranking: faintest-first
