source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 7.4, Table 7.2
runs:
  - args: [evaluate]
    expect: {availability: 0.7231894669744, unavailability: 0.2768105330256}
    printed: {availability: 0.72319}
  - args: [evaluate, --set, 'system.relay_line.nodes=[[e13], [e6], [e5], [e1], [e12],
        [e3], [e11], [e2], [e8], [e7], [e4], [e9], [e10]]']
    expect: {availability: 0.59200697745, unavailability: 0.40799302255}
    printed: {availability: 0.59201}
---
name: Thirteen relays, gathered on five nodes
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
      - [e4, e9, e12]
      - []
      - [e13]
      - []
      - []
      - []
      - [e1, e3, e11]
      - []
      - []
      - [e2, e7, e8]
      - []
      - []
      - [e5, e6, e10]
