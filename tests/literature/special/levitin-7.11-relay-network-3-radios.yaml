source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 7.11, Table 7.5, m = 3
runs:
  - args: [evaluate]
    expect: {availability: 0.45152, unavailability: 0.54848}
    printed: {availability: 0.4515}
---
name: Three like radios in a network of ten nodes
elements:  # a level only picks a row of reach; 0 reaches nothing
  radio1: {states: {0: 0.04, 1: 0.75, 2: 0.1, 3: 0.08, 4: 0.02, 5: 0.01}}
  radio4: {states: {0: 0.05, 1: 0.62, 2: 0.08, 3: 0.06, 4: 0.02, 5: 0.05, 6: 0.05, 7: 0.07}}
  radio6: {states: {0: 0.04, 1: 0.8, 2: 0.06, 3: 0.1}}
system:
  relay_network:
    source: c1
    sinks: [c8, c9, c10]
    transmitters:
      - at: c1
        element: radio1
        reach: {1: [c2, c3, c4], 2: [c2, c3], 3: [c3, c4], 4: [c2], 5: [c3]}
      - at: c4
        element: radio4
        reach: {1: [c6, c7, c10], 2: [c6, c7], 3: [c6, c10], 4: [c7, c10], 5: [c6], 6: [c7], 7: [c10]}
      - {at: c6, element: radio6, reach: {1: [c8, c9], 2: [c8], 3: [c9]}}
