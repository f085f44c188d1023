source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 4.16
runs:
  - args: [evaluate, --distribution]
    expect: {availability: 0.6932912, unavailability: 0.3067088, mean_performance: 5.290796256,
      deficiency: 1.219464976, conditional_mean: 7.178393771622, distribution: {
        0: 0.199742192, 2: 0.0068208, 3: 0.100145808, 5: 0.178310608, 6: 0.094588272,
        7: 0.031552, 8: 0.20279232, 9: 0.186048}}
  - args: [evaluate, --demand, '8']
    expect: {availability: 0.38884032, unavailability: 0.61115968, mean_performance: 5.290796256,
      deficiency: 2.895251744, conditional_mean: 8.478468899522}
  - args: [evaluate, --set, ccgs.impact.probability=0.25, --distribution]
    expect: {availability: 0.8734838, unavailability: 0.1265162, mean_performance: 6.792372564,
      deficiency: 0.471924994, conditional_mean: 7.59226050672, distribution: {
        0: 0.068132798, 2: 0.0144942, 3: 0.043889202, 5: 0.138106402, 6: 0.135069318,
        7: 0.067048, 8: 0.13790808, 9: 0.395352}}
  - args: [evaluate, --set, type=task-competing, --demand, '2', --distribution]
    expect: {availability: 0.653072, unavailability: 0.346928, mean_performance: 2.258786105018,
      deficiency: 0.4758117131636, conditional_mean: 3.124834349324, distribution: {
        0: 0.199742192, 1.333333333333: 0.018394128, 1.44: 0.08175168, 1.5: 0.00864,
        1.636363636364: 0.0384, 2.727272727273: 0.119952, 3.214285714286: 0.53312}}
---
name: Five elements behind nested protections
elements:
  e1: {performance: 4, availability: 0.9}
  e2: {performance: 3, availability: 0.95}
  e3: {performance: 2, availability: 0.8}
  e4: {performance: 5, availability: 0.85}
  e5: {states: {0: 0.02, 6: 0.18, 9: 0.8}}
system:
  series:
    - parallel:
        - series: [e1, e2]
        - e3
        - e4
    - e5
ccgs:
  impact:
    probability: 1
    protections:
      p1: {members: [e1, e2], vulnerability: 0.3}
      p2: {members: [e4], vulnerability: 0.4}
      p3: {members: [e4], vulnerability: 0.5}
      p4: {members: [e5], vulnerability: 0.2}
      p5: {members: [e1, e2, e3, e4, e5], vulnerability: 0.6}
demand: 5
