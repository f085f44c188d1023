source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 6.1, by equations (6.5) and (6.7)
runs:
  - args: [evaluate, --distribution]
    expect: {availability: 0.9727, unavailability: 0.0273, mean_performance: 6.598335, deficiency: 0.114165,
      conditional_mean: 6.732497172818, distribution: {0: 0.0112575, 2: 0.0072675,
        4: 0.008775, 6: 0.2602, 7: 0.7125}}
  - args: [evaluate, --set, type=task-competing, --demand, '3', --distribution]
    expect: {availability: 0.9727, unavailability: 0.0273, mean_performance: 3.679937545933,
      deficiency: 0.05092570956164, conditional_mean: 3.751375815251, distribution: {
        0: 0.0112575, 1.12: 0.00040375, 1.2: 0.00051, 1.235294117647: 0.00323, 1.263157894737: 0.000255,
        1.285714285714: 0.0019125, 1.358490566038: 0.00095625, 2.4: 0.00585, 2.666666666667: 0.002925,
        3: 0.0468, 3.230769230769: 0.1444, 3.428571428571: 0.069, 3.9375: 0.7125}}
---
name: A bridge drawn as its four paths
type: flow-single-path
elements:
  e1: {states: {0: 0.1, 6: 0.6, 8: 0.3}}
  e2: {performance: 7, availability: 0.95}
  e3: {states: {0: 0.1, 4: 0.1, 6: 0.8}}
  e4: {states: {0: 0.05, 6: 0.2, 9: 0.75}}
  e5: {performance: 2, availability: 0.85}
system:
  parallel:
    - series: [e1, e3]
    - series: [e2, e4]
    - series: [e1, e5, e4]
    - series: [e2, e5, e3]
demand: 6
