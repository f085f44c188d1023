# Levitin, The Universal Generating Function in Reliability Analysis and Optimization, example 6.19.
# Five units with one weight each, to compare with levitin-6.19-voting-asymmetric.yaml.
name: One weight for each unit
system:
  voting:
    threshold: {choose: {between: [0, 1], step: 0.005}}
    units:
      - {weight: &weight {choose: {between: [0, 200], step: 1}},
         false_accept: 0.224, false_reject: 0.287, abstain: {if_true: 0.025, if_false: 0.209}}
      - {weight: *weight,
         false_accept: 0.243, false_reject: 0.219, abstain: {if_true: 0.106, if_false: 0.077}}
      - {weight: *weight,
         false_accept: 0.208, false_reject: 0.103, abstain: {if_true: 0.197, if_false: 0.073}}
      - {weight: *weight,
         false_accept: 0, false_reject: 0.197, abstain: {if_true: 0.014, if_false: 0.249}}
      - {weight: *weight,
         false_accept: 0.204, false_reject: 0.133, abstain: {if_true: 0.067, if_false: 0.168}}
optimize: {maximize: availability}
