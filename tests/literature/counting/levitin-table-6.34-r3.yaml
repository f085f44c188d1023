source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 6.34, Table 6.34, r = 3
runs:
  - args: [evaluate]
    expect: {availability: 0.9412882992, unavailability: 0.0587117008, mean_performance: 2.4428361348,
      deficiency: 0.0608105009}
    printed: {availability: 0.941}
---
name: Ten identical elements placed freely, window of 3
elements:
  at2:   {reliability: 0.9}
  at3:   {reliability: 0.9, count: 3}
  at5:   {reliability: 0.9, count: 3}
  at8:   {reliability: 0.9, count: 3}
  gap1:  {performance: 0}
  gap4:  {performance: 0}
  gap6:  {performance: 0}
  gap7:  {performance: 0}
  gap9:  {performance: 0}
  gap10: {performance: 0}
system:
  sliding_window:
    size: 3
    of:
      - gap1
      - at2
      - parallel: [at3]
      - gap4
      - parallel: [at5]
      - gap6
      - gap7
      - parallel: [at8]
      - gap9
      - gap10
demand: 2
