source: Aksoy, Reliability Evaluation of Systems with Weighted Components, Example 3.1
runs:
  - args: [evaluate]
    expect: {availability: 0.0, unavailability: 1.0}
  - args: [evaluate, --set, system.combined.mode=G]
    expect: {availability: 1.0, unavailability: 0.0}
  - args: [evaluate, --set, system.combined.f=9, --set, system.combined.k=5]
    expect: {availability: 0.0, unavailability: 1.0}
  - args: [evaluate, --set, system.combined.f=9, --set, system.combined.k=6]
    expect: {availability: 1.0, unavailability: 0.0}
---
name: One fixed state of a weighted (10, 6, 7) system
elements:
  c1:  {reliability: 0}
  c2:  {reliability: 1}
  c3:  {reliability: 1}
  c4:  {reliability: 0}
  c5:  {reliability: 0}
  c6:  {reliability: 1}
  c7:  {reliability: 1}
  c8:  {reliability: 1}
  c9:  {reliability: 0}
  c10: {reliability: 1}
system:
  combined:
    f: 6
    k: 7
    mode: F
    weights: [1, 2, 1, 3, 2, 3, 3, 2, 2, 3]
    of: [c1, c2, c3, c4, c5, c6, c7, c8, c9, c10]
