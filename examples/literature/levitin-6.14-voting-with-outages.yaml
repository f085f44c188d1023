# Levitin, The Universal Generating Function in Reliability Analysis and Optimization, example 6.14.
# A voting unit that is out of service abstains, and the others' weights stay as they are.
# Which weights and which threshold are best? For units that are always in service, see 6.16.
name: Weights and threshold for units that can be out of service
elements:
  unit1: {availability: 0.76}
  unit2: {availability: 0.8}
  unit3: {availability: 0.82}
  unit4: {availability: 0.78}
system:
  voting:
    threshold: {choose: {between: [0, 1], step: 0.005}}
    units:
      - {weight: &weight {choose: {between: [0, 200], step: 1}}, needs: unit1,
         false_accept: 0, false_reject: 0.35, abstain: {if_true: 0, if_false: 0.35}}
      - {weight: *weight, needs: unit2,
         false_accept: 0.34, false_reject: 0.23, abstain: 0.1}
      - {weight: *weight, needs: unit3,
         false_accept: 0.11, false_reject: 0.36, abstain: {if_true: 0.06, if_false: 0.07}}
      - {weight: *weight, needs: unit4,
         false_accept: 0.3, false_reject: 0.07, abstain: {if_true: 0, if_false: 0.12}}
optimize: {maximize: availability}
