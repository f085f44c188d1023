source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 2.14 and equation (2.55)
runs:
  - args: [evaluate]
    expect: {availability: 0.9676, unavailability: 0.0324}
  - args: [structure]
    expect: {paths: [[c3], [c1, c4], [c2, c4], [c2, c5]], cuts: [[c1, c2, c3], [c2, c3,
          c4], [c3, c4, c5]], irrelevant: []}
  - args: [formula]
    exit: 0
  - args: [evaluate, --set, system.consecutive.circular=true]
    expect: {availability: 0.96578, unavailability: 0.03422}
  - args: [structure, --set, system.consecutive.circular=true]
    expect: {paths: [[c1, c3], [c1, c4], [c2, c4], [c2, c5], [c3, c5]], cuts: [[c1, c2,
          c3], [c1, c2, c5], [c1, c4, c5], [c2, c3, c4], [c3, c4, c5]], irrelevant: []}
  - args: [evaluate, --set, system.consecutive.circular=true, --set, system.consecutive.k=5]
    expect: {availability: 0.99988, unavailability: 0.00012}
  - args: [evaluate, --set, system.consecutive.mode=G]
    expect: {availability: 0.6174, unavailability: 0.3826}
  - args: [evaluate, --set, system.consecutive.mode=G, --set, system.consecutive.circular=true]
    expect: {availability: 0.85338, unavailability: 0.14662}
---
name: Consecutive 3-out-of-5
elements:
  c1: {reliability: 0.9}
  c2: {reliability: 0.8}
  c3: {reliability: 0.7}
  c4: {reliability: 0.6}
  c5: {reliability: 0.95}
system:
  consecutive:
    k: 3
    mode: F
    circular: false
    of: [c1, c2, c3, c4, c5]
