source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 6.33, allocation B
runs:
  - args: [evaluate]
    expect: {availability: 0.9963, unavailability: 0.0037, mean_performance: 3.6, deficiency: 0.0038}
  - args: [evaluate, --demand, '3']
    expect: {availability: 0.9477, unavailability: 0.0523, mean_performance: 3.6, deficiency: 0.0561}
  - args: [evaluate, --demand, '4']
    expect: {availability: 0.6561, unavailability: 0.3439, mean_performance: 3.6, deficiency: 0.4}
---
name: Four elements at the two middle positions of four
elements:
  left:  {reliability: 0.9, count: 2}
  right: {reliability: 0.9, count: 2}
  gap1:  {performance: 0}
  gap4:  {performance: 0}
system:
  sliding_window:
    size: 3
    of:
      - gap1
      - parallel: [left]
      - parallel: [right]
      - gap4
demand: 2
