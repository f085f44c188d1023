# Levitin, The Universal Generating Function in Reliability Analysis and Optimization, example 6.19.
# Each unit has one weight for accepting and another for rejecting. The threshold can stay at one
# half, since changing it is the same as scaling all the weights for accepting.
name: A weight for each answer of each unit
system:
  voting:
    threshold: 0.5
    units:
      - {weight: &weights {accept: &weight {choose: {between: [0, 300], step: 1}}, reject: *weight},
         false_accept: 0.224, false_reject: 0.287, abstain: {if_true: 0.025, if_false: 0.209}}
      - {weight: *weights,
         false_accept: 0.243, false_reject: 0.219, abstain: {if_true: 0.106, if_false: 0.077}}
      - {weight: *weights,
         false_accept: 0.208, false_reject: 0.103, abstain: {if_true: 0.197, if_false: 0.073}}
      - {weight: *weights,
         false_accept: 0, false_reject: 0.197, abstain: {if_true: 0.014, if_false: 0.249}}
      - {weight: *weights,
         false_accept: 0.204, false_reject: 0.133, abstain: {if_true: 0.067, if_false: 0.168}}
optimize: {maximize: availability}
