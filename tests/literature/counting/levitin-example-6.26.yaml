source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 6.26
runs:
  - args: [evaluate]
    expect: {availability: 0.7935549065672, unavailability: 0.2064450934328}
  - args: [evaluate, --set, 'system.sliding_window.limits=[{size: 2, at_least: 3}, {size:
        5, at_most: 14}]']
    expect: {availability: 0.0806483940218, unavailability: 0.9193516059782}
---
name: Containers on three conveyors
elements:
  container: {states: {1: 0.4, 2: 0.3, 3: 0.2, 5: 0.1}, count: 14}
system:
  sliding_window:
    limits:
      - {size: 2, at_most: 8}
      - {size: 6, at_most: 18}
      - {size: 3, at_most: 11}
    of: [container]
