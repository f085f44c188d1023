source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 6.17, Table 6.23, B = 3
runs:
  - args: [evaluate]
    expect: {availability: 0.8427435276288, unavailability: 0.1572564723712}
    printed: {availability: 0.843}
  - args: [evaluate, --set, ccgs.site1.probability=0.5]
    expect: {availability: 0.813198264768, unavailability: 0.186801735232}
---
name: Five voting units at 3 sites
elements:
  unit1: {availability: 1}
  unit2: {availability: 1}
  unit3: {availability: 1}
  unit4: {availability: 1}
  unit5: {availability: 1}
system:
  voting:
    threshold: 0.564
    units:
      - {weight: 2.263, false_accept: 0.25, false_reject: 0.06,
         abstain: {if_true: 0.21, if_false: 0.27}, needs: unit1}
      - {weight: 2.514, false_accept: 0.06, false_reject: 0.15,
         abstain: {if_true: 0.23, if_false: 0.4}, needs: unit2}
      - {weight: 1.844, false_accept: 0.24, false_reject: 0.19,
         abstain: {if_true: 0.3, if_false: 0.08}, needs: unit3}
      - {weight: 1.034, false_accept: 0.26, false_reject: 0.24,
         abstain: {if_true: 0.2, if_false: 0.31}, needs: unit4}
      - {weight: 2.346, false_accept: 0.35, false_reject: 0.04,
         abstain: {if_true: 0.22, if_false: 0.13}, needs: unit5}
ccgs:
  site1: {members: [unit1, unit4], probability: 0.2}
  site2: {members: [unit2, unit3], probability: 0.2}
  site3: {members: [unit5], probability: 0.2}
