source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 1.7
runs:
  - args: [evaluate, --distribution]
    expect: {availability: 1, unavailability: 0, mean_performance: 12.075, deficiency: null,
      conditional_mean: 12.075, distribution: {8: 0.2016, 10: 0.1998, 12: 0.2822,
        14: 0.018, 15: 0.1998, 18: 0.0806, 21: 0.018}}
  - args: [evaluate, --demand, '12']
    expect: {availability: 0.5986, unavailability: 0.4014, mean_performance: 12.075, deficiency: 1.206,
      conditional_mean: 14.13999331774}
  - args: [evaluate, --set, 'elements.x3.states={0: 0.6, 1: 0.4}', --set, 'elements.x4.states={0:
        0.1, 8: 0.5, 10: 0.4}', --distribution]
    expect: {availability: 1, unavailability: 0, mean_performance: 11.625, deficiency: null,
      conditional_mean: 11.625, distribution: {8: 0.2016, 9: 0.1134, 10: 0.0864,
        11: 0.0486, 12: 0.2336, 13: 0.018, 13.5: 0.1134, 15: 0.0864, 16.5: 0.0486,
        18: 0.032, 19.5: 0.018}}
---
name: A function of five variables
elements:
  x1: {states: {5: 0.6, 8: 0.3, 12: 0.1}}
  x2: {states: {8: 0.7, 10: 0.3}}
  x3: {states: {0: 0.6, 2: 0.4}}
  x4: {states: {0: 0.1, 3: 0.5, 5: 0.4}}
  x5: {states: {1: 0.5, 1.5: 0.5}}
system:
  formula: "(max(x1, x2) + min(x3, x4)) * x5"
