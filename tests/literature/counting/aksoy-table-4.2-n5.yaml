source: Aksoy, Reliability Evaluation of Systems with Weighted Components, Table 4.2, n = 5
runs:
  - args: [evaluate]
    expect: {availability: 0.3399375, unavailability: 0.6600625}
    printed: {availability: 0.3399}
  - args: [bounds]
    expect: {lower: 0.3399375, upper: 0.38364375}
    printed: {lower: 0.3399, upper: 0.3836}
  - args: [evaluate, --set, system.k_within_m.m=3, --set, system.k_within_m.k=3]
    expect: {availability: 0.6076875, unavailability: 0.3923125}
    printed: {availability: 0.6077}
  - args: [bounds, --set, system.k_within_m.m=3, --set, system.k_within_m.k=3]
    expect: {lower: 0.58524375, upper: 0.674011078125}
    printed: {lower: 0.5852, upper: 0.674}
  - args: [evaluate, --set, system.k_within_m.m=4, --set, system.k_within_m.k=3]
    expect: {availability: 0.5683125, unavailability: 0.4316875}
    printed: {availability: 0.5683}
  - args: [bounds, --set, system.k_within_m.m=4, --set, system.k_within_m.k=3]
    expect: {lower: 0.5683125, upper: 0.5847222972973}
    printed: {lower: 0.5683, upper: 0.5847}
---
name: Weighted k-within-m-out-of-5
elements:
  c1: {reliability: 0.7}
  c2: {reliability: 0.75}
  c3: {reliability: 0.7}
  c4: {reliability: 0.75}
  c5: {reliability: 0.7}
system:
  k_within_m:
    k: 2
    m: 2
    weights: [1, 1, 2, 3, 2]
    of: [c1, c2, c3, c4, c5]
