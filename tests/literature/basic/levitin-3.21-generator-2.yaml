source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Examples 3.21 and 3.22, the second generator
runs:
  - args: [evaluate, --distribution]
    expect: {availability: 0.74, unavailability: 0.26, mean_performance: 0.68, deficiency: 0.042,
      conditional_mean: 0.8054054054054, by_demand: [{demand: 0.3, probability: 0.4,
          availability: 0.95, unavailability: 0.05, deficiency: 0.015}, {demand: 0.5,
          probability: 0.6, availability: 0.6, unavailability: 0.4, deficiency: 0.06}],
      distribution: {0: 0.05, 0.4: 0.35, 0.8: 0.3, 1: 0.3}}
    printed: {conditional_mean: 0.805}
  - args: [evaluate, --demand, '0.5']
    expect: {availability: 0.6, unavailability: 0.4, mean_performance: 0.68, deficiency: 0.06,
      conditional_mean: 0.9}
  - args: [evaluate, --demand, '0.3']
    expect: {availability: 0.95, unavailability: 0.05, mean_performance: 0.68, deficiency: 0.015,
      conditional_mean: 0.7157894736842}
---
name: A four-state generator under day and night demand
description: Capacities are fractions of 100 MW.
elements:
  generator: {states: {0: 0.05, 0.4: 0.35, 0.8: 0.3, 1: 0.3}}
system: generator
demand: {0.5: 0.6, 0.3: 0.4}
