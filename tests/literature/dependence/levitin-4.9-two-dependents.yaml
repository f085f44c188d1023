source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 4.9
runs:
  - args: [evaluate, --distribution]
    expect: {availability: 0.952, unavailability: 0.048, mean_performance: 6.22, deficiency: null,
      conditional_mean: 6.533613445378, distribution: {0: 0.048, 1: 0.03, 2: 0.012,
        3: 0.118, 4: 0.19, 5: 0.028, 6: 0.024, 7: 0.28, 8: 0.054, 11: 0.216}}
  - args: [evaluate, --demand, '7']
    expect: {availability: 0.55, unavailability: 0.45, mean_performance: 6.22, deficiency: 1.698,
      conditional_mean: 8.669090909091}
  - args: [evaluate, --set, 'system={formula: "(e2 == 3) * (e3 == 3)"}', --distribution]
    expect: {availability: 0.28, unavailability: 0.72, mean_performance: 0.28, deficiency: null,
      conditional_mean: 1, distribution: {0: 0.72, 1: 0.28}}
---
name: Two elements that depend on a third
elements:
  e1: {states: {0: 0.2, 1: 0.5, 3: 0.3}}
  e2:
    given: e1
    cases:
      - {at_most: 1, states: {0: 0.3, 3: 0.7}}
      - {states: {0: 0.1, 5: 0.9}}
  e3:
    given: e1
    cases:
      - {at_most: 0, states: {0: 0.8, 2: 0.2}}
      - {states: {0: 0.2, 3: 0.8}}
system:
  parallel: [e1, e2, e3]
