source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 7.12
runs:
  - args: [evaluate]
    expect: {availability: 0.6528, unavailability: 0.3472}
---
name: Two radios on two nodes that can be destroyed
elements:
  first:  {states: {0: 0.1, 1: 0.3, 2: 0.2, 3: 0.4}}
  second: {availability: 0.9}
system:
  relay_network:
    source: c1
    sinks: [c3]
    transmitters:
      - {at: c1, element: first, reach: {1: [c2], 2: [c3], 3: [c2, c3]}}
      - {at: c2, element: second, reach: {1: [c3]}}
ccgs:
  node1: {members: [first], probability: 0.2}
  node2: {members: [second], probability: 0.2}
