# Levitin, The Universal Generating Function in Reliability Analysis and Optimization, example 6.21.
# Six units answer one after another, and the decision falls once the rest cannot change it.
# Which weights are right most often, with a mean decision time of at most 35? The threshold can
# stay at one half, since changing it is the same as scaling all the weights for accepting.
# The book's P0 is 1 - prior. Other settings: --set system.voting.prior=0.5, or 0.7.
name: Weights for a quick decision
system:
  voting:
    threshold: 0.5
    prior: 0.3
    units:
      - {weight: &weights {accept: &weight {choose: {between: [0, 300], step: 1}}, reject: *weight}, time: 10,
         false_accept: 0.22, false_reject: 0.29, abstain: {if_true: 0.12, if_false: 0.31}}
      - {weight: *weights, time: 12,
         false_accept: 0.35, false_reject: 0.103, abstain: {if_true: 0.3, if_false: 0.07}}
      - {weight: *weights, time: 38,
         false_accept: 0.24, false_reject: 0.22, abstain: {if_true: 0.15, if_false: 0.08}}
      - {weight: *weights, time: 48,
         false_accept: 0.1, false_reject: 0.2, abstain: {if_true: 0.01, if_false: 0.05}}
      - {weight: *weights, time: 55,
         false_accept: 0.08, false_reject: 0.15, abstain: {if_true: 0.07, if_false: 0.1}}
      - {weight: *weights, time: 70,
         false_accept: 0.08, false_reject: 0.1, abstain: {if_true: 0.05, if_false: 0.01}}
optimize: {maximize: availability}
require:
  details.mean_decision_time: {at_most: 35}
