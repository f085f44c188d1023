source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Examples 2.7 and 2.8
runs:
  - args: [evaluate]
    expect: {availability: 0.9572, unavailability: 0.0428}
  - args: [evaluate, --set, system.k_of_n.k=3, --set, system.k_of_n.mode=F]
    expect: {availability: 0.9572, unavailability: 0.0428}
  - args: [evaluate, --set, system.k_of_n.k=1]
    expect: {availability: 0.9976, unavailability: 0.0024}
  - args: [evaluate, --set, system.k_of_n.k=4]
    expect: {availability: 0.3024, unavailability: 0.6976}
  - args: [structure]
    expect: {paths: [[c1, c2], [c1, c3], [c1, c4], [c2, c3], [c2, c4], [c3, c4]], cuts: [
        [c1, c2, c3], [c1, c2, c4], [c1, c3, c4], [c2, c3, c4]], irrelevant: []}
  - args: [formula]
    exit: 0
---
name: 2-out-of-4
elements:
  c1: {reliability: 0.8}
  c2: {reliability: 0.6}
  c3: {reliability: 0.9}
  c4: {reliability: 0.7}
system:
  k_of_n:
    k: 2
    mode: G
    of: [c1, c2, c3, c4]
