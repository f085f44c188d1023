source: Negi and Singh, Reliability of Circular (n, f, k) System with Weighted Components, Table
  2, cases 1 to 3
runs:
  - args: [evaluate, --set, system.k_of_n.k=4]
    expect: {availability: 0.58, unavailability: 0.42}
  - args: [evaluate, --set, system.k_of_n.k=4, --set, system.k_of_n.mode=G]
    expect: {availability: 0.77, unavailability: 0.23}
  - args: [evaluate, --set, system.k_of_n.k=5]
    expect: {availability: 0.65, unavailability: 0.35}
  - args: [evaluate, --set, system.k_of_n.k=5, --set, system.k_of_n.mode=G]
    expect: {availability: 0.65, unavailability: 0.35}
  - args: [evaluate, --set, system.k_of_n.k=6]
    expect: {availability: 0.77, unavailability: 0.23}
  - args: [evaluate, --set, system.k_of_n.k=6, --set, system.k_of_n.mode=G]
    expect: {availability: 0.58, unavailability: 0.42}
  - args: [structure, --set, system.k_of_n.k=5]
    expect: {paths: [[c1, c2], [c1, c3], [c2, c3]], cuts: [[c1, c2], [c1, c3], [c2, c3]],
      irrelevant: [c4]}
---
name: Weighted f-out-of-4
elements:
  c1: {reliability: 0.6}
  c2: {reliability: 0.5}
  c3: {reliability: 0.7}
  c4: {reliability: 0.8}
system:
  k_of_n:
    k: 4
    mode: F
    weights: [3, 3, 2, 1]
    of: [c1, c2, c3, c4]
