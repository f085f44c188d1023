source: Aksoy, Reliability Evaluation of Systems with Weighted Components, Examples 3.4 and
  3.5 (the runs with f = 9)
runs:
  - args: [evaluate]
    expect: {availability: 0.81556, unavailability: 0.18444}
  - args: [structure]
    expect: {paths: [[c1, c2, c4], [c1, c3, c4], [c1, c3, c5], [c2, c3, c4], [c2, c3, c5],
        [c2, c4, c5]], cuts: [[c1, c2], [c2, c3], [c3, c4], [c4, c5], [c1, c3, c5]],
      irrelevant: [], equivalent: {f: 3, k: 2}}
  - args: [evaluate, --set, system.combined.mode=G]
    expect: {availability: 0.95576, unavailability: 0.04424}
  - args: [structure, --set, system.combined.mode=G]
    expect: {paths: [[c1, c2], [c2, c3], [c3, c4], [c4, c5], [c1, c3, c5]], cuts: [[c1,
          c2, c4], [c1, c3, c4], [c1, c3, c5], [c2, c3, c4], [c2, c3, c5], [c2,
          c4, c5]], irrelevant: [], equivalent: {f: 3, k: 2}}
  - args: [evaluate, --set, system.combined.f=9, --set, system.combined.k=4, --set, 'system.combined.weights=[2,
        3, 2, 2, 3]']
    expect: {availability: 0.81628, unavailability: 0.18372}
  - args: [structure, --set, system.combined.f=9, --set, system.combined.k=4, --set, 'system.combined.weights=[2,
        3, 2, 2, 3]']
    expect: {paths: [[c2, c4], [c1, c3, c4], [c1, c3, c5], [c2, c3, c5]], cuts: [[c1, c2],
        [c2, c3], [c3, c4], [c4, c5]], irrelevant: [], equivalent: {f: 4, k: 2}}
  - args: [evaluate, --set, system.combined.f=9, --set, system.combined.k=4, --set, 'system.combined.weights=[2,
        3, 2, 2, 3]', --set, system.combined.mode=G]
    expect: {availability: 0.90788, unavailability: 0.09212}
  - args: [structure, --set, system.combined.f=9, --set, system.combined.k=4, --set, 'system.combined.weights=[2,
        3, 2, 2, 3]', --set, system.combined.mode=G]
    expect: {paths: [[c1, c2], [c2, c3], [c3, c4], [c4, c5]], cuts: [[c2, c4], [c1, c3,
          c4], [c1, c3, c5], [c2, c3, c5]], irrelevant: [], equivalent: {f: 4, k: 2}}
---
name: Weighted (5, 5, 3) system
elements:
  c1: {reliability: 0.9}
  c2: {reliability: 0.8}
  c3: {reliability: 0.7}
  c4: {reliability: 0.6}
  c5: {reliability: 0.95}
system:
  combined:
    f: 5
    k: 3
    mode: F
    weights: [2, 2, 2, 1, 2]
    of: [c1, c2, c3, c4, c5]
