source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 6.22, threshold rule
runs:
  - args: [evaluate]
    expect: {availability: 0.9133333333333, unavailability: 0.08666666666667}
    printed: {availability: 0.9133}
  - args: [evaluate, --set, 'system.classifier.priors=[0, 1, 0]']
    expect: {availability: 0.95, unavailability: 0.05}
  - args: [evaluate, --set, 'system.classifier.priors=[0, 0, 1]']
    expect: {availability: 0.85, unavailability: 0.15}
---
name: Two classifiers, a class needs over half of all weight
system:
  classifier:
    rule: threshold
    threshold: 0.5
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
