source: Aksoy, Reliability Evaluation of Systems with Weighted Components, Table 4.3, n = 15
runs:
  - args: [evaluate]
    expect: {availability: 0.5122229682953, unavailability: 0.4877770317047}
    printed: {availability: 0.5122}
  - args: [bounds]
    expect: {lower: 0.4240603785278, lower2: 0.4539059228567, upper: {at_least: 0.5122229682953,
        at_most: 0.6723892067545}}
    printed: {lower: 0.4241, lower2: 0.4539}
  - args: [evaluate, --set, system.k_within_m.m=6, --set, system.k_within_m.k=2]
    expect: {availability: 0.1086243570209, unavailability: 0.8913756429791}
    printed: {availability: 0.1086}
  - args: [bounds, --set, system.k_within_m.m=6, --set, system.k_within_m.k=2]
    expect: {lower: 0.06211544407241, lower2: 0.07154861447351, upper: {at_least: 0.1086243570209,
        at_most: 0.2876353159229}}
    printed: {lower: 0.0621, lower2: 0.0715}
  - args: [evaluate, --set, system.k_within_m.m=7, --set, system.k_within_m.k=4]
    expect: {availability: 0.7021516670197, unavailability: 0.2978483329803}
    printed: {availability: 0.7022}
  - args: [bounds, --set, system.k_within_m.m=7, --set, system.k_within_m.k=4]
    expect: {lower: 0.6166733234293, lower2: 0.6446882344354, upper: {at_least: 0.7021516670197,
        at_most: 0.7963453002279}}
    printed: {lower: 0.6167, lower2: 0.6447}
  - args: [evaluate, --set, system.k_within_m.m=10, --set, system.k_within_m.k=6]
    expect: {availability: 0.922369151441, unavailability: 0.07763084855896}
    printed: {availability: 0.9224}
  - args: [bounds, --set, system.k_within_m.m=10, --set, system.k_within_m.k=6]
    expect: {lower: 0.8993172652074, lower2: 0.9076184725585, upper: 0.9384937775684}
    printed: {lower: 0.8993, lower2: 0.9076}
  - args: [evaluate, --set, system.k_within_m.m=12, --set, system.k_within_m.k=7]
    expect: {availability: 0.9545418265198, unavailability: 0.04545817348022}
    printed: {availability: 0.9545}
  - args: [bounds, --set, system.k_within_m.m=12, --set, system.k_within_m.k=7]
    expect: {lower: 0.9451715514784, lower2: 0.9494079215851, upper: 0.958571837635}
    printed: {lower: 0.9452, lower2: 0.9494}
---
name: k-within-m-out-of-15
elements:
  c1:  {reliability: 0.7}
  c2:  {reliability: 0.75}
  c3:  {reliability: 0.7}
  c4:  {reliability: 0.75}
  c5:  {reliability: 0.7}
  c6:  {reliability: 0.75}
  c7:  {reliability: 0.7}
  c8:  {reliability: 0.75}
  c9:  {reliability: 0.7}
  c10: {reliability: 0.75}
  c11: {reliability: 0.7}
  c12: {reliability: 0.75}
  c13: {reliability: 0.7}
  c14: {reliability: 0.75}
  c15: {reliability: 0.7}
system:
  k_within_m:
    k: 3
    m: 5
    of: [c1, c2, c3, c4, c5, c6, c7, c8, c9, c10, c11, c12, c13, c14, c15]
