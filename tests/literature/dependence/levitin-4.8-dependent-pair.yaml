source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Examples 4.7 and 4.8
runs:
  - args: [evaluate, --distribution]
    expect: {availability: 0.97, unavailability: 0.03, mean_performance: 8.15, deficiency: null,
      conditional_mean: 8.40206185567, distribution: {0: 0.03, 1: 0.06, 2: 0.12,
        3: 0.03, 8: 0.27, 10: 0.07, 11: 0.14, 12: 0.28}}
  - args: [evaluate, --demand, '10']
    expect: {availability: 0.49, unavailability: 0.51, mean_performance: 8.15, deficiency: 2.55,
      conditional_mean: 11.42857142857}
  - args: [evaluate, --set, system=e2, --distribution]
    expect: {availability: 0.76, unavailability: 0.24, mean_performance: 6.25, deficiency: null,
      conditional_mean: 8.223684210526, distribution: {0: 0.24, 5: 0.27, 10: 0.49}}
---
name: An element that depends on its parallel neighbour
elements:
  e1: {states: {0: 0.1, 1: 0.2, 2: 0.4, 3: 0.3}}
  e2:
    given: e1
    cases:
      - {at_most: 2, states: {0: 0.3, 10: 0.7}}
      - {states: {0: 0.1, 5: 0.9}}
system:
  parallel: [e1, e2]
