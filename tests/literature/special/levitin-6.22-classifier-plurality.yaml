source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 6.22, plurality rule
runs:
  - args: [evaluate]
    expect: {availability: 0.9304666666667, unavailability: 0.06953333333333}
    printed: {availability: 0.9305}
  - args: [evaluate, --set, 'system.classifier.priors=[1, 0, 0]']
    expect: {availability: 0.94, unavailability: 0.06}
  - args: [evaluate, --set, 'system.classifier.priors=[0, 1, 0]']
    expect: {availability: 0.9626, unavailability: 0.0374}
  - args: [evaluate, --set, 'system.classifier.priors=[0, 0, 1]']
    expect: {availability: 0.8888, unavailability: 0.1112}
---
name: Two classifiers, the heaviest class wins
system:
  classifier:
    rule: plurality
    units:
      - weight: 2
        confusion:
          - [0.94, 0.02, 0.04]
          - [0.01, 0.95, 0.02]
          - [0.06, 0.05, 0.85]
      - weight: 1
        confusion:
          - [0.68, 0.30, 0.01]
          - [0.30, 0.63, 0.05]
          - [0.01, 0.01, 0.97]
