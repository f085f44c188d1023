source: Aksoy, Reliability Evaluation of Systems with Weighted Components, Table 3.1, system
  S2
runs:
  - args: [evaluate]
    expect: {availability: 0.83, unavailability: 0.17}
  - args: [structure]
    expect: {paths: [[c1, c3], [c2, c3], [c2, c4]], cuts: [[c1, c2], [c2, c3], [c3, c4]],
      irrelevant: [], equivalent: {k: 2}}
  - args: [evaluate, --set, system.consecutive.mode=G]
    expect: {availability: 0.86, unavailability: 0.14}
  - args: [structure, --set, system.consecutive.mode=G]
    expect: {paths: [[c1, c2], [c2, c3], [c3, c4]], cuts: [[c1, c3], [c2, c3], [c2, c4]],
      irrelevant: [], equivalent: {k: 2}}
---
name: Weighted consecutive 5-out-of-4
elements:
  c1: {reliability: 0.9}
  c2: {reliability: 0.8}
  c3: {reliability: 0.7}
  c4: {reliability: 0.6}
system:
  consecutive:
    k: 5
    mode: F
    weights: [2, 3, 3, 2]
    of: [c1, c2, c3, c4]
