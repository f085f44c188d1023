source: Negi and Singh, Reliability of Circular (n, f, k) System with Weighted Components, Table
  2
runs:
  - args: [evaluate, --set, system.combined.f=4, --set, system.combined.k=3]
    expect: {availability: 0.282, unavailability: 0.718}
  - args: [evaluate, --set, system.combined.f=4, --set, system.combined.k=3, --set, system.combined.mode=G]
    expect: {availability: 0.912, unavailability: 0.088}
  - args: [evaluate, --set, system.combined.f=5, --set, system.combined.k=3]
    expect: {availability: 0.282, unavailability: 0.718}
  - args: [evaluate, --set, system.combined.f=5, --set, system.combined.k=3, --set, system.combined.mode=G]
    expect: {availability: 0.912, unavailability: 0.088}
  - args: [evaluate, --set, system.combined.f=6, --set, system.combined.k=3]
    expect: {availability: 0.282, unavailability: 0.718}
  - args: [evaluate, --set, system.combined.f=6, --set, system.combined.k=3, --set, system.combined.mode=G]
    expect: {availability: 0.912, unavailability: 0.088}
  - args: [evaluate, --set, system.combined.f=4, --set, system.combined.k=4]
    expect: {availability: 0.58, unavailability: 0.42}
  - args: [evaluate, --set, system.combined.f=4, --set, system.combined.k=4, --set, system.combined.mode=G]
    expect: {availability: 0.77, unavailability: 0.23}
  - args: [evaluate, --set, system.combined.f=4, --set, system.combined.k=5]
    expect: {availability: 0.58, unavailability: 0.42}
  - args: [evaluate, --set, system.combined.f=4, --set, system.combined.k=5, --set, system.combined.mode=G]
    expect: {availability: 0.77, unavailability: 0.23}
  - args: [evaluate, --set, system.combined.f=4, --set, system.combined.k=6]
    expect: {availability: 0.58, unavailability: 0.42}
  - args: [evaluate, --set, system.combined.f=4, --set, system.combined.k=6, --set, system.combined.mode=G]
    expect: {availability: 0.77, unavailability: 0.23}
  - args: [structure]
    expect: {paths: [[c1, c2, c3], [c1, c2, c4]], cuts: [[c1], [c2], [c3, c4]], irrelevant: [],
      equivalent: null}
  - args: [structure, --set, system.combined.f=6, --set, system.combined.k=4]
    expect: {paths: [[c1, c2], [c1, c3], [c2, c4]], cuts: [[c1, c2], [c1, c4], [c2, c3]],
      irrelevant: []}
  - args: [evaluate, --set, system.combined.f=6, --set, system.combined.k=4]
    expect: {availability: 0.67, unavailability: 0.33}
  - args: [evaluate, --set, system.combined.f=6, --set, system.combined.k=4, --set, system.combined.circular=false]
    expect: {availability: 0.698, unavailability: 0.302}
---
name: Circular weighted (4, f, k) system
elements:
  c1: {reliability: 0.6}
  c2: {reliability: 0.5}
  c3: {reliability: 0.7}
  c4: {reliability: 0.8}
system:
  combined:
    f: 4
    k: 3
    mode: F
    circular: true
    weights: [3, 3, 2, 1]
    of: [c1, c2, c3, c4]
