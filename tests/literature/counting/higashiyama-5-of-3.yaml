source: Higashiyama, Cai and Rumchev, New algorithm for computing exact reliability formula
  of weighted-k-out-of-n system using SDP method, sections 3 to 6.2, first example
runs:
  - args: [evaluate]
    expect: {availability: 0.926, unavailability: 0.074}
  - args: [structure]
    expect: {paths: [[c2], [c1, c3]], cuts: [[c1, c2], [c2, c3]], irrelevant: [], equivalent: null}
  - args: [formula]
    exit: 0
  - args: [evaluate, --set, 'system.k_of_n.weights=[2, 4, 6]', --set, 'system.k_of_n.of=[c1,
        c3, c2]']
    expect: {availability: 0.926, unavailability: 0.074}
  - args: [formula, --set, 'system.k_of_n.weights=[2, 4, 6]', --set, 'system.k_of_n.of=[c1,
        c3, c2]']
    exit: 0
  - args: [evaluate, --set, 'system.k_of_n.weights=[6, 4, 2]', --set, 'system.k_of_n.of=[c2,
        c3, c1]']
    expect: {availability: 0.926, unavailability: 0.074}
  - args: [formula, --set, 'system.k_of_n.weights=[6, 4, 2]', --set, 'system.k_of_n.of=[c2,
        c3, c1]']
    exit: 0
  - args: [evaluate, --set, system.k_of_n.k=1]
    expect: {availability: 0.994, unavailability: 0.006}
  - args: [evaluate, --set, system.k_of_n.k=2]
    expect: {availability: 0.994, unavailability: 0.006}
  - args: [evaluate, --set, system.k_of_n.k=3]
    expect: {availability: 0.94, unavailability: 0.06}
  - args: [evaluate, --set, system.k_of_n.k=4]
    expect: {availability: 0.94, unavailability: 0.06}
  - args: [evaluate, --set, system.k_of_n.k=13]
    exit: 2
---
name: Weighted 5-out-of-3
elements:
  c1: {reliability: 0.9}
  c2: {reliability: 0.8}
  c3: {reliability: 0.7}
system:
  k_of_n:
    k: 5
    weights: [2, 6, 4]
    of: [c1, c2, c3]
