source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 6.14, weights tuned for fully available units
runs:
  - args: [evaluate]
    expect: {availability: 0.8152304687488, unavailability: 0.1847695312512}
    printed: {availability: 0.815}
  - args: [evaluate, --set, elements.unit1.availability=1, --set, elements.unit2.availability=1,
      --set, elements.unit3.availability=1, --set, elements.unit4.availability=1]
    expect: {availability: 0.89122425, unavailability: 0.10877575}
    printed: {availability: 0.891}
---
name: Four voting units that can be out of service
elements:
  unit1: {availability: 0.76}
  unit2: {availability: 0.8}
  unit3: {availability: 0.82}
  unit4: {availability: 0.78}
system:
  voting:
    threshold: 0.58
    units:
      - {weight: 2.759, false_accept: 0, false_reject: 0.35,
         abstain: {if_true: 0, if_false: 0.35}, needs: unit1}
      - {weight: 0.172, false_accept: 0.34, false_reject: 0.23, abstain: 0.1, needs: unit2}
      - {weight: 3.06, false_accept: 0.11, false_reject: 0.36,
         abstain: {if_true: 0.06, if_false: 0.07}, needs: unit3}
      - {weight: 4.009, false_accept: 0.3, false_reject: 0.07,
         abstain: {if_true: 0, if_false: 0.12}, needs: unit4}
