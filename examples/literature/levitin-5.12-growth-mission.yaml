# How to spend 10,000 on reliability growth testing of 11 elements that are not repaired, for the
# best chance of meeting the demand after a year. Levitin, The Universal Generating Function in
# Reliability Analysis and Optimization, second part of example 5.12.
#
# The diagram is inferred: it gives the printed 0.9548 with the test times of table 5.34.
#
#   msrel optimize examples/literature/levitin-5.12-growth-mission.yaml
name: Growth testing, elements without repair
time: 8760

elements:
  e1:
    performance: 1
    growth:
      rate: 0.003
      shape: 0.44
      tested: 25
      cost_per_time: 0.2
      test_time: &hours {choose: {between: [10, 10000], step: 10}}
  e2:
    performance: 1
    growth: {rate: 0.005, shape: 0.41, tested: 25, cost_per_time: 0.28, test_time: *hours}
  e3:
    performance: 0.4
    growth: {rate: 0.008, shape: 0.38, tested: 0, cost_per_time: 0.28, test_time: *hours}
  e4:
    performance: 0.4
    growth: {rate: 0.008, shape: 0.38, tested: 0, cost_per_time: 0.28, test_time: *hours}
  e5:
    performance: 0.4
    growth: {rate: 0.007, shape: 0.4, tested: 10, cost_per_time: 0.26, test_time: *hours}
  e6:
    performance: 0.4
    growth: {rate: 0.007, shape: 0.4, tested: 10, cost_per_time: 0.26, test_time: *hours}
  e7:
    performance: 0.6
    growth: {rate: 0.009, shape: 0.35, tested: 20, cost_per_time: 0.4, test_time: *hours}
  e8:
    performance: 1.3
    growth: {rate: 0.001, shape: 0.32, tested: 0, cost_per_time: 0.19, test_time: *hours}
  e9:
    performance: 0.6
    growth: {rate: 0.005, shape: 0.4, tested: 20, cost_per_time: 0.3, test_time: *hours}
  e10:
    performance: 0.5
    growth: {rate: 0.008, shape: 0.28, tested: 10, cost_per_time: 0.3, test_time: *hours}
  e11:
    performance: 0.4
    growth: {rate: 0.01, shape: 0.24, tested: 10, cost_per_time: 0.36, test_time: *hours}

system:
  series:
    - parallel: [e1, e2]
    - parallel: [e3, e4, e5, e6, e7]
    - e8
    - parallel: [e9, e10, e11]
demand: {1.0: 0.1, 0.8: 0.55, 0.6: 0.2, 0.4: 0.05, 0.2: 0.1}

optimize: {maximize: availability}
require:
  cost: {at_most: 10000}
