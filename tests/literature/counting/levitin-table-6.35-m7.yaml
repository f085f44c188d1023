source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 6.35, Table 6.35, m = 7
runs:
  - args: [evaluate]
    expect: {availability: 0.212836734, unavailability: 0.787163266, mean_performance: 6.63160231799,
      deficiency: 3.36839768201}
    printed: {availability: 0.213}
---
name: 7 different elements placed freely at ten positions
elements:
  me1:   {states: {0: 0.03, 2: 0.22, 5: 0.75}}
  me2:   {states: {0: 0.1, 1: 0.1, 2: 0.4, 4: 0.4}}
  me3:   {states: {0: 0.17, 6: 0.83}}
  me4:   {states: {0: 0.05, 3: 0.25, 5: 0.4, 6: 0.3}}
  me5:   {states: {0: 0.08, 1: 0.2, 2: 0.15, 4: 0.45, 5: 0.12}}
  me6:   {states: {0: 0.01, 4: 0.22, 5: 0.77}}
  me7:   {states: {0: 0.2, 3: 0.1, 4: 0.1, 5: 0.6}}
  gap1:  {performance: 0}
  gap4:  {performance: 0}
  gap7:  {performance: 0}
  gap10: {performance: 0}
system:
  sliding_window:
    size: 3
    of:
      - gap1
      - me1
      - me7
      - gap4
      - me3
      - me6
      - gap7
      - parallel: [me4, me5]
      - me2
      - gap10
demand: 10
