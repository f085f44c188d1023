source: Aksoy, Reliability Evaluation of Systems with Weighted Components, Table 4.3, n = 5
runs:
  - args: [evaluate]
    expect: {availability: 0.7676875, unavailability: 0.2323125}
  - args: [bounds]
    expect: {lower: 0.7676875, lower2: 0.763890625, upper: {at_least: 0.7676875, at_most: 0.8087768673584}}
    printed: {lower2: 0.7639}
  - args: [evaluate, --set, system.k_within_m.m=3, --set, system.k_within_m.k=2]
    expect: {availability: 0.6601875, unavailability: 0.3398125}
    printed: {availability: 0.6602}
  - args: [bounds, --set, system.k_within_m.m=3, --set, system.k_within_m.k=2]
    expect: {lower: 0.6412875, lower2: 0.6601875, upper: 0.6934031263696}
    printed: {lower: 0.6413, lower2: 0.6602}
  - args: [structure]
    expect: {paths: [[c2, c4], [c1, c3, c4], [c1, c3, c5], [c2, c3, c5]], cuts: [[c1, c2],
        [c2, c3], [c3, c4], [c4, c5]], irrelevant: []}
  - args: [structure, --set, system.k_within_m.m=3, --set, system.k_within_m.k=2]
    expect: {paths: [[c1, c3, c4], [c2, c3, c4], [c2, c3, c5], [c1, c2, c4, c5]], cuts: [
        [c1, c2], [c1, c3], [c2, c3], [c2, c4], [c3, c4], [c3, c5], [c4, c5]], irrelevant: []}
---
name: k-within-m-out-of-5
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
    of: [c1, c2, c3, c4, c5]
