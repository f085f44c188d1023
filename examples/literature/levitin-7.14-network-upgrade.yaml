# Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
# example 7.14.
# Replace some of a network's 17 lines by faster ones, at the least cost, so that a signal from
# node 1 is likely enough to arrive at 8, 9 and 10 in time.
name: Faster lines for a network
type: time
unit: s
elements:   # a level says which of the lines out of the node work
  node1: {states: {0: 0.04, 1: 0.85, 2: 0.05, 3: 0.03, 4: 0.02, 5: 0.01}}
  node2: {states: {0: 0.02, 1: 0.65, 2: 0.16, 3: 0.05, 4: 0.01, 5: 0.05, 6: 0.02, 7: 0.04}}
  node3: {states: {0: 0.05, 1: 0.85, 2: 0.06, 3: 0.04}}
  node4: {states: {0: 0.05, 1: 0.75, 2: 0.03, 3: 0.06, 4: 0.02, 5: 0.01, 6: 0.01, 7: 0.07}}
  node5: {states: {0: 0.04, 1: 0.85, 2: 0.04, 3: 0.07}}
  node6: {states: {0: 0.04, 1: 0.84, 2: 0.06, 3: 0.06}}
  node7: {states: {0: 0.03, 1: 0.7, 2: 0.25, 3: 0.02}}
catalog:   # the price of each new line; it adds nothing to the node's level
  line1: {performance: 0, cost: 1.2}
  line2: {performance: 0, cost: 1.4}
  line3: {performance: 0, cost: 1}
  line4: {performance: 0, cost: 1.8}
  line5: {performance: 0, cost: 1.9}
  line6: {performance: 0, cost: 0.5}
  line7: {performance: 0, cost: 0.7}
  line8: {performance: 0, cost: 0.8}
  line9: {performance: 0, cost: 2.1}
  line10: {performance: 0, cost: 0.6}
  line11: {performance: 0, cost: 2}
  line12: {performance: 0, cost: 1.1}
  line13: {performance: 0, cost: 0.8}
  line14: {performance: 0, cost: 2.2}
  line15: {performance: 0, cost: 1.8}
  line16: {performance: 0, cost: 1.3}
  line17: {performance: 0, cost: 2.3}
system:
  relay_network:
    source: 1
    sinks: [8, 9, 10]
    transmitters:   # one for each line
      - choose:
          one_of:
            keep: &line1 {at: 1, element: node1, delay: 0.2, reach: {1: [2], 2: [2], 4: [2]}}
            replace: {<<: *line1, element: {sum: [node1, line1]}, delay: 0.1}
      - choose:
          one_of:
            keep: &line2 {at: 1, element: node1, delay: 0.34, reach: {1: [3], 2: [3], 3: [3], 5: [3]}}
            replace: {<<: *line2, element: {sum: [node1, line2]}, delay: 0.15}
      - choose:
          one_of:
            keep: &line3 {at: 1, element: node1, delay: 0.52, reach: {1: [4], 3: [4]}}
            replace: {<<: *line3, element: {sum: [node1, line3]}, delay: 0.3}
      - choose:
          one_of:
            keep: &line4 {at: 2, element: node2, delay: 0.45, reach: {1: [4], 2: [4], 3: [4], 5: [4]}}
            replace: {<<: *line4, element: {sum: [node2, line4]}, delay: 0.18}
      - choose:
          one_of:
            keep: &line5 {at: 2, element: node2, delay: 0.55, reach: {1: [6], 2: [6], 4: [6], 6: [6]}}
            replace: {<<: *line5, element: {sum: [node2, line5]}, delay: 0.25}
      - choose:
          one_of:
            keep: &line6 {at: 2, element: node2, delay: 0.84, reach: {1: [8], 3: [8], 4: [8], 7: [8]}}
            replace: {<<: *line6, element: {sum: [node2, line6]}, delay: 0.4}
      - choose:
          one_of:
            keep: &line7 {at: 3, element: node3, delay: 0.29, reach: {1: [4], 2: [4]}}
            replace: {<<: *line7, element: {sum: [node3, line7]}, delay: 0.2}
      - choose:
          one_of:
            keep: &line8 {at: 3, element: node3, delay: 0.12, reach: {1: [5], 3: [5]}}
            replace: {<<: *line8, element: {sum: [node3, line8]}, delay: 0.06}
      - choose:
          one_of:
            keep: &line9 {at: 4, element: node4, delay: 0.33, reach: {1: [6], 2: [6], 3: [6], 5: [6]}}
            replace: {<<: *line9, element: {sum: [node4, line9]}, delay: 0.13}
      - choose:
          one_of:
            keep: &line10 {at: 4, element: node4, delay: 0.12, reach: {1: [7], 2: [7], 4: [7], 6: [7]}}
            replace: {<<: *line10, element: {sum: [node4, line10]}, delay: 0.06}
      - choose:
          one_of:
            keep: &line11 {at: 4, element: node4, delay: 0.7, reach: {1: [10], 3: [10], 4: [10], 7: [10]}}
            replace: {<<: *line11, element: {sum: [node4, line11]}, delay: 0.45}
      - choose:
          one_of:
            keep: &line12 {at: 5, element: node5, delay: 0.37, reach: {1: [6], 2: [6]}}
            replace: {<<: *line12, element: {sum: [node5, line12]}, delay: 0.18}
      - choose:
          one_of:
            keep: &line13 {at: 5, element: node5, delay: 0.18, reach: {1: [7], 3: [7]}}
            replace: {<<: *line13, element: {sum: [node5, line13]}, delay: 0.1}
      - choose:
          one_of:
            keep: &line14 {at: 6, element: node6, delay: 0.39, reach: {1: [8], 2: [8]}}
            replace: {<<: *line14, element: {sum: [node6, line14]}, delay: 0.12}
      - choose:
          one_of:
            keep: &line15 {at: 6, element: node6, delay: 0.34, reach: {1: [9], 3: [9]}}
            replace: {<<: *line15, element: {sum: [node6, line15]}, delay: 0.13}
      - choose:
          one_of:
            keep: &line16 {at: 7, element: node7, delay: 0.73, reach: {1: [9], 2: [9]}}
            replace: {<<: *line16, element: {sum: [node7, line16]}, delay: 0.53}
      - choose:
          one_of:
            keep: &line17 {at: 7, element: node7, delay: 0.6, reach: {1: [10], 3: [10]}}
            replace: {<<: *line17, element: {sum: [node7, line17]}, delay: 0.23}
demand: 1.0
optimize: {minimize: cost}
require:
  availability: {at_least: 0.85}
