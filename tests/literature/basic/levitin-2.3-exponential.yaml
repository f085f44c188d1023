source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 2.3, equations (2.6) and (2.7)
runs:
  - args: [evaluate, --distribution]
    expect: {availability: 0.9729714250424, unavailability: 0.02702857495757, mean_performance: 0.9729714250424,
      deficiency: null, conditional_mean: 1, distribution: {0: 0.02702857495757,
        1: 0.9729714250424}}
    printed: {availability: 0.972971}
  - args: [evaluate, --time, '0', --distribution]
    expect: {availability: 1, unavailability: 0, mean_performance: 1, deficiency: null,
      conditional_mean: 1, distribution: {1: 1}}
  - args: [evaluate, --time, '1000', --distribution]
    expect: {availability: 0.4102783095575, unavailability: 0.5897216904425, mean_performance: 0.4102783095575,
      deficiency: null, conditional_mean: 1, distribution: {0: 0.5897216904425,
        1: 0.4102783095575}}
    printed: {availability: 0.410278}
  - args: [evaluate, --set, elements.conditioner1.mttr=24, --set, elements.conditioner2.repair_rate=0.05,
      --set, elements.power.mttr=8, --time, '30', --distribution]
    expect: {availability: 0.9987057340648, unavailability: 0.001294265935186, mean_performance: 0.9987057340648,
      deficiency: null, conditional_mean: 1, distribution: {0: 0.001294265935186,
        1: 0.9987057340648}}
---
name: Air conditioning with constant failure rates
type: flow-single-path
time: 100
elements:
  conditioner1: {failure_rate: 0.001}
  conditioner2: {mttf: 500}
  power: {failure_rate: 0.0001}
system:
  series:
    - power
    - parallel: [conditioner1, conditioner2]
