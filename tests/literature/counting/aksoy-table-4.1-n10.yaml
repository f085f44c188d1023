source: Aksoy, Reliability Evaluation of Systems with Weighted Components, Table 4.1, n = 10
runs:
  - args: [evaluate]
    expect: {availability: 0.7709056056012, unavailability: 0.2290943943988}
    printed: {availability: 0.7709}
  - args: [bounds]
    expect: {lower: 0.7706557373051, upper: {at_least: 0.7709056056012, at_most: 0.78948979584}}
    printed: {lower: 0.7707}
  - args: [evaluate, --set, system.k_within_m.m=5, --set, system.k_within_m.k=3]
    expect: {availability: 0.7492081041911, unavailability: 0.2507918958089}
    printed: {availability: 0.7492}
  - args: [bounds, --set, system.k_within_m.m=5, --set, system.k_within_m.k=3]
    expect: {lower: 0.7489193527049, upper: {at_least: 0.7492081041911, at_most: 0.7533986249569}}
    printed: {lower: 0.7489}
  - args: [evaluate, --set, system.k_within_m.m=7, --set, system.k_within_m.k=4]
    expect: {availability: 0.8749650959772, unavailability: 0.1250349040228}
    printed: {availability: 0.875}
  - args: [bounds, --set, system.k_within_m.m=7, --set, system.k_within_m.k=4]
    expect: {lower: 0.8747455625841, upper: 0.8750387861892}
    printed: {lower: 0.8747, upper: 0.875}
  - args: [evaluate, --set, system.k_within_m.m=8, --set, system.k_within_m.k=5]
    expect: {availability: 0.948166722124, unavailability: 0.05183327787596}
    printed: {availability: 0.9482}
  - args: [bounds, --set, system.k_within_m.m=8, --set, system.k_within_m.k=5]
    expect: {lower: 0.9481537939745, upper: 0.9481703989019}
    printed: {lower: 0.9482, upper: 0.9482}
---
name: Weighted k-within-m-out-of-10
elements:
  c1:  {reliability: 0.5}
  c2:  {reliability: 0.75}
  c3:  {reliability: 0.875}
  c4:  {reliability: 0.9375}
  c5:  {reliability: 0.96875}
  c6:  {reliability: 0.984375}
  c7:  {reliability: 0.9921875}
  c8:  {reliability: 0.99609375}
  c9:  {reliability: 0.998046875}
  c10: {reliability: 0.9990234375}
system:
  k_within_m:
    k: 3
    m: 3
    weights: [2, 1, 2, 2, 3, 2, 3, 1, 2, 1]
    of: [c1, c2, c3, c4, c5, c6, c7, c8, c9, c10]
