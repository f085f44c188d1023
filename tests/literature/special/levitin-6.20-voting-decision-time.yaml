source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 6.20
runs:
  - args: [evaluate]
    expect: {availability: 0.997306, unavailability: 0.002694, details: {mean_decision_time: 2.1156}}
  - args: [evaluate, --set, system.voting.prior=0]
    expect: {availability: 0.99881, unavailability: 0.00119, details: {mean_decision_time: 2.078}}
  - args: [evaluate, --set, system.voting.prior=1]
    expect: {availability: 0.995802, unavailability: 0.004198, details: {mean_decision_time: 2.1532}}
---
name: Three units that answer at different times
system:
  voting:
    threshold: 0.6
    prior: 0.5
    units:
      - {weight: {accept: 5, reject: 3}, false_accept: 0.02, false_reject: 0.02,
         abstain: 0.01, time: 1}
      - {weight: {accept: 3, reject: 4}, false_accept: 0.02, false_reject: 0.05,
         abstain: 0.02, time: 2}
      - {weight: {accept: 2, reject: 3}, false_accept: 0.01, false_reject: 0.03, time: 4}
