source: Higashiyama, Cai and Rumchev, New algorithm for computing exact reliability formula
  of weighted-k-out-of-n system using SDP method, section 6.2, second example
runs:
  - args: [evaluate]
    expect: {availability: 0.8204, unavailability: 0.1796}
  - args: [structure]
    expect: {paths: [[c1, c4], [c2, c3], [c2, c4], [c3, c4]], cuts: [[c2, c4], [c3, c4],
        [c1, c2, c3]], irrelevant: [], equivalent: null}
  - args: [formula]
    exit: 0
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
    weights: [2, 3, 4, 5]
    of: [c1, c2, c3, c4]
