# Everything has rates (per hour), so the result says how often the supply fails and for how long.
#
#   msrel check examples/compressor-station.yaml
name: Compressor station
unit: t/h
elements:
  compressor:
    count: 3
    markov:
      levels: {sound: 50, fouled: 35, tripped: 0}
      rates:
        sound: {fouled: 1/2000, tripped: 1/8000}
        fouled: {sound: 1/100, tripped: 1/1000}
        tripped: {sound: 1/48}
  cooler: {performance: 150, mttf: 40000, mttr: 12}
system:
  series:
    - parallel: [compressor]
    - cooler
ccgs:
  blackout: {members: [compressor], probability: {mttf: 20000, mttr: 2}}
demand: 100
require:
  mean_up_time: {at_least: 5000}
  mean_down_time: {at_most: 24}
