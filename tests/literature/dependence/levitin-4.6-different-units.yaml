source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 4.6
runs:
  - args: [evaluate, --distribution]
    expect: {availability: 0.892992, unavailability: 0.107008, mean_performance: 30.939936,
      deficiency: 1.521824, conditional_mean: 33.95506342722, distribution: {0: 0.0620224,
        10: 0.0112896, 15: 0.033696, 20: 0.104448, 25: 0.269568, 30: 0.039168, 35: 0.127296,
        45: 0.352512}}
    printed: {availability: 0.893, mean_performance: 30.94}
  - args: [evaluate, --demand, '35']
    expect: {availability: 0.479808, unavailability: 0.520192, mean_performance: 30.939936,
      deficiency: 7.585184, conditional_mean: 42.34693877551}
---
name: Three different machines that share power and coolant
elements:
  transformer1: {performance: 10, availability: 0.9}
  transformer2: {performance: 6, availability: 0.8}
  pump: {performance: 9, availability: 0.8, count: 2}
  machine1: {performance: 10, availability: 0.8}
  machine2: {performance: 15, availability: 0.9}
  machine3: {performance: 20, availability: 0.85}
system:
  resource_limited:
    supplies:
      power: {parallel: [transformer1, transformer2], type: flow-single-path}
      coolant: {parallel: [pump]}
    units:
      - {unit: machine1, needs: {power: 5, coolant: 4}}
      - {unit: machine2, needs: {power: 2, coolant: 5}}
      - {unit: machine3, needs: {power: 3, coolant: 7}}
demand: 20
