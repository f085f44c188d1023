source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 6.18
runs:
  - args: [evaluate]
    expect: {availability: 0.9648, unavailability: 0.0352}
  - args: [evaluate, --set, system.voting.prior=0]
    expect: {availability: 0.9988, unavailability: 0.0012}
  - args: [evaluate, --set, system.voting.prior=1]
    expect: {availability: 0.9308, unavailability: 0.0692}
---
name: Two units with a weight for each answer
system:
  voting:
    threshold: 0.6
    prior: 0.5
    units:
      - {weight: {accept: 4, reject: 2}, false_accept: 0.02, false_reject: 0.02, abstain: 0.01}
      - {weight: {accept: 1, reject: 3}, false_accept: 0.02, false_reject: 0.05, abstain: 0.02}
