source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 7.8, Table 7.3, design for v = 0.3
runs:
  - args: [evaluate]
    expect: {availability: 0.2066038713386, unavailability: 0.7933961286614}
    printed: {availability: 0.207}
  - args: [evaluate, --set, ccgs.node1.probability=0, --set, ccgs.node4.probability=0,
      --set, ccgs.node5.probability=0, --set, ccgs.node7.probability=0, --set, ccgs.node8.probability=0,
      --set, ccgs.node9.probability=0, --set, ccgs.node10.probability=0, --set,
      ccgs.node11.probability=0]
    expect: {availability: 0.6480038777906, unavailability: 0.3519961222094}
    printed: {availability: 0.648}
  - args: [evaluate, --set, ccgs.node1.probability=0.06, --set, ccgs.node4.probability=0.06,
      --set, ccgs.node5.probability=0.06, --set, ccgs.node7.probability=0.06, --set,
      ccgs.node8.probability=0.06, --set, ccgs.node9.probability=0.06, --set, ccgs.node10.probability=0.06,
      --set, ccgs.node11.probability=0.06]
    expect: {availability: 0.541256063831, unavailability: 0.458743936169}
    printed: {availability: 0.541}
---
name: Thirteen relays placed for a node vulnerability of 0.3
elements:  # performance: how many nodes ahead it reaches
  e1:  {performance: 3, availability: 0.3}
  e2:  {performance: 4, availability: 0.35}
  e3:  {performance: 3, availability: 0.4}
  e4:  {performance: 2, availability: 0.45}
  e5:  {performance: 1, availability: 0.5}
  e6:  {performance: 1, availability: 0.55}
  e7:  {performance: 4, availability: 0.6}
  e8:  {performance: 3, availability: 0.65}
  e9:  {performance: 2, availability: 0.7}
  e10: {performance: 1, availability: 0.75}
  e11: {performance: 3, availability: 0.8}
  e12: {performance: 2, availability: 0.85}
  e13: {performance: 4, availability: 0.9}
system:
  relay_line:
    nodes:
      - [e13]
      - []
      - []
      - [e2]
      - [e11]
      - []
      - [e3, e4]
      - [e1, e6, e12]
      - [e5, e9]
      - [e7, e10]
      - [e8]
      - []
      - []
ccgs:
  node1:  {members: [e13], probability: 0.3}
  node4:  {members: [e2], probability: 0.3}
  node5:  {members: [e11], probability: 0.3}
  node7:  {members: [e3, e4], probability: 0.3}
  node8:  {members: [e1, e6, e12], probability: 0.3}
  node9:  {members: [e5, e9], probability: 0.3}
  node10: {members: [e7, e10], probability: 0.3}
  node11: {members: [e8], probability: 0.3}
