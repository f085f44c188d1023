source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 6.21, P0 = 0.7
runs:
  - args: [evaluate]
    expect: {availability: 0.9374925717001, unavailability: 0.06250742829985, details: {
        mean_decision_time: 34.99398356806}}
    printed: {availability: 0.9375}
  - args: [evaluate, --set, system.voting.prior=0]
    expect: {availability: 0.97977585984, unavailability: 0.02022414016, details: {mean_decision_time: 29.20514712}}
    printed: {availability: 0.9798}
  - args: [evaluate, --set, system.voting.prior=1]
    expect: {availability: 0.8388315660405, unavailability: 0.1611684339595, details: {
        mean_decision_time: 48.50126861355}}
---
name: Six timed units tuned for a prior of 0.3
system:
  voting:
    threshold: 0.76
    prior: 0.3
    units:
      - {weight: {accept: 1.958, reject: 0.018}, false_accept: 0.22, false_reject: 0.29,
         abstain: {if_true: 0.12, if_false: 0.31}, time: 10}
      - {weight: {accept: 0.018, reject: 2.24}, false_accept: 0.35, false_reject: 0.103,
         abstain: {if_true: 0.3, if_false: 0.07}, time: 12}
      - {weight: {accept: 0.37, reject: 0.564}, false_accept: 0.24, false_reject: 0.22,
         abstain: {if_true: 0.15, if_false: 0.08}, time: 38}
      - {weight: {accept: 2.487, reject: 0.3}, false_accept: 0.1, false_reject: 0.2,
         abstain: {if_true: 0.01, if_false: 0.05}, time: 48}
      - {weight: {accept: 1.005, reject: 0.388}, false_accept: 0.08, false_reject: 0.15,
         abstain: {if_true: 0.07, if_false: 0.1}, time: 55}
      - {weight: {accept: 0.176, reject: 0.476}, false_accept: 0.08, false_reject: 0.1,
         abstain: {if_true: 0.05, if_false: 0.01}, time: 70}
