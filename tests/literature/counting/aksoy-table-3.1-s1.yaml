source: Aksoy, Reliability Evaluation of Systems with Weighted Components, Table 3.1, system
  S1
runs:
  - args: [evaluate]
    expect: {availability: 0.9572, unavailability: 0.0428}
  - args: [structure]
    expect: {paths: [[c1, c2], [c1, c3], [c1, c4], [c2, c3], [c2, c4], [c3, c4]], cuts: [
        [c1, c2, c3], [c1, c2, c4], [c1, c3, c4], [c2, c3, c4]], irrelevant: [],
      equivalent: {k: 3}}
  - args: [evaluate, --set, system.k_of_n.mode=G]
    expect: {availability: 0.7428, unavailability: 0.2572}
  - args: [structure, --set, system.k_of_n.mode=G]
    expect: {paths: [[c1, c2, c3], [c1, c2, c4], [c1, c3, c4], [c2, c3, c4]], cuts: [[c1,
          c2], [c1, c3], [c1, c4], [c2, c3], [c2, c4], [c3, c4]], irrelevant: [],
      equivalent: {k: 3}}
---
name: Weighted 7-out-of-4
elements:
  c1: {reliability: 0.9}
  c2: {reliability: 0.8}
  c3: {reliability: 0.7}
  c4: {reliability: 0.6}
system:
  k_of_n:
    k: 7
    mode: F
    weights: [2, 3, 3, 2]
    of: [c1, c2, c3, c4]
