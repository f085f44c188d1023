source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Examples 3.21 and 3.22, the first generator
runs:
  - args: [evaluate, --distribution]
    expect: {availability: 0.9, unavailability: 0.1, mean_performance: 0.66, deficiency: 0.042,
      conditional_mean: 0.7333333333333, by_demand: [{demand: 0.3, probability: 0.4,
          availability: 0.9, unavailability: 0.1, deficiency: 0.03}, {demand: 0.5,
          probability: 0.6, availability: 0.9, unavailability: 0.1, deficiency: 0.05}],
      distribution: {0: 0.1, 0.6: 0.6, 1: 0.3}}
    printed: {conditional_mean: 0.733}
  - args: [evaluate, --demand, '0.6']
    expect: {availability: 0.9, unavailability: 0.1, mean_performance: 0.66, deficiency: 0.06,
      conditional_mean: 0.7333333333333}
  - args: [evaluate, --demand, '{above: 0.6}']
    expect: {availability: 0.3, unavailability: 0.7, mean_performance: 0.66, deficiency: 0.06,
      conditional_mean: 1}
---
name: A three-state generator under day and night demand
description: Capacities are fractions of 100 MW.
elements:
  generator: {states: {0: 0.1, 0.6: 0.6, 1: 0.3}}
system: generator
demand: {0.5: 0.6, 0.3: 0.4}
