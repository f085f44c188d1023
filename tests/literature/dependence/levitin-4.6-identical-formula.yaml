source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 4.6, second part, by equations (4.22) to (4.24)
runs:
  - args: [evaluate, --distribution]
    expect: {availability: 0.9376248, unavailability: 0.0623752, mean_performance: 30.534448,
      deficiency: 1.247504, conditional_mean: 32.565742715, distribution: {0: 0.0623752,
        20: 0.3485272, 40: 0.5890976}}
---
name: Three identical machines, with the limits as a formula
elements:
  transformer1: {performance: 10, availability: 0.9}
  transformer2: {performance: 6, availability: 0.8}
  pump: {performance: 9, availability: 0.8, count: 2}
  machine: {performance: 20, availability: 0.85, count: 3}
blocks:
  power: {max: [transformer1, transformer2]}
  coolant: {parallel: [pump]}
  machines: {parallel: [machine]}
system:
  formula: "min(20 * floor(power / 3), 20 * floor(coolant / 7), machines)"
demand: 20
