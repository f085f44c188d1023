source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Examples 6.14 and 6.15, Table 6.17
runs:
  - args: [evaluate]
    expect: {availability: 0.8456432829299, unavailability: 0.1543567170701}
    printed: {availability: 0.846}
  - args: [importance]
    expect: {importance: {unit1: {up: 0.862673418592, down: 0.79171452, birnbaum: 0.070958898592},
        unit2: {up: 0.8545055205624, down: 0.8101943324, birnbaum: 0.0443111881624},
        unit3: {up: 0.857413809856, down: 0.7920219936, birnbaum: 0.065391816256},
        unit4: {up: 0.857908673664, down: 0.8021568976, birnbaum: 0.055751776064}}}
---
name: Four voting units, weights tuned for their outages
elements:
  unit1: {availability: 0.76}
  unit2: {availability: 0.8}
  unit3: {availability: 0.82}
  unit4: {availability: 0.78}
system:
  voting:
    threshold: 0.4
    units:
      - {weight: 3.459, false_accept: 0, false_reject: 0.35,
         abstain: {if_true: 0, if_false: 0.35}, needs: unit1}
      - {weight: 1.541, false_accept: 0.34, false_reject: 0.23, abstain: 0.1, needs: unit2}
      - {weight: 2.444, false_accept: 0.11, false_reject: 0.36,
         abstain: {if_true: 0.06, if_false: 0.07}, needs: unit3}
      - {weight: 2.556, false_accept: 0.3, false_reject: 0.07,
         abstain: {if_true: 0, if_false: 0.12}, needs: unit4}
