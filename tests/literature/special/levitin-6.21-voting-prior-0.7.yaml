source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 6.21, P0 = 0.3
runs:
  - args: [evaluate]
    expect: {availability: 0.9344682340368, unavailability: 0.0655317659632, details: {
        mean_decision_time: 34.9939928874}}
    printed: {availability: 0.9345}
  - args: [evaluate, --set, system.voting.prior=0]
    expect: {availability: 0.84768796632, unavailability: 0.15231203368, details: {mean_decision_time: 46.01380016}}
    printed: {availability: 0.8477}
  - args: [evaluate, --set, system.voting.prior=1]
    expect: {availability: 0.971659777344, unavailability: 0.028340222656, details: {mean_decision_time: 30.271218342}}
    printed: {availability: 0.97166}
---
name: Six timed units tuned for a prior of 0.7
system:
  voting:
    threshold: 0.45
    prior: 0.7
    units:
      - {weight: {accept: 1.688, reject: 0.019}, false_accept: 0.22, false_reject: 0.29,
         abstain: {if_true: 0.12, if_false: 0.31}, time: 10}
      - {weight: {accept: 0.334, reject: 2.597}, false_accept: 0.35, false_reject: 0.103,
         abstain: {if_true: 0.3, if_false: 0.07}, time: 12}
      - {weight: {accept: 0.204, reject: 1.243}, false_accept: 0.24, false_reject: 0.22,
         abstain: {if_true: 0.15, if_false: 0.08}, time: 38}
      - {weight: {accept: 1.967, reject: 0.019}, false_accept: 0.1, false_reject: 0.2,
         abstain: {if_true: 0.01, if_false: 0.05}, time: 48}
      - {weight: {accept: 0.909, reject: 0.019}, false_accept: 0.08, false_reject: 0.15,
         abstain: {if_true: 0.07, if_false: 0.1}, time: 55}
      - {weight: {accept: 0.26, reject: 0.742}, false_accept: 0.08, false_reject: 0.1,
         abstain: {if_true: 0.05, if_false: 0.01}, time: 70}
