source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 7.10 with the independent arcs of (7.51); availabilities chosen
runs:
  - args: [evaluate, --distribution]
    expect: {availability: 0.916435, unavailability: 0.083565, mean_performance: inf, deficiency: null,
      conditional_mean: 3.889457517445, distribution: {3: 0.595, 5: 0.149175, 6: 0.17226,
        inf: 0.083565}}
  - args: [evaluate, --set, system.network.directed=false, --distribution]
    expect: {availability: 0.921895, unavailability: 0.078105, mean_performance: inf, deficiency: null,
      conditional_mean: 3.913802548013, distribution: {3: 0.595, 5: 0.149175, 6: 0.17226,
        8: 0.00546, inf: 0.078105}}
  - args: [evaluate, --set, 'system.network.sinks=[c3, c4]', --demand, '4', --distribution]
    expect: {availability: 0.55335, unavailability: 0.44665, mean_performance: inf, deficiency: inf,
      conditional_mean: 3.301075268817, distribution: {3: 0.38675, 4: 0.1666, 5: 0.149175,
        6: 0.17226, inf: 0.125215}}
---
name: Four nodes, arcs that fail independently
type: time
elements:
  arc12: {performance: 1, availability: 0.85}
  arc13: {performance: 4, availability: 0.8}
  arc23: {performance: 2, availability: 0.65}
  arc24: {performance: 2, availability: 0.7}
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
