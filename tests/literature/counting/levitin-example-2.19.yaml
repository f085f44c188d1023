source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Examples 2.17 to 2.19
runs:
  - args: [evaluate]
    expect: {availability: 0.7652, unavailability: 0.2348}
  - args: [evaluate, --set, system.k_within_m.mode=G]
    expect: {availability: 0.7652, unavailability: 0.2348}
  - args: [evaluate, --set, system.k_within_m.k=3]
    expect: {availability: 0.9724, unavailability: 0.0276}
  - args: [evaluate, --set, system.k_within_m.k=1, --set, system.k_within_m.mode=G]
    expect: {availability: 0.9724, unavailability: 0.0276}
  - args: [evaluate, --set, system.k_within_m.m=4]
    expect: {availability: 0.7428, unavailability: 0.2572}
  - args: [evaluate, --set, system.k_within_m.circular=true]
    expect: {availability: 0.7428, unavailability: 0.2572}
  - args: [structure]
    expect: {paths: [[c2, c3], [c1, c2, c4], [c1, c3, c4]], cuts: [[c1, c2], [c1, c3], [
          c2, c3], [c2, c4], [c3, c4]], irrelevant: []}
  - args: [formula]
    exit: 0
---
name: 2-out-of-3-from-4
elements:
  c1: {reliability: 0.9}
  c2: {reliability: 0.8}
  c3: {reliability: 0.7}
  c4: {reliability: 0.6}
system:
  k_within_m:
    k: 2
    m: 3
    mode: F
    circular: false
    of: [c1, c2, c3, c4]
