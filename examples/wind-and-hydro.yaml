# Continuous inputs: the river's output varies smoothly, and the wind decides what the mills give.
#
#   msrel evaluate examples/wind-and-hydro.yaml
name: Wind and run-of-river supply
unit: MW
elements:
  wind:
    continuous: {weibull: {scale: 9, shape: 2}}
  mill:
    count: 4
    given: wind
    cases:
      - {below: 4, performance: 0}
      - {below: 10, performance: 1, availability: 0.97}
      - {below: 25, performance: 3, availability: 0.97}
      - {performance: 0}
  river:
    availability: 0.99
    continuous: {normal: {mean: 12, sd: 3}, min: 2, max: 18, step: 0.05}
system: {parallel: [mill, river]}
demand: 10
require:
  availability: {at_least: 0.9}
