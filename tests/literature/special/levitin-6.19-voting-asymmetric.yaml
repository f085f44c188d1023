source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 6.19, asymmetric system
runs:
  - args: [evaluate]
    expect: {availability: 0.9535503860183, unavailability: 0.04644961398168}
    printed: {availability: 0.954}
  - args: [evaluate, --set, system.voting.prior=0]
    expect: {availability: 0.9583913059191, unavailability: 0.0416086940809}
    printed: {availability: 0.958}
  - args: [evaluate, --set, system.voting.prior=1]
    expect: {availability: 0.9487094661175, unavailability: 0.05129053388247}
    printed: {availability: 0.949}
---
name: Five units, a weight for each answer
system:
  voting:
    threshold: 0.3
    prior: 0.5
    units:
      - {weight: {accept: 0.372, reject: 0.402}, false_accept: 0.224, false_reject: 0.287,
         abstain: {if_true: 0.025, if_false: 0.209}}
      - {weight: {accept: 0.124, reject: 1.796}, false_accept: 0.243, false_reject: 0.219,
         abstain: {if_true: 0.106, if_false: 0.077}}
      - {weight: {accept: 0.031, reject: 2.848}, false_accept: 0.208, false_reject: 0.103,
         abstain: {if_true: 0.197, if_false: 0.073}}
      - {weight: {accept: 2.693, reject: 0.526}, false_accept: 0, false_reject: 0.197,
         abstain: {if_true: 0.014, if_false: 0.249}}
      - {weight: {accept: 0.65, reject: 0.557}, false_accept: 0.204, false_reject: 0.133,
         abstain: {if_true: 0.067, if_false: 0.168}}
