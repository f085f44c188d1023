# How to share 30,000 hours of reliability growth testing among 11 repairable elements. Levitin,
# The Universal Generating Function in Reliability Analysis and Optimization, example 5.12.
#
# The diagram is inferred: it gives the printed 0.813 without testing, and 0.991 with table 5.32.
#
#   msrel optimize examples/literature/levitin-5.12-growth-repairable.yaml
name: Growth testing, repairable elements

elements:
  e1:
    performance: 0.8
    mttr: 2
    growth:
      rate: 0.02
      shape: 0.57
      tested: 125
      test_time: &hours {choose: {between: [0, 10000], step: 10}}
  e2:
    performance: 1
    mttr: 2
    growth: {rate: 0.04, shape: 0.51, tested: 125, test_time: *hours}
  e3:
    performance: 0.2
    mttr: 8
    growth: {rate: 0.05, shape: 0.58, tested: 1, test_time: *hours}
  e4:
    performance: 0.2
    mttr: 8
    growth: {rate: 0.05, shape: 0.58, tested: 1, test_time: *hours}
  e5:
    performance: 0.2
    mttr: 8
    growth: {rate: 0.1, shape: 0.4, tested: 250, test_time: *hours}
  e6:
    performance: 0.2
    mttr: 8
    growth: {rate: 0.1, shape: 0.4, tested: 250, test_time: *hours}
  e7:
    performance: 0.3
    mttr: 12
    growth: {rate: 0.06, shape: 0.65, tested: 100, test_time: *hours}
  e8:
    performance: 1.2
    mttr: 24
    growth: {rate: 0.01, shape: 0.52, tested: 1, test_time: *hours}
  e9:
    performance: 0.4
    mttr: 15
    growth: {rate: 0.02, shape: 0.6, tested: 150, test_time: *hours}
  e10:
    performance: 0.4
    mttr: 15
    growth: {rate: 0.02, shape: 0.6, tested: 150, test_time: *hours}
  e11:
    performance: 0.4
    mttr: 15
    growth: {rate: 0.02, shape: 0.6, tested: 150, test_time: *hours}

system:
  series:
    - parallel: [e1, e2]
    - parallel: [e3, e4, e5, e6, e7]
    - e8
    - parallel: [e9, e10, e11]
demand: {1.0: 0.1, 0.8: 0.55, 0.6: 0.2, 0.4: 0.05, 0.2: 0.1}

optimize: {maximize: availability}
require:
  test_time: {at_most: 30000}
