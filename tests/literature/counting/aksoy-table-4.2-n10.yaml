source: Aksoy, Reliability Evaluation of Systems with Weighted Components, Table 4.2, n = 10
runs:
  - args: [evaluate]
    expect: {availability: 0.2859695507813, unavailability: 0.7140304492188}
    printed: {availability: 0.286}
  - args: [bounds]
    expect: {lower: 0.232544704834, upper: {at_least: 0.2859695507813, at_most: 0.4495343852845}}
    printed: {lower: 0.2325}
  - args: [evaluate, --set, system.k_within_m.m=5, --set, system.k_within_m.k=3]
    expect: {availability: 0.2351727246094, unavailability: 0.7648272753906}
    printed: {availability: 0.2352}
  - args: [bounds, --set, system.k_within_m.m=5, --set, system.k_within_m.k=3]
    expect: {lower: 0.1707818033977, upper: {at_least: 0.2351727246094, at_most: 0.3384465102489}}
    printed: {lower: 0.1708}
  - args: [evaluate, --set, system.k_within_m.m=7, --set, system.k_within_m.k=4]
    expect: {availability: 0.317623359375, unavailability: 0.682376640625}
    printed: {availability: 0.3176}
  - args: [bounds, --set, system.k_within_m.m=7, --set, system.k_within_m.k=4]
    expect: {lower: 0.2569870339439, upper: 0.351222560816}
    printed: {lower: 0.257, upper: 0.3512}
  - args: [evaluate, --set, system.k_within_m.m=8, --set, system.k_within_m.k=7]
    expect: {availability: 0.7065465039062, unavailability: 0.2934534960937}
    printed: {availability: 0.7065}
  - args: [bounds, --set, system.k_within_m.m=8, --set, system.k_within_m.k=7]
    expect: {lower: 0.6752967402985, upper: 0.7134257240436}
    printed: {upper: 0.7134}
---
name: Weighted k-within-m-out-of-10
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
    k: 3
    m: 3
    weights: [2, 1, 2, 2, 3, 2, 3, 1, 2, 1]
    of: [c1, c2, c3, c4, c5, c6, c7, c8, c9, c10]
