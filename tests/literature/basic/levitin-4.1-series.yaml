source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 4.1, Table 4.1 and equation (4.8)
runs:
  - args: [evaluate, --distribution]
    expect: {availability: 0.5832, unavailability: 0.4168, mean_performance: 1.1664, deficiency: 0.4168,
      conditional_mean: 2, distribution: {0: 0.4168, 2: 0.5832}}
  - args: [evaluate, --demand, '3']
    expect: {availability: 0, unavailability: 1, mean_performance: 1.1664, deficiency: 1.8336,
      conditional_mean: null}
  - args: [evaluate, --set, type=task-shared, --distribution]
    expect: {availability: 0.5832, unavailability: 0.4168, mean_performance: 0.5832, deficiency: 0.4168,
      conditional_mean: 1, distribution: {0: 0.4168, 1: 0.5832}}
  - args: [evaluate, --set, type=task-competing, --demand, '1.5', --distribution]
    expect: {availability: 0, unavailability: 1, mean_performance: 0.5832, deficiency: 0.9168,
      conditional_mean: null, distribution: {0: 0.4168, 1: 0.5832}}
---
name: Two-state elements in series
elements:
  stage: {performance: 6, availability: 0.9, count: 3}
  last: {performance: 2, availability: 0.8}
system:
  series: [stage, last]
demand: 1
