source: Aksoy, Reliability Evaluation of Systems with Weighted Components, Table 4.1, n = 5
runs:
  - args: [evaluate]
    expect: {availability: 0.6953430175781, unavailability: 0.3046569824219}
    printed: {availability: 0.6953}
  - args: [bounds]
    expect: {lower: 0.6953430175781, upper: 0.7450103759766}
    printed: {lower: 0.6953, upper: 0.745}
  - args: [evaluate, --set, system.k_within_m.m=3, --set, system.k_within_m.k=3]
    expect: {availability: 0.8628845214844, unavailability: 0.1371154785156}
    printed: {availability: 0.8629}
  - args: [bounds, --set, system.k_within_m.m=3, --set, system.k_within_m.k=3]
    expect: {lower: 0.8608818054199, upper: 0.8917582035065}
    printed: {lower: 0.8609, upper: 0.8918}
  - args: [evaluate, --set, system.k_within_m.m=4, --set, system.k_within_m.k=3]
    expect: {availability: 0.8564758300781, unavailability: 0.1435241699219}
    printed: {availability: 0.8565}
  - args: [bounds, --set, system.k_within_m.m=4, --set, system.k_within_m.k=3]
    expect: {lower: 0.8564758300781, upper: 0.8599016743322}
    printed: {lower: 0.8565, upper: 0.8599}
  - args: [structure]
    expect: {paths: [[c1, c3, c4, c5], [c2, c3, c4, c5]], cuts: [[c3], [c4], [c5], [c1,
          c2]], irrelevant: []}
  - args: [structure, --set, system.k_within_m.m=3, --set, system.k_within_m.k=3]
    expect: {paths: [[c3, c4], [c1, c2, c4, c5]], cuts: [[c4], [c1, c3], [c2, c3], [c3,
          c5]], irrelevant: []}
---
name: Weighted k-within-m-out-of-5
elements:
  c1: {reliability: 0.5}
  c2: {reliability: 0.75}
  c3: {reliability: 0.875}
  c4: {reliability: 0.9375}
  c5: {reliability: 0.96875}
system:
  k_within_m:
    k: 2
    m: 2
    weights: [1, 1, 2, 3, 2]
    of: [c1, c2, c3, c4, c5]
