source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 7.1
runs:
  - args: [evaluate]
    expect: {availability: 0.76, unavailability: 0.24}
---
name: Three relays on a line of four nodes
elements:  # a level is how many nodes ahead the relay reaches
  e1: {states: {0: 0.1, 1: 0.3, 2: 0.6}}
  e2: {states: {0: 0.2, 1: 0.3, 2: 0.5}}
  e3: {states: {0: 0.05, 1: 0.25, 2: 0.7}}
system:
  relay_line:
    nodes: [[e1, e2], [], [e3]]
