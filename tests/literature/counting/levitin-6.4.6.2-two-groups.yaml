source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  section 6.4.6.2
runs:
  - args: [evaluate]
    expect: {availability: 0.5312, unavailability: 0.4688, mean_performance: 0.724736, deficiency: 0.4688}
  - args: [evaluate, --set, 'ccgs.supply1.members=[c1, c3]', --set, 'ccgs.supply2.members=[c2,
        c4]']
    expect: {availability: 0.7088, unavailability: 0.2912, mean_performance: 0.902336, deficiency: 0.2912}
---
name: Sliding window of 2 over four elements in two groups
elements:
  c1: {reliability: 0.9}
  c2: {reliability: 0.8}
  c3: {reliability: 0.7}
  c4: {reliability: 0.6}
system:
  sliding_window:
    size: 2
    of: [c1, c2, c3, c4]
ccgs:
  supply1: {members: [c1, c2], probability: 0.2}
  supply2: {members: [c3, c4], probability: 0.2}
demand: 1
