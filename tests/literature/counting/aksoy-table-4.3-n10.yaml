source: Aksoy, Reliability Evaluation of Systems with Weighted Components, Table 4.3, n = 10
runs:
  - args: [evaluate]
    expect: {availability: 0.3980283398438, unavailability: 0.6019716601563}
    printed: {availability: 0.398}
  - args: [bounds]
    expect: {lower: 0.3580700985791, lower2: 0.3758183481445, upper: {at_least: 0.3980283398438,
        at_most: 0.5528718226609}}
    printed: {lower: 0.3581, lower2: 0.3758}
  - args: [evaluate, --set, system.k_within_m.m=5, --set, system.k_within_m.k=3]
    expect: {availability: 0.6688848632812, unavailability: 0.3311151367187}
    printed: {availability: 0.6689}
  - args: [bounds, --set, system.k_within_m.m=5, --set, system.k_within_m.k=3]
    expect: {lower: 0.6135205503875, lower2: 0.6362539693176, upper: {at_least: 0.6688848632812,
        at_most: 0.7428011524423}}
    printed: {lower: 0.6135, lower2: 0.6363}
  - args: [evaluate, --set, system.k_within_m.m=7, --set, system.k_within_m.k=4]
    expect: {availability: 0.8201849414062, unavailability: 0.1798150585937}
    printed: {availability: 0.8202}
  - args: [bounds, --set, system.k_within_m.m=7, --set, system.k_within_m.k=4]
    expect: {lower: 0.7903381047803, lower2: 0.8064343284631, upper: 0.8379813401939}
    printed: {lower: 0.7903, lower2: 0.8064}
  - args: [evaluate, --set, system.k_within_m.m=8, --set, system.k_within_m.k=5]
    expect: {availability: 0.9312087402344, unavailability: 0.06879125976563}
    printed: {availability: 0.9312}
  - args: [bounds, --set, system.k_within_m.m=8, --set, system.k_within_m.k=5]
    expect: {lower: 0.9242021216754, lower2: 0.9312087402344, upper: 0.9345959686081}
    printed: {lower: 0.9242, lower2: 0.9312}
---
name: k-within-m-out-of-10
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
system:
  k_within_m:
    k: 2
    m: 3
    of: [c1, c2, c3, c4, c5, c6, c7, c8, c9, c10]
