source: two-terminal reliability benchmark, links up with probability 0.9
runs:
  - args: [evaluate]
    expect: {availability: 0.975644995285}
    printed: {availability: 0.975644995}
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
  l25: {availability: 0.9}
  l26: {availability: 0.9}
  l27: {availability: 0.9}
  l28: {availability: 0.9}
  l29: {availability: 0.9}
  l30: {availability: 0.9}
  l31: {availability: 0.9}
  l32: {availability: 0.9}
  l33: {availability: 0.9}
  l34: {availability: 0.9}
  l35: {availability: 0.9}
  l36: {availability: 0.9}
  l37: {availability: 0.9}
  l38: {availability: 0.9}
  l39: {availability: 0.9}
  l40: {availability: 0.9}
  l41: {availability: 0.9}
  l42: {availability: 0.9}
  l43: {availability: 0.9}
  l44: {availability: 0.9}
  l45: {availability: 0.9}
  l46: {availability: 0.9}
  l47: {availability: 0.9}
  l48: {availability: 0.9}
  l49: {availability: 0.9}
  l50: {availability: 0.9}
  l51: {availability: 0.9}
  l52: {availability: 0.9}
  l53: {availability: 0.9}
  l54: {availability: 0.9}
  l55: {availability: 0.9}
  l56: {availability: 0.9}
  l57: {availability: 0.9}
  l58: {availability: 0.9}
  l59: {availability: 0.9}
  l60: {availability: 0.9}
system:
  network:
    source: n0_0
    sinks: [n5_5]
    links:
    - [n0_0, n1_0, l1]
    - [n0_0, n0_1, l2]
    - [n1_0, n2_0, l3]
    - [n1_0, n1_1, l4]
    - [n2_0, n3_0, l5]
    - [n2_0, n2_1, l6]
    - [n3_0, n4_0, l7]
    - [n3_0, n3_1, l8]
    - [n4_0, n5_0, l9]
    - [n4_0, n4_1, l10]
    - [n5_0, n5_1, l11]
    - [n0_1, n1_1, l12]
    - [n0_1, n0_2, l13]
    - [n1_1, n2_1, l14]
    - [n1_1, n1_2, l15]
    - [n2_1, n3_1, l16]
    - [n2_1, n2_2, l17]
    - [n3_1, n4_1, l18]
    - [n3_1, n3_2, l19]
    - [n4_1, n5_1, l20]
    - [n4_1, n4_2, l21]
    - [n5_1, n5_2, l22]
    - [n0_2, n1_2, l23]
    - [n0_2, n0_3, l24]
    - [n1_2, n2_2, l25]
    - [n1_2, n1_3, l26]
    - [n2_2, n3_2, l27]
    - [n2_2, n2_3, l28]
    - [n3_2, n4_2, l29]
    - [n3_2, n3_3, l30]
    - [n4_2, n5_2, l31]
    - [n4_2, n4_3, l32]
    - [n5_2, n5_3, l33]
    - [n0_3, n1_3, l34]
    - [n0_3, n0_4, l35]
    - [n1_3, n2_3, l36]
    - [n1_3, n1_4, l37]
    - [n2_3, n3_3, l38]
    - [n2_3, n2_4, l39]
    - [n3_3, n4_3, l40]
    - [n3_3, n3_4, l41]
    - [n4_3, n5_3, l42]
    - [n4_3, n4_4, l43]
    - [n5_3, n5_4, l44]
    - [n0_4, n1_4, l45]
    - [n0_4, n0_5, l46]
    - [n1_4, n2_4, l47]
    - [n1_4, n1_5, l48]
    - [n2_4, n3_4, l49]
    - [n2_4, n2_5, l50]
    - [n3_4, n4_4, l51]
    - [n3_4, n3_5, l52]
    - [n4_4, n5_4, l53]
    - [n4_4, n4_5, l54]
    - [n5_4, n5_5, l55]
    - [n0_5, n1_5, l56]
    - [n1_5, n2_5, l57]
    - [n2_5, n3_5, l58]
    - [n3_5, n4_5, l59]
    - [n4_5, n5_5, l60]
