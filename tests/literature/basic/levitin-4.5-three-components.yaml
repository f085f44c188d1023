source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 4.5
runs:
  - args: [evaluate, --distribution]
    expect: {availability: 0.83306664, unavailability: 0.16693336, mean_performance: 30.534448,
      deficiency: 3.7129184, conditional_mean: 34.14286857051, by_demand: [{demand: 20,
          probability: 0.7, availability: 0.9376248, unavailability: 0.0623752,
          deficiency: 1.247504}, {demand: 40, probability: 0.3, availability: 0.5890976,
          unavailability: 0.4109024, deficiency: 9.465552}], distribution: {0: 0.0623752,
        20: 0.3485272, 40: 0.5890976}}
  - args: [evaluate, --demand, '20']
    expect: {availability: 0.9376248, unavailability: 0.0623752, mean_performance: 30.534448,
      deficiency: 1.247504, conditional_mean: 32.565742715}
    printed: {availability: 0.9376}
  - args: [evaluate, --demand, '40']
    expect: {availability: 0.5890976, unavailability: 0.4109024, mean_performance: 30.534448,
      deficiency: 9.465552, conditional_mean: 40}
---
name: Three components in series, the first without flow dispersion
elements:
  e1: {performance: 60, availability: 0.9}
  e2: {performance: 40, availability: 0.8}
  middle: {performance: 20, availability: 0.8, count: 2}
  last: {performance: 20, availability: 0.85, count: 3}
system:
  series:
    - max: [e1, e2]
    - parallel: [middle]
    - parallel: [last]
demand: {20: 0.7, 40: 0.3}
