source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 1.7, the auxiliary variable X8
runs:
  - args: [evaluate, --distribution]
    expect: {availability: 1, unavailability: 0, mean_performance: 9.66, deficiency: null,
      conditional_mean: 9.66, distribution: {8: 0.4032, 10: 0.3996, 12: 0.1612,
        14: 0.036}}
  - args: [evaluate, --demand, '10']
    expect: {availability: 0.5968, unavailability: 0.4032, mean_performance: 9.66, deficiency: 0.8064,
      conditional_mean: 10.78150134048}
  - args: [evaluate, --set, 'elements.x3.states={0: 0.6, 1: 0.4}', --set, 'elements.x4.states={0:
        0.1, 8: 0.5, 10: 0.4}', --distribution]
    expect: {availability: 1, unavailability: 0, mean_performance: 9.3, deficiency: null,
      conditional_mean: 9.3, distribution: {8: 0.4032, 9: 0.2268, 10: 0.1728, 11: 0.0972,
        12: 0.064, 13: 0.036}}
  - args: [evaluate, --set, type=task-competing, --distribution]
    expect: {availability: 1, unavailability: 0, mean_performance: 9.66, deficiency: null,
      conditional_mean: 9.66, distribution: {8: 0.4032, 10: 0.3996, 12: 0.1612,
        14: 0.036}}
---
name: A maximum plus a minimum
elements:
  x1: {states: {5: 0.6, 8: 0.3, 12: 0.1}}
  x2: {states: {8: 0.7, 10: 0.3}}
  x3: {states: {0: 0.6, 2: 0.4}}
  x4: {states: {0: 0.1, 3: 0.5, 5: 0.4}}
blocks:
  x6: {max: [x1, x2]}
  x7: {min: [x3, x4]}
system:
  sum: [x6, x7]
