source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 6.22 with equal weights; priors and availability chosen
runs:
  - args: [evaluate]
    expect: {availability: 0.711421, unavailability: 0.288579}
  - args: [evaluate, --set, system.classifier.rule=threshold, --set, system.classifier.threshold=0.5]
    expect: {availability: 0.597645, unavailability: 0.402355}
---
name: Two classifiers of equal weight, one can be out
elements:
  camera: {availability: 0.9}
system:
  classifier:
    rule: plurality
    priors: [0.5, 0.3, 0.2]
    units:
      - weight: 1
        confusion:
          - [0.94, 0.02, 0.04]
          - [0.01, 0.95, 0.02]
          - [0.06, 0.05, 0.85]
      - weight: 1
        needs: camera
        confusion:
          - [0.68, 0.30, 0.01]
          - [0.30, 0.63, 0.05]
          - [0.01, 0.01, 0.97]
