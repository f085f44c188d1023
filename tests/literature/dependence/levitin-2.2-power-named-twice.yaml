source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Examples 2.1 and 2.2
runs:
  - args: [evaluate, --distribution]
    expect: {availability: 0.931, unavailability: 0.069, mean_performance: 0.931, deficiency: null,
      conditional_mean: 1, distribution: {0: 0.069, 1: 0.931}}
  - args: [evaluate, --set, type=flow, --distribution]
    expect: {availability: 0.931, unavailability: 0.069, mean_performance: 1.615, deficiency: null,
      conditional_mean: 1.734693877551, distribution: {0: 0.069, 1: 0.247, 2: 0.684}}
---
name: Two air conditioners on one power source, drawn as two paths
type: flow-single-path
elements:
  conditioner1: {reliability: 0.9}
  conditioner2: {reliability: 0.8}
  power: {reliability: 0.95}
system:
  parallel:
    - series: [power, conditioner1]
    - series: [power, conditioner2]
