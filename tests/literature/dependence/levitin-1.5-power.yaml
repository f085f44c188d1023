source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Examples 1.5 and 1.6
runs:
  - args: [evaluate, --distribution]
    expect: {availability: 1, unavailability: 0, mean_performance: 3.56, deficiency: null,
      conditional_mean: 3.56, distribution: {1: 0.6, 2: 0.04, 4: 0.24, 16: 0.12}}
  - args: [evaluate, --demand, '2']
    expect: {availability: 0.4, unavailability: 0.6, mean_performance: 3.56, deficiency: 0.6,
      conditional_mean: 7.4}
---
name: One variable to the power of another
elements:
  x1: {states: {1: 0.6, 4: 0.4}}
  x2: {states: {0.5: 0.1, 1: 0.6, 2: 0.3}}
system:
  formula: "x1 ** x2"
