source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 6.35, Table 6.35, m = 8
runs:
  - args: [evaluate]
    expect: {availability: 0.509002993521, unavailability: 0.490997006479, mean_performance: 8.518051365625,
      deficiency: 1.759704025211}
    printed: {availability: 0.509}
---
name: 8 different elements placed freely at ten positions
elements:
  me1:   {states: {0: 0.03, 2: 0.22, 5: 0.75}}
  me2:   {states: {0: 0.1, 1: 0.1, 2: 0.4, 4: 0.4}}
  me3:   {states: {0: 0.17, 6: 0.83}}
  me4:   {states: {0: 0.05, 3: 0.25, 5: 0.4, 6: 0.3}}
  me5:   {states: {0: 0.08, 1: 0.2, 2: 0.15, 4: 0.45, 5: 0.12}}
  me6:   {states: {0: 0.01, 4: 0.22, 5: 0.77}}
  me7:   {states: {0: 0.2, 3: 0.1, 4: 0.1, 5: 0.6}}
  me8:   {states: {0: 0.05, 4: 0.25, 6: 0.7}}
  gap1:  {performance: 0}
  gap2:  {performance: 0}
  gap4:  {performance: 0}
  gap5:  {performance: 0}
  gap7:  {performance: 0}
  gap10: {performance: 0}
system:
  sliding_window:
    size: 3
    of:
      - gap1
      - gap2
      - parallel: [me3, me6]
      - gap4
      - gap5
      - parallel: [me5, me7, me8]
      - gap7
      - me4
      - parallel: [me1, me2]
      - gap10
demand: 10
