source: two-terminal reliability benchmark, links up with probability 0.9
runs:
  - args: [evaluate]
    expect: {availability: 0.975046349577}
---
type: flow-single-path
elements:
  l1: {availability: 0.9}
  l2: {availability: 0.9}
  l3: {availability: 0.9}
  l4: {availability: 0.9}
  l5: {availability: 0.9}
  l6: {availability: 0.9}
  l7: {availability: 0.9}
  l8: {availability: 0.9}
  l9: {availability: 0.9}
  l10: {availability: 0.9}
  l11: {availability: 0.9}
  l12: {availability: 0.9}
  l13: {availability: 0.9}
  l14: {availability: 0.9}
  l15: {availability: 0.9}
  l16: {availability: 0.9}
  l17: {availability: 0.9}
  l18: {availability: 0.9}
  l19: {availability: 0.9}
  l20: {availability: 0.9}
  l21: {availability: 0.9}
  l22: {availability: 0.9}
  l23: {availability: 0.9}
  l24: {availability: 0.9}
system:
  network:
    source: n0_0
    sinks: [n3_3]
    links:
    - [n0_0, n1_0, l1]
    - [n0_0, n0_1, l2]
    - [n1_0, n2_0, l3]
    - [n1_0, n1_1, l4]
    - [n2_0, n3_0, l5]
    - [n2_0, n2_1, l6]
    - [n3_0, n3_1, l7]
    - [n0_1, n1_1, l8]
    - [n0_1, n0_2, l9]
    - [n1_1, n2_1, l10]
    - [n1_1, n1_2, l11]
    - [n2_1, n3_1, l12]
    - [n2_1, n2_2, l13]
    - [n3_1, n3_2, l14]
    - [n0_2, n1_2, l15]
    - [n0_2, n0_3, l16]
    - [n1_2, n2_2, l17]
    - [n1_2, n1_3, l18]
    - [n2_2, n3_2, l19]
    - [n2_2, n2_3, l20]
    - [n3_2, n3_3, l21]
    - [n0_3, n1_3, l22]
    - [n1_3, n2_3, l23]
    - [n2_3, n3_3, l24]
