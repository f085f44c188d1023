# Levitin, The Universal Generating Function in Reliability Analysis and Optimization, example 6.13.
# Five units vote on whether a target is there. Which weights and which threshold make the
# decision right most often? Only the ratios of the weights matter, so whole numbers will do.
name: Weights and threshold for five voting units
system:
  voting:
    threshold: {choose: {between: [0, 1], step: 0.005}}
    units:
      - {weight: &weight {choose: {between: [0, 200], step: 1}},
         false_accept: 0.02, false_reject: 0.15, abstain: {if_true: 0.2, if_false: 0.08}}
      - {weight: *weight,
         false_accept: 0.06, false_reject: 0.18}
      - {weight: *weight,
         false_accept: 0.07, false_reject: 0.07, abstain: 0.05}
      - {weight: *weight,
         false_accept: 0.08, false_reject: 0.12, abstain: 0.16}
      - {weight: *weight,
         false_accept: 0.18, false_reject: 0.16, abstain: 0.12}
optimize: {maximize: availability}
