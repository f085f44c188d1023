source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 7.13, Table 7.7, m = 6, design for v = 0.1
runs:
  - args: [evaluate]
    expect: {availability: 0.6491265972447, unavailability: 0.3508734027553}
    printed: {availability: 0.6491}
  - args: [evaluate, --set, ccgs.site1.probability=0, --set, ccgs.site2.probability=0,
      --set, ccgs.site4.probability=0, --set, ccgs.site6.probability=0, --set, ccgs.site7.probability=0]
    expect: {availability: 0.86277386172, unavailability: 0.13722613828}
    printed: {availability: 0.8628}
---
name: 6 like radios on nodes that can be destroyed
elements:  # a level only picks a row of reach; 0 reaches nothing
  radio1: {states: {0: 0.04, 1: 0.75, 2: 0.1, 3: 0.08, 4: 0.02, 5: 0.01}}
  radio2: {states: {0: 0.02, 1: 0.65, 2: 0.08, 3: 0.05, 4: 0.08, 5: 0.05, 6: 0.02, 7: 0.05}}
  radio4: {states: {0: 0.05, 1: 0.62, 2: 0.08, 3: 0.06, 4: 0.02, 5: 0.05, 6: 0.05, 7: 0.07}, count: 2}
  radio6: {states: {0: 0.04, 1: 0.8, 2: 0.06, 3: 0.1}}
  radio7: {states: {0: 0.03, 1: 0.6, 2: 0.35, 3: 0.02}}
system:
  relay_network:
    source: c1
    sinks: [c8, c9, c10]
    transmitters:
      - at: c1
        element: radio1
        reach: {1: [c2, c3, c4], 2: [c2, c3], 3: [c3, c4], 4: [c2], 5: [c3]}
      - at: c2
        element: radio2
        reach: {1: [c4, c6, c8], 2: [c4, c6], 3: [c4, c8], 4: [c6, c8], 5: [c4], 6: [c6], 7: [c8]}
      - at: c4
        element: radio4.1
        reach: {1: [c6, c7, c10], 2: [c6, c7], 3: [c6, c10], 4: [c7, c10], 5: [c6], 6: [c7], 7: [c10]}
      - at: c4
        element: radio4.2
        reach: {1: [c6, c7, c10], 2: [c6, c7], 3: [c6, c10], 4: [c7, c10], 5: [c6], 6: [c7], 7: [c10]}
      - {at: c6, element: radio6, reach: {1: [c8, c9], 2: [c8], 3: [c9]}}
      - {at: c7, element: radio7, reach: {1: [c9, c10], 2: [c9], 3: [c10]}}
ccgs:
  site1: {members: [radio1], probability: 0.1}
  site2: {members: [radio2], probability: 0.1}
  site4: {members: [radio4], probability: 0.1}
  site6: {members: [radio6], probability: 0.1}
  site7: {members: [radio7], probability: 0.1}
