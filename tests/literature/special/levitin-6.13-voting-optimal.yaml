source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 6.13, Table 6.16
runs:
  - args: [evaluate]
    expect: {availability: 0.981565776, unavailability: 0.018434224}
    printed: {availability: 0.982}
  - args: [evaluate, --set, system.voting.prior=0.2]
    expect: {availability: 0.9813803136, unavailability: 0.0186196864}
---
name: Target identification by five units
system:
  voting:
    threshold: 0.412
    prior: 0.5
    units:
      - {weight: 2.4862, false_accept: 0.02, false_reject: 0.15,
         abstain: {if_true: 0.2, if_false: 0.08}}
      - {weight: 1.8784, false_accept: 0.06, false_reject: 0.18}
      - {weight: 2.4033, false_accept: 0.07, false_reject: 0.07, abstain: 0.05}
      - {weight: 1.6851, false_accept: 0.08, false_reject: 0.12, abstain: 0.16}
      - {weight: 1.547, false_accept: 0.18, false_reject: 0.16, abstain: 0.12}
