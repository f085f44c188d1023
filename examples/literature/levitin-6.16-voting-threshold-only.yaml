# Levitin, The Universal Generating Function in Reliability Analysis and Optimization, example 6.16.
# The weights are those that are best with all four units in service. Which threshold is best for
# the units that are left? Take a unit out with --set elements.unit3.availability=0.
name: A threshold for the units in service
elements:
  unit1: {availability: 1}
  unit2: {availability: 1}
  unit3: {availability: 1}
  unit4: {availability: 1}
system:
  voting:
    threshold: {choose: {between: [0, 1], step: 0.001}}
    units:
      - {weight: 2.759, needs: unit1,
         false_accept: 0, false_reject: 0.35, abstain: {if_true: 0, if_false: 0.35}}
      - {weight: 0.172, needs: unit2,
         false_accept: 0.34, false_reject: 0.23, abstain: 0.1}
      - {weight: 3.06, needs: unit3,
         false_accept: 0.11, false_reject: 0.36, abstain: {if_true: 0.06, if_false: 0.07}}
      - {weight: 4.009, needs: unit4,
         false_accept: 0.3, false_reject: 0.07, abstain: {if_true: 0, if_false: 0.12}}
optimize: {maximize: availability}
