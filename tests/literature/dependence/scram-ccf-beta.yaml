source: SCRAM benchmark
runs:
  - args: [evaluate, --distribution]
    expect: {unavailability: 0.04308037306122, distribution: {0.0: 0.04308037306122, 1.0: 0.9569196269388}}
---
elements:
  P1: {unavailability: 0.1}
  P2: {unavailability: 0.1}
  P3: {unavailability: 0.1}
  V1: {unavailability: 0.1}
  V2: {unavailability: 0.1}
  V3: {unavailability: 0.1}
system:
  max:
  - min: [V1, P1]
  - min: [V2, P2]
  - min: [V3, P3]
ccgs:
  group1:
    members: [P1, P2, P3]
    beta: 0.2
  group2:
    members: [V1, V2, V3]
    beta: 0.2
