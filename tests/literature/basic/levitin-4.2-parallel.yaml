source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 4.2, Tables 4.2 and 4.3
runs:
  - args: [evaluate, --distribution]
    expect: {availability: 0.98, unavailability: 0.02, mean_performance: 6.7, deficiency: 0.06,
      conditional_mean: 6.836734693878, distribution: {0: 0.02, 3: 0.18, 5: 0.08,
        8: 0.72}}
  - args: [evaluate, --demand, '4']
    expect: {availability: 0.8, unavailability: 0.2, mean_performance: 6.7, deficiency: 0.26,
      conditional_mean: 7.7}
  - args: [evaluate, --demand, '7']
    expect: {availability: 0.72, unavailability: 0.28, mean_performance: 6.7, deficiency: 1.02,
      conditional_mean: 8}
  - args: [evaluate, --demand, '9']
    expect: {availability: 0, unavailability: 1, mean_performance: 6.7, deficiency: 2.3,
      conditional_mean: null}
  - args: [evaluate, --set, type=flow-single-path, --distribution]
    expect: {availability: 0.98, unavailability: 0.02, mean_performance: 4.54, deficiency: 0.06,
      conditional_mean: 4.632653061224, distribution: {0: 0.02, 3: 0.18, 5: 0.8}}
  - args: [evaluate, --set, type=task-competing, --demand, '4', --distribution]
    expect: {availability: 0.8, unavailability: 0.2, mean_performance: 4.54, deficiency: 0.26,
      conditional_mean: 5, distribution: {0: 0.02, 3: 0.18, 5: 0.8}}
  - args: [evaluate, --set, type=task-competing, --demand, '6', --distribution]
    expect: {availability: 0, unavailability: 1, mean_performance: 4.54, deficiency: 1.46,
      conditional_mean: null, distribution: {0: 0.02, 3: 0.18, 5: 0.8}}
---
name: Two unequal elements in parallel
elements:
  small: {performance: 3, availability: 0.9}
  large: {performance: 5, availability: 0.8}
system:
  parallel: [small, large]
demand: 3
