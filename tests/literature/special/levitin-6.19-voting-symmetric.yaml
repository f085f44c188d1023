source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 6.19, symmetric system
runs:
  - args: [evaluate]
    expect: {availability: 0.9363663392628, unavailability: 0.06363366073717}
    printed: {availability: 0.936}
  - args: [evaluate, --set, system.voting.prior=0]
    expect: {availability: 0.9271375252709, unavailability: 0.07286247472907}
    printed: {availability: 0.927}
  - args: [evaluate, --set, system.voting.prior=1]
    expect: {availability: 0.9455951532547, unavailability: 0.05440484674527}
    printed: {availability: 0.946}
  - args: [evaluate, --set, system.voting.threshold=0]
    expect: {availability: 0.4999997551585, unavailability: 0.5000002448415}
  - args: [evaluate, --set, system.voting.threshold=1]
    expect: {availability: 0.6720717074262, unavailability: 0.3279282925738}
---
name: Five units, one weight each
system:
  voting:
    threshold: 0.48
    prior: 0.5
    units:
      - {weight: 1.155, false_accept: 0.224, false_reject: 0.287,
         abstain: {if_true: 0.025, if_false: 0.209}}
      - {weight: 1.763, false_accept: 0.243, false_reject: 0.219,
         abstain: {if_true: 0.106, if_false: 0.077}}
      - {weight: 1.915, false_accept: 0.208, false_reject: 0.103,
         abstain: {if_true: 0.197, if_false: 0.073}}
      - {weight: 3.04, false_accept: 0, false_reject: 0.197,
         abstain: {if_true: 0.014, if_false: 0.249}}
      - {weight: 2.128, false_accept: 0.204, false_reject: 0.133,
         abstain: {if_true: 0.067, if_false: 0.168}}
