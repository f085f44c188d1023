# Levitin, The Universal Generating Function in Reliability Analysis and Optimization, example 6.16.
# The units of example 6.14 again, but now it is known which are in service, and the weights and
# the threshold are tuned for those. Take a unit out with --set elements.unit3.availability=0.
name: Weights and threshold for the units in service
elements:
  unit1: {availability: 1}
  unit2: {availability: 1}
  unit3: {availability: 1}
  unit4: {availability: 1}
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
