source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 7.14, Tables 7.10-7.12, w = 0.8, design of cost 9.6
runs:
  - args: [evaluate, --demand, '0.8']
    expect: {availability: 0.72100488555, unavailability: 0.27899511445, mean_performance: inf,
      deficiency: inf, conditional_mean: 0.7627574104841}
    printed: {availability: 0.721}
  - args: [evaluate, --set, 'system.relay_network.sinks=[c8]', --demand, '0.8']
    expect: {availability: 0.9201260175, unavailability: 0.0798739825, mean_performance: inf,
      deficiency: inf, conditional_mean: 0.6381151297572}
  - args: [evaluate, --set, 'system.relay_network.sinks=[c9]', --demand, '0.8']
    expect: {availability: 0.81007488, unavailability: 0.18992512, mean_performance: inf,
      deficiency: inf, conditional_mean: 0.7616896571339}
    printed: {availability: 0.81}
  - args: [evaluate, --set, 'system.relay_network.sinks=[c10]', --demand, '0.8']
    expect: {availability: 0.84114, unavailability: 0.15886, mean_performance: inf, deficiency: inf,
      conditional_mean: 0.7529210357372}
    printed: {availability: 0.841}
  - args: [evaluate, --set, 'system.relay_network.sinks=[c8]']
    expect: {availability: 0.9291563745, unavailability: 0.0708436255, mean_performance: inf,
      deficiency: null, conditional_mean: 0.6405839094203}
    printed: {conditional_mean: 0.641}
  - args: [evaluate, --set, 'system.relay_network.sinks=[c9]']
    expect: {availability: 0.94672934321, unavailability: 0.05327065679, mean_performance: inf,
      deficiency: null, conditional_mean: 0.8055147715335}
    printed: {conditional_mean: 0.806}
  - args: [evaluate, --set, 'system.relay_network.sinks=[c10]']
    expect: {availability: 0.92237504688, unavailability: 0.07762495312, mean_performance: inf,
      deficiency: null, conditional_mean: 0.7795006697391}
    printed: {conditional_mean: 0.78}
---
name: Data network with lines 2, 3, 6, 7, 11, 14, 15 replaced
type: time
unit: s
elements:  # a level says which lines out of the node work; 0 is none
  node1: {states: {0: 0.04, 1: 0.85, 2: 0.05, 3: 0.03, 4: 0.02, 5: 0.01}}
  node2: {states: {0: 0.02, 1: 0.65, 2: 0.16, 3: 0.05, 4: 0.01, 5: 0.05, 6: 0.02, 7: 0.04}}
  node3: {states: {0: 0.05, 1: 0.85, 2: 0.06, 3: 0.04}}
  node4: {states: {0: 0.05, 1: 0.75, 2: 0.03, 3: 0.06, 4: 0.02, 5: 0.01, 6: 0.01, 7: 0.07}}
  node5: {states: {0: 0.04, 1: 0.85, 2: 0.04, 3: 0.07}}
  node6: {states: {0: 0.04, 1: 0.84, 2: 0.06, 3: 0.06}}
  node7: {states: {0: 0.03, 1: 0.7, 2: 0.25, 3: 0.02}}
system:
  relay_network:
    source: c1
    sinks: [c8, c9, c10]
    transmitters:  # one per line, since each line has its own time
      - {at: c1, element: node1, delay: 0.2, reach: {1: [c2], 2: [c2], 4: [c2]}}
      - {at: c1, element: node1, delay: 0.15, reach: {1: [c3], 2: [c3], 3: [c3], 5: [c3]}}  # new
      - {at: c1, element: node1, delay: 0.3, reach: {1: [c4], 3: [c4]}}  # new
      - {at: c2, element: node2, delay: 0.45, reach: {1: [c4], 2: [c4], 3: [c4], 5: [c4]}}
      - {at: c2, element: node2, delay: 0.55, reach: {1: [c6], 2: [c6], 4: [c6], 6: [c6]}}
      - {at: c2, element: node2, delay: 0.4, reach: {1: [c8], 3: [c8], 4: [c8], 7: [c8]}}  # new
      - {at: c3, element: node3, delay: 0.2, reach: {1: [c4], 2: [c4]}}  # new
      - {at: c3, element: node3, delay: 0.12, reach: {1: [c5], 3: [c5]}}
      - {at: c4, element: node4, delay: 0.33, reach: {1: [c6], 2: [c6], 3: [c6], 5: [c6]}}
      - {at: c4, element: node4, delay: 0.12, reach: {1: [c7], 2: [c7], 4: [c7], 6: [c7]}}
      - {at: c4, element: node4, delay: 0.45, reach: {1: [c10], 3: [c10], 4: [c10], 7: [c10]}}  # new
      - {at: c5, element: node5, delay: 0.37, reach: {1: [c6], 2: [c6]}}
      - {at: c5, element: node5, delay: 0.18, reach: {1: [c7], 3: [c7]}}
      - {at: c6, element: node6, delay: 0.12, reach: {1: [c8], 2: [c8]}}  # new
      - {at: c6, element: node6, delay: 0.13, reach: {1: [c9], 3: [c9]}}  # new
      - {at: c7, element: node7, delay: 0.73, reach: {1: [c9], 2: [c9]}}
      - {at: c7, element: node7, delay: 0.6, reach: {1: [c10], 3: [c10]}}
