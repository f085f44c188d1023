source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 4.10
runs:
  - args: [evaluate]
    expect: {availability: 0.710053, unavailability: 0.289947, mean_performance: 52.87390514716,
      deficiency: 2.948806715723, conditional_mean: 58.20039048196}
  - args: [evaluate, --demand, '30']
    expect: {availability: 0.971190375, unavailability: 0.028809625, mean_performance: 52.87390514716,
      deficiency: 0.2827021260193, conditional_mean: 53.84353044395}
  - args: [evaluate, --demand, '60']
    expect: {availability: 0.24727625, unavailability: 0.75272375, mean_performance: 52.87390514716,
      deficiency: 8.115620257981, conditional_mean: 64.00170014364}
---
name: Computing blocks with high- and low-priority units
type: task-shared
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
  e5: {states: {0: 0.1, 80: 0.2, 100: 0.7}}
  e6:
    given: e5
    cases:
      - {below: 30, states: {0: 0.05, 30: 0.15, 50: 0.8}}
      - {below: 90, states: {0: 0.1, 30: 0.4, 50: 0.5}}
      - {states: {0: 0.1, 30: 0.6, 50: 0.3}}
blocks:
  block1: {parallel: [e1, e2]}
  block2: {parallel: [e3, e4]}
  block3: {parallel: [e5, e6]}
system:
  series:
    - parallel: [block1, block2]
    - block3
demand: 50
