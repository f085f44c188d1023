source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 6.17, Table 6.23, B = 2
runs:
  - args: [evaluate]
    expect: {availability: 0.82439826816, unavailability: 0.17560173184}
    printed: {availability: 0.824}
  - args: [evaluate, --set, ccgs.site1.probability=0.5]
    expect: {availability: 0.7572355176, unavailability: 0.2427644824}
---
name: Five voting units at 2 sites
elements:
  unit1: {availability: 1}
  unit2: {availability: 1}
  unit3: {availability: 1}
  unit4: {availability: 1}
  unit5: {availability: 1}
system:
  voting:
    threshold: 0.553
    units:
      - {weight: 1.969, false_accept: 0.25, false_reject: 0.06,
         abstain: {if_true: 0.21, if_false: 0.27}, needs: unit1}
      - {weight: 2.563, false_accept: 0.06, false_reject: 0.15,
         abstain: {if_true: 0.23, if_false: 0.4}, needs: unit2}
      - {weight: 1.875, false_accept: 0.24, false_reject: 0.19,
         abstain: {if_true: 0.3, if_false: 0.08}, needs: unit3}
      - {weight: 1.531, false_accept: 0.26, false_reject: 0.24,
         abstain: {if_true: 0.2, if_false: 0.31}, needs: unit4}
      - {weight: 2.063, false_accept: 0.35, false_reject: 0.04,
         abstain: {if_true: 0.22, if_false: 0.13}, needs: unit5}
ccgs:
  site1: {members: [unit1, unit5], probability: 0.2}
  site2: {members: [unit2, unit3, unit4], probability: 0.2}
