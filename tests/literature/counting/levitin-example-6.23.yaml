source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Examples 6.23 and 6.24
runs:
  - args: [evaluate, --distribution]
    expect: {availability: 0.6244, unavailability: 0.3756, mean_performance: 3.448, deficiency: 0.8712,
      distribution: {0: 0.0324, 1: 0.1308, 2: 0.1368, 3: 0.0756, 4: 0.3052, 5: 0.3192}}
  - args: [structure]
    expect: {paths: [[c1, c3, c4], [c2, c3, c4], [c2, c3, c5]], cuts: [[c3], [c1, c2], [
          c2, c4], [c4, c5]], irrelevant: []}
  - args: [evaluate, --distribution, --set, system.sliding_window.circular=true, --demand,
      '3']
    expect: {availability: 0.28728, unavailability: 0.71272, mean_performance: 2.0354, deficiency: 0.9646,
      distribution: {0: 0.03422, 1: 0.18344, 2: 0.49506, 3: 0.28728}}
---
name: Sliding window of 3 over five elements
elements:
  c1: {performance: 1, reliability: 0.9}
  c2: {performance: 2, reliability: 0.8}
  c3: {performance: 3, reliability: 0.7}
  c4: {performance: 1, reliability: 0.6}
  c5: {performance: 1, reliability: 0.95}
system:
  sliding_window:
    size: 3
    circular: false
    of: [c1, c2, c3, c4, c5]
demand: 4
