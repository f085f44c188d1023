source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 7.10, maximal flow path
runs:
  - args: [evaluate, --distribution]
    expect: {availability: 0.901, unavailability: 0.099, mean_performance: 1.621, deficiency: null,
      conditional_mean: 1.799112097669, distribution: {0: 0.099, 1: 0.181, 2: 0.72}}
  - args: [evaluate, --demand, '1']
    expect: {availability: 0.901, unavailability: 0.099, mean_performance: 1.621, deficiency: 0.099,
      conditional_mean: 1.799112097669}
  - args: [evaluate, --demand, '2']
    expect: {availability: 0.72, unavailability: 0.28, mean_performance: 1.621, deficiency: 0.379,
      conditional_mean: 2.0}
  - args: [evaluate, --demand, '3']
    expect: {availability: 0, unavailability: 1, mean_performance: 1.621, deficiency: 1.379,
      conditional_mean: null}
---
name: Four nodes, widest path
type: flow-single-path
elements:
  # node1 reaches: 0 nothing, 1 c2, 2 both c2 and c3, 3 c3
  node1: {states: {0: 0.05, 1: 0.15, 2: 0.7, 3: 0.1}}
  # node2 reaches: 0 nothing, 1 c3, 2 both c3 and c4, 3 c4
  node2: {states: {0: 0.1, 1: 0.2, 2: 0.45, 3: 0.25}}
  arc34: {performance: 2, availability: 0.9}
blocks:
  arc12: {formula: "1 * (node1 >= 1) * (node1 <= 2)"}
  arc13: {formula: "4 * (node1 >= 2)"}
  arc23: {formula: "2 * (node2 >= 1) * (node2 <= 2)"}
  arc24: {formula: "2 * (node2 >= 2)"}
system:
  network:
    source: c1
    sinks: [c4]
    directed: true
    links:
      - [c1, c2, arc12]
      - [c1, c3, arc13]
      - [c2, c3, arc23]
      - [c2, c4, arc24]
      - [c3, c4, arc34]
