source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 6.21, P0 = 0.5
runs:
  - args: [evaluate]
    expect: {availability: 0.9149580526255, unavailability: 0.0850419473745, details: {
        mean_decision_time: 35.31008552623}}
  - args: [evaluate, --set, system.voting.prior=0]
    expect: {availability: 0.89997291032, unavailability: 0.10002708968, details: {mean_decision_time: 33.49116944}}
  - args: [evaluate, --set, system.voting.prior=1]
    expect: {availability: 0.929943194931, unavailability: 0.070056805069, details: {mean_decision_time: 37.12900161245}}
---
name: Six timed units tuned for a prior of 0.5
system:
  voting:
    threshold: 0.5
    prior: 0.5
    units:
      - {weight: {accept: 2.281, reject: 0.017}, false_accept: 0.22, false_reject: 0.29,
         abstain: {if_true: 0.12, if_false: 0.31}, time: 10}
      - {weight: {accept: 0.36, reject: 2.367}, false_accept: 0.35, false_reject: 0.103,
         abstain: {if_true: 0.3, if_false: 0.07}, time: 12}
      - {weight: {accept: 0.189, reject: 0.497}, false_accept: 0.24, false_reject: 0.22,
         abstain: {if_true: 0.15, if_false: 0.08}, time: 38}
      - {weight: {accept: 1.561, reject: 0.017}, false_accept: 0.1, false_reject: 0.2,
         abstain: {if_true: 0.01, if_false: 0.05}, time: 48}
      - {weight: {accept: 0.566, reject: 0.635}, false_accept: 0.08, false_reject: 0.15,
         abstain: {if_true: 0.07, if_false: 0.1}, time: 55}
      - {weight: {accept: 0.034, reject: 1.475}, false_accept: 0.08, false_reject: 0.1,
         abstain: {if_true: 0.05, if_false: 0.01}, time: 70}
