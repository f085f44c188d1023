source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 6.34, Table 6.34, r = 2
runs:
  - args: [evaluate]
    expect: {availability: 0.9509900499, unavailability: 0.0490099501, mean_performance: 1.29966849,
      deficiency: 0.0490099501}
    printed: {availability: 0.951}
---
name: Ten identical elements placed freely, window of 2
elements:
  at2:  {reliability: 0.9, count: 2}
  at4:  {reliability: 0.9, count: 2}
  at6:  {reliability: 0.9, count: 2}
  at8:  {reliability: 0.9, count: 2}
  at10: {reliability: 0.9, count: 2}
  gap1: {performance: 0}
  gap3: {performance: 0}
  gap5: {performance: 0}
  gap7: {performance: 0}
  gap9: {performance: 0}
system:
  sliding_window:
    size: 2
    of:
      - gap1
      - parallel: [at2]
      - gap3
      - parallel: [at4]
      - gap5
      - parallel: [at6]
      - gap7
      - parallel: [at8]
      - gap9
      - parallel: [at10]
demand: 1
