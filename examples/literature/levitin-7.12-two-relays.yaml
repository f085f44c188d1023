# Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
# example 7.12.
# Two relays carry a signal from node 1 to node 3. A node can be destroyed with all that is at it:
# a small risk favours one relay at each node, a large one both at the source.
# The book gives formulas; the figures are chosen here.
name: Two relays at vulnerable nodes
elements:   # at 3 these let every level of the catalog through
  relay: {performance: 3, count: 2}
  node1: {performance: 3, availability: 0.9}
  node2: {performance: 3, availability: 0.9}
catalog:   # what a relay at each node gets through to: a level picks an entry of `reach`
  from1: {states: {0: 0.1, 1: 0.5, 2: 0.1, 3: 0.3}}
  from2: {availability: 0.9}
system:
  relay_network:
    source: 1
    sinks: [3]
    transmitters:
      choose:
        place: [relay]
        into:
          - {at: 1, element: {min: [$item, node1, from1]}, reach: {1: [2], 2: [3], 3: [2, 3]}}
          - {at: 2, element: {min: [$item, node2, from2]}, reach: {1: [3]}}
optimize: {maximize: availability}
