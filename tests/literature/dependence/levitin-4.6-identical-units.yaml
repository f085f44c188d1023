source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 4.6, second part
runs:
  - args: [evaluate, --distribution]
    expect: {availability: 0.9376248, unavailability: 0.0623752, mean_performance: 30.534448,
      deficiency: 1.247504, conditional_mean: 32.565742715, distribution: {0: 0.0623752,
        20: 0.3485272, 40: 0.5890976}}
  - args: [evaluate, --demand, '40']
    expect: {availability: 0.5890976, unavailability: 0.4109024, mean_performance: 30.534448,
      deficiency: 9.465552, conditional_mean: 40}
---
name: Three identical machines that share power and coolant
elements:
  transformer1: {performance: 10, availability: 0.9}
  transformer2: {performance: 6, availability: 0.8}
  pump: {performance: 9, availability: 0.8, count: 2}
  machine: {performance: 20, availability: 0.85, count: 3}
system:
  resource_limited:
    supplies:
      power: {parallel: [transformer1, transformer2], type: flow-single-path}
      coolant: {parallel: [pump]}
    units:
      - {unit: machine.1, needs: {power: 3, coolant: 7}}
      - {unit: machine.2, needs: {power: 3, coolant: 7}}
      - {unit: machine.3, needs: {power: 3, coolant: 7}}
demand: 20
