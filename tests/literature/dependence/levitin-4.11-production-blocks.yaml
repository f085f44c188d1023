source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 4.11
runs:
  - args: [evaluate, --distribution]
    expect: {availability: 0.5425, unavailability: 0.4575, mean_performance: 41.4554375,
      deficiency: 4.3020625, conditional_mean: 50.61290322581, distribution: {0: 0.0074875,
        10: 0.0024875, 15: 0.022275, 20: 0.0392875, 25: 0.0070875, 30: 0.116925,
        35: 0.26195, 40: 0.0558, 45: 0.0341, 50: 0.3186, 55: 0.09, 60: 0.0098, 65: 0.0342}}
  - args: [evaluate, --demand, '20']
    expect: {availability: 0.96775, unavailability: 0.03225, mean_performance: 41.4554375,
      deficiency: 0.286, conditional_mean: 42.46596486696}
  - args: [evaluate, --demand, '55']
    expect: {availability: 0.134, unavailability: 0.866, mean_performance: 41.4554375, deficiency: 13.9355625,
      conditional_mean: 57.91791044776}
---
name: Production blocks with main and auxiliary units
elements:
  e1: {states: {0: 0.05, 10: 0.05, 20: 0.1, 30: 0.1, 40: 0.5, 50: 0.2}}
  e2:
    given: e1
    cases:
      - {below: 15, states: {0: 0.05, 15: 0.15, 30: 0.8}}
      - {below: 35, states: {0: 0.05, 15: 0.55, 30: 0.4}}
      - {states: {0: 0.1, 15: 0.9}}
  e3: {states: {0: 0.1, 20: 0.7, 60: 0.2}}
  e4:
    given: e3
    cases:
      - {below: 15, states: {0: 0.05, 15: 0.15, 30: 0.8}}
      - {below: 35, states: {0: 0.05, 15: 0.35, 30: 0.6}}
      - {states: {0: 0.05, 15: 0.95}}
system:
  series:
    - parallel: [e1, e2]
    - parallel: [e3, e4]
demand: 40
