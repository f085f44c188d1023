source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 7.9
runs:
  - args: [evaluate]
    expect: {availability: 0.52875, unavailability: 0.47125}
  - args: [evaluate, --set, 'system.relay_network.sinks=[c4]']
    expect: {availability: 0.84555, unavailability: 0.15445}
  - args: [evaluate, --set, 'system.relay_network.sinks=[c5]']
    expect: {availability: 0.595, unavailability: 0.405}
---
name: Four transmitters and two receivers
elements:
  e1: {states: {0: 0.05, 1: 0.15, 2: 0.1, 3: 0.7}}
  e2: {states: {0: 0.1, 1: 0.2, 2: 0.25, 3: 0.45}}
  e3: {availability: 0.8}
  e4: {availability: 0.9}
system:
  relay_network:
    source: c1
    sinks: [c4, c5]
    transmitters:
      - {at: c1, element: e1, reach: {1: [c2], 2: [c3], 3: [c2, c3]}}
      - {at: c2, element: e2, reach: {1: [c3], 2: [c5], 3: [c3, c5]}}
      - {at: c2, element: e3, reach: {1: [c3]}}
      - {at: c3, element: e4, reach: {1: [c4]}}
