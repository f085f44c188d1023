source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Examples 7.3, 7.6 and 7.7
runs:
  - args: [evaluate]
    expect: {availability: 0.6, unavailability: 0.4}
  - args: [evaluate, --set, ccgs.node1.probability=0]
    expect: {availability: 0.75, unavailability: 0.25}
  - args: [evaluate, --set, 'system.relay_line.nodes=[[relay.1], [relay.2]]', --set, ccgs.node1.probability=0]
    expect: {availability: 0.86, unavailability: 0.14}
  - args: [evaluate, --set, 'system.relay_line.nodes=[[relay.1], [relay.2]]', --set, 'ccgs={node1:
        {members: [relay.1], probability: 0.2}, node2: {members: [relay.2], probability:
        0.2}}']
    expect: {availability: 0.6304, unavailability: 0.3696}
---
name: Two like relays together on the first node
elements:
  relay: {states: {0: 0.1, 1: 0.4, 2: 0.5}, count: 2}
system:
  relay_line:
    nodes: [[relay], []]
ccgs:
  node1: {members: [relay], probability: 0.2}
