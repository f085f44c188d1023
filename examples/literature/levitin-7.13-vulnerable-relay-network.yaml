# Levitin, The Universal Generating Function in Reliability Analysis and Optimization, example 7.13.
# The equal relays of example 7.11 go to nodes 1 to 7, so that a signal from node 1 arrives at 8, 9
# and 10. Now a node can be destroyed, with all that stands at it.
# Other setting: --set elements.relay.count=14.
name: Relays at vulnerable nodes of a network
elements:   # at 7 a relay lets every level of the catalog through
  relay: {performance: 7, count: 6}
catalog:   # what a relay at each node gets through to: a level picks an entry of `reach`
  from1: {states: {0: 0.04, 1: 0.75, 2: 0.1, 3: 0.08, 4: 0.02, 5: 0.01}}
  from2: {states: {0: 0.02, 1: 0.65, 2: 0.08, 3: 0.05, 4: 0.08, 5: 0.05, 6: 0.02, 7: 0.05}}
  from3: {states: {0: 0.05, 1: 0.85, 2: 0.06, 3: 0.04}}
  from4: {states: {0: 0.05, 1: 0.62, 2: 0.08, 3: 0.06, 4: 0.02, 5: 0.05, 6: 0.05, 7: 0.07}}
  from5: {states: {0: 0.06, 1: 0.83, 2: 0.04, 3: 0.07}}
  from6: {states: {0: 0.04, 1: 0.8, 2: 0.06, 3: 0.1}}
  from7: {states: {0: 0.03, 1: 0.6, 2: 0.35, 3: 0.02}}
system:
  relay_network:
    source: 1
    sinks: [8, 9, 10]
    transmitters:
      - choose:
          place: [relay]
          into:   # a transmitter for each relay at the node
            - at: 1
              element: {min: [$item, from1]}
              reach: {1: [2, 3, 4], 2: [2, 3], 3: [3, 4], 4: [2], 5: [3]}
            - at: 2
              element: {min: [$item, from2]}
              reach: {1: [4, 6, 8], 2: [4, 6], 3: [4, 8], 4: [6, 8], 5: [4], 6: [6], 7: [8]}
            - at: 3
              element: {min: [$item, from3]}
              reach: {1: [4, 5], 2: [4], 3: [5]}
            - at: 4
              element: {min: [$item, from4]}
              reach: {1: [6, 7, 10], 2: [6, 7], 3: [6, 10], 4: [7, 10], 5: [6], 6: [7], 7: [10]}
            - at: 5
              element: {min: [$item, from5]}
              reach: {1: [6, 7], 2: [6], 3: [7]}
            - at: 6
              element: {min: [$item, from6]}
              reach: {1: [8, 9], 2: [8], 3: [9]}
            - at: 7
              element: {min: [$item, from7]}
              reach: {1: [9, 10], 2: [9], 3: [10]}
      # These nodes may stay empty.
      - {at: 2, element: [], reach: {}}
      - {at: 3, element: [], reach: {}}
      - {at: 4, element: [], reach: {}}
      - {at: 5, element: [], reach: {}}
      - {at: 6, element: [], reach: {}}
      - {at: 7, element: [], reach: {}}
ccgs:
  node1: {members: [from1], probability: 0.1}
  node2: {members: [from2], probability: 0.1}
  node3: {members: [from3], probability: 0.1}
  node4: {members: [from4], probability: 0.1}
  node5: {members: [from5], probability: 0.1}
  node6: {members: [from6], probability: 0.1}
  node7: {members: [from7], probability: 0.1}
optimize: {maximize: availability}
