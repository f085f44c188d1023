source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 7.10, minimal transmission time
runs:
  - args: [evaluate, --distribution]
    expect: {availability: 0.901, unavailability: 0.099, mean_performance: inf, deficiency: null,
      conditional_mean: 3.849056603774, distribution: {3: 0.595, 5: 0.153, 6: 0.153,
        inf: 0.099}}
  - args: [evaluate, --demand, '3']
    expect: {availability: 0.595, unavailability: 0.405, mean_performance: inf, deficiency: inf,
      conditional_mean: 3.0}
  - args: [evaluate, --demand, '5']
    expect: {availability: 0.748, unavailability: 0.252, mean_performance: inf, deficiency: inf,
      conditional_mean: 3.409090909091}
  - args: [evaluate, --demand, '6']
    expect: {availability: 0.901, unavailability: 0.099, mean_performance: inf, deficiency: inf,
      conditional_mean: 3.849056603774}
---
name: Four nodes, fastest path
type: time
elements:
  # node1 reaches: 0 nothing, 1 c2, 2 both c2 and c3, 3 c3
  node1: {states: {0: 0.05, 1: 0.15, 2: 0.7, 3: 0.1}}
  # node2 reaches: 0 nothing, 1 c3, 2 both c3 and c4, 3 c4
  node2: {states: {0: 0.1, 1: 0.2, 2: 0.45, 3: 0.25}}
  arc12:
    given: node1
    cases:
      - {at_most: 0, states: {.inf: 1}}
      - {at_most: 2, states: {1: 1}}
      - {states: {.inf: 1}}
  arc13:
    given: node1
    cases:
      - {at_most: 1, states: {.inf: 1}}
      - {states: {4: 1}}
  arc23:
    given: node2
    cases:
      - {at_most: 0, states: {.inf: 1}}
      - {at_most: 2, states: {2: 1}}
      - {states: {.inf: 1}}
  arc24:
    given: node2
    cases:
      - {at_most: 1, states: {.inf: 1}}
      - {states: {2: 1}}
  arc34: {performance: 2, availability: 0.9}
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
