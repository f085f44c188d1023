source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Examples 6.11 and 6.12
runs:
  - args: [evaluate]
    expect: {availability: 0.97945, unavailability: 0.02055}
  - args: [evaluate, --set, system.voting.prior=0]
    expect: {availability: 0.9796, unavailability: 0.0204}
  - args: [evaluate, --set, system.voting.prior=1]
    expect: {availability: 0.9793, unavailability: 0.0207}
  - args: [evaluate, --set, system.voting.threshold=0.625]
    expect: {availability: 0.97945, unavailability: 0.02055}
  - args: [evaluate, --set, system.voting.threshold=0.626]
    expect: {availability: 0.9648, unavailability: 0.0352}
---
name: Two voting units
system:
  voting:
    threshold: 0.6
    prior: 0.5
    units:
      - {weight: 5, false_accept: 0.02, false_reject: 0.02, abstain: 0.01}
      - {weight: 3, false_accept: 0.02, false_reject: 0.05, abstain: 0.02}
