source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 6.34, Table 6.34, r = 4
runs:
  - args: [evaluate]
    expect: {availability: 0.9829532736, unavailability: 0.0170467264, mean_performance: 4.174407657,
      deficiency: 0.0179865147}
    printed: {availability: 0.983}
---
name: Ten identical elements placed freely, window of 4
elements:
  at4:   {reliability: 0.9, count: 5}
  at7:   {reliability: 0.9, count: 5}
  gap1:  {performance: 0}
  gap2:  {performance: 0}
  gap3:  {performance: 0}
  gap5:  {performance: 0}
  gap6:  {performance: 0}
  gap8:  {performance: 0}
  gap9:  {performance: 0}
  gap10: {performance: 0}
system:
  sliding_window:
    size: 4
    of:
      - gap1
      - gap2
      - gap3
      - parallel: [at4]
      - gap5
      - gap6
      - parallel: [at7]
      - gap8
      - gap9
      - gap10
demand: 3
