source: stochastic flow network
runs:
  - args: [evaluate, --distribution]
    expect: {availability: 0.8830725, distribution: {0.0: 0.01108, 1.0: 0.1058475, 2.0: 0.2716575,
        3.0: 0.407295, 4.0: 0.20412}}
---
elements:
  a0:
    states: {0: 0.05, 1: 0.1, 2: 0.25, 3: 0.6}
  a1:
    states: {0: 0.1, 1: 0.3, 2: 0.6}
  a2:
    states: {0: 0.1, 1: 0.9}
  a3:
    states: {0: 0.1, 1: 0.9}
  a4:
    states: {0: 0.1, 1: 0.9}
  a5:
    states: {0: 0.05, 1: 0.25, 2: 0.7}
system:
  network:
    source: s
    sinks: [t]
    directed: true
    links:
    - [s, a, a0]
    - [a, t, a1]
    - [a, b, a2]
    - [b, a, a3]
    - [s, b, a4]
    - [b, t, a5]
demand: 2
