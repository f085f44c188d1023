source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 6.28
runs:
  - args: [evaluate]
    expect: {availability: 0.51072, unavailability: 0.48928}
  - args: [structure]
    expect: {paths: [[c1, c2, c3, c5], [c2, c3, c4, c5]], cuts: [[c2], [c3], [c5], [c1,
          c4]], irrelevant: []}
---
name: Two sliding windows over five elements
elements:
  c1: {performance: 2, reliability: 0.9}
  c2: {performance: 2, reliability: 0.8}
  c3: {performance: 3, reliability: 0.7}
  c4: {performance: 1, reliability: 0.6}
  c5: {performance: 2, reliability: 0.95}
system:
  sliding_window:
    limits:
      - {size: 3, at_least: 5}
      - {size: 4, at_least: 6}
    of: [c1, c2, c3, c4, c5]
