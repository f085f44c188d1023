source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 6.1, by equation (6.4)
runs:
  - args: [evaluate, --distribution]
    expect: {availability: 0.731025, unavailability: 0.268975, mean_performance: 11.3719425,
      deficiency: 0.904495, conditional_mean: 13.11403508772, distribution: {0: 0.0112575,
        2: 0.0072675, 4: 0.00514125, 6: 0.08570875, 7: 0.09540375, 8: 0.00969, 9: 0.05450625,
        10: 0.0171, 11: 0.00961875, 12: 0.1368, 13: 0.42215625, 15: 0.14535}}
---
name: The flow through a bridge as a formula
elements:
  e1: {states: {0: 0.1, 6: 0.6, 8: 0.3}}
  e2: {performance: 7, availability: 0.95}
  e3: {states: {0: 0.1, 4: 0.1, 6: 0.8}}
  e4: {states: {0: 0.05, 6: 0.2, 9: 0.75}}
  e5: {performance: 2, availability: 0.85}
system:
  formula: "min(e1, e3) + min(e2, e4) + min(abs(e1 - e3), abs(e2 - e4), e5) * ((e1 - e3) * (e2 - e4) < 0)"
demand: 10
