source: Aksoy, Reliability Evaluation of Systems with Weighted Components, sections 2.3 to 2.5
runs:
  - args: [evaluate]
    expect: {availability: 0.788, unavailability: 0.212}
  - args: [structure]
    expect: {paths: [[c2, c3], [c2, c4], [c3, c4]], cuts: [[c2, c3], [c2, c4], [c3, c4]],
      irrelevant: [c1]}
  - args: [evaluate, --set, system.k_of_n.mode=F]
    expect: {availability: 0.788, unavailability: 0.212}
  - args: [evaluate, --set, system.k_of_n.k=7]
    expect: {availability: 0.7656, unavailability: 0.2344}
  - args: [structure, --set, system.k_of_n.k=7]
    expect: {paths: [[c2, c4], [c3, c4], [c1, c2, c3]], cuts: [[c1, c4], [c2, c3], [c2,
          c4], [c3, c4]], irrelevant: []}
  - args: [evaluate, --set, system.k_of_n.k=7, --set, system.k_of_n.mode=F]
    expect: {availability: 0.8204, unavailability: 0.1796}
  - args: [structure, --set, system.k_of_n.k=7, --set, system.k_of_n.mode=F]
    expect: {paths: [[c1, c4], [c2, c3], [c2, c4], [c3, c4]], cuts: [[c2, c4], [c3, c4],
        [c1, c2, c3]], irrelevant: []}
  - args: [formula]
    exit: 0
---
name: Weighted 6-out-of-4 with an irrelevant element
elements:
  c1: {reliability: 0.9}
  c2: {reliability: 0.8}
  c3: {reliability: 0.7}
  c4: {reliability: 0.6}
system:
  k_of_n:
    k: 6
    mode: G
    weights: [1, 3, 3, 4]
    of: [c1, c2, c3, c4]
