source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 7.2 with the vulnerable nodes of 7.1.3.3; numbers chosen
runs:
  - args: [evaluate, --distribution]
    expect: {availability: 0.62016, unavailability: 0.37984, mean_performance: inf, deficiency: null,
      conditional_mean: 0.2378676470588, distribution: {0.1: 0.285, 0.3: 0.2736,
        0.6: 0.06156, inf: 0.37984}}
  - args: [evaluate, --demand, '0.3']
    expect: {availability: 0.5586, unavailability: 0.4414, mean_performance: inf, deficiency: inf,
      conditional_mean: 0.1979591836735}
---
name: Three relays with delays on masts that can fall
type: time
elements:  # a level is how many nodes ahead the relay reaches
  e1: {states: {0: 0.1, 1: 0.2, 2: 0.4, 3: 0.3}}
  e2: {performance: 1, availability: 0.8}
  e3: {performance: 1, availability: 0.9}
system:
  relay_line:
    nodes: [[e1], [], [e2, e3]]
    delays: {e1: 0.1, e2: 0.2, e3: 0.5}
ccgs:
  mast1: {members: [e1], probability: 0.05}
  mast3: {members: [e2, e3], probability: 0.1}
