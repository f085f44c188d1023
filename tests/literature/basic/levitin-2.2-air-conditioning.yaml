source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Examples 2.1, 2.2 and 2.4
runs:
  - args: [evaluate, --distribution]
    expect: {availability: 0.931, unavailability: 0.069, mean_performance: 0.931, deficiency: null,
      conditional_mean: 1, distribution: {0: 0.069, 1: 0.931}}
  - args: [evaluate, --set, type=flow, --distribution]
    expect: {availability: 0.931, unavailability: 0.069, mean_performance: 0.931, deficiency: null,
      conditional_mean: 1, distribution: {0: 0.069, 1: 0.931}}
---
name: Two air conditioners on one power source
type: flow-single-path
elements:
  conditioner1: {reliability: 0.9}
  conditioner2: {reliability: 0.8}
  power: {unavailability: 0.05}
system:
  series:
    - power
    - parallel: [conditioner1, conditioner2]
