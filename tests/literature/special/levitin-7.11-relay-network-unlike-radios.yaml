source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 7.11, Table 7.6, solution A
runs:
  - args: [evaluate]
    expect: {availability: 0.8867600438982, unavailability: 0.1132399561018}
    printed: {availability: 0.8868}
---
name: Seven unlike radios on three nodes
elements:  # a level only picks a row of reach; 0 reaches nothing
  e1: {states: {0: 0.04, 1: 0.8, 2: 0.06, 3: 0.1}}
  e2: {states: {0: 0.0592, 1: 0.735, 2: 0.098, 3: 0.0784, 4: 0.0196, 5: 0.0098}}
  e3: {states: {0: 0.0784, 1: 0.768, 2: 0.0576, 3: 0.096}}
  e4: {states: {0: 0.0976, 1: 0.705, 2: 0.094, 3: 0.0752, 4: 0.0188, 5: 0.0094}}
  e5: {states: {0: 0.126, 1: 0.5704, 2: 0.0736, 3: 0.0552, 4: 0.0184, 5: 0.046, 6: 0.046, 7: 0.0644}}
  e6: {states: {0: 0.145, 1: 0.558, 2: 0.072, 3: 0.054, 4: 0.018, 5: 0.045, 6: 0.045, 7: 0.063}}
  e7: {states: {0: 0.164, 1: 0.5456, 2: 0.0704, 3: 0.0528, 4: 0.0176, 5: 0.044, 6: 0.044, 7: 0.0616}}
system:
  relay_network:
    source: c1
    sinks: [c8, c9, c10]
    transmitters:
      - {at: c1, element: e2, reach: {1: [c2, c3, c4], 2: [c2, c3], 3: [c3, c4], 4: [c2], 5: [c3]}}
      - {at: c1, element: e4, reach: {1: [c2, c3, c4], 2: [c2, c3], 3: [c3, c4], 4: [c2], 5: [c3]}}
      - at: c4
        element: e5
        reach: {1: [c6, c7, c10], 2: [c6, c7], 3: [c6, c10], 4: [c7, c10], 5: [c6], 6: [c7], 7: [c10]}
      - at: c4
        element: e6
        reach: {1: [c6, c7, c10], 2: [c6, c7], 3: [c6, c10], 4: [c7, c10], 5: [c6], 6: [c7], 7: [c10]}
      - at: c4
        element: e7
        reach: {1: [c6, c7, c10], 2: [c6, c7], 3: [c6, c10], 4: [c7, c10], 5: [c6], 6: [c7], 7: [c10]}
      - {at: c6, element: e1, reach: {1: [c8, c9], 2: [c8], 3: [c9]}}
      - {at: c6, element: e3, reach: {1: [c8, c9], 2: [c8], 3: [c9]}}
