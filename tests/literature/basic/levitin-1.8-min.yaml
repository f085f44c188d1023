source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 1.8
runs:
  - args: [evaluate, --distribution]
    expect: {availability: 0.4, unavailability: 0.6, mean_performance: 0.4, deficiency: null,
      conditional_mean: 1, distribution: {0: 0.6, 1: 0.4}}
  - args: [evaluate, --demand, '2']
    expect: {availability: 0, unavailability: 1, mean_performance: 0.4, deficiency: 1.6,
      conditional_mean: null}
---
name: The least of three variables
elements:
  x1: {states: {5: 0.6, 8: 0.3, 12: 0.1}}
  x2: {states: {8: 0.7, 10: 0.3}}
  x3: {states: {0: rest, 1: 0.4}}
system:
  min: [x1, x2, x3]
