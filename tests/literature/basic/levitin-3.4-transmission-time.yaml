source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 3.4, with the measures of section 3.3
runs:
  - args: [evaluate, --distribution]
    expect: {availability: 0.916, unavailability: 0.084, mean_performance: inf, deficiency: inf,
      conditional_mean: 2.200873362445, distribution: {1.8: 0.7, 3.5: 0.216, 4: 0.056,
        inf: 0.028}}
  - args: [evaluate, --demand, '{below: 3.5}']
    expect: {availability: 0.7, unavailability: 0.3, mean_performance: inf, deficiency: inf,
      conditional_mean: 1.8}
  - args: [evaluate, --set, 'elements.direct.states={1.8: 0.7, 4: 0.3}', --demand, '{2:
        0.4, 3.5: 0.6}', --distribution]
    expect: {availability: 0.8296, unavailability: 0.1704, mean_performance: 2.352, deficiency: 0.222,
      conditional_mean: 2.065573770492, by_demand: [{demand: 2, probability: 0.4,
          availability: 0.7, unavailability: 0.3, deficiency: 0.492}, {demand: 3.5,
          probability: 0.6, availability: 0.916, unavailability: 0.084, deficiency: 0.042}],
      distribution: {1.8: 0.7, 3.5: 0.216, 4: 0.084}}
---
name: Data sent directly or through a middle server
type: time
unit: s
elements:
  first_hop: {performance: 1.5, availability: 0.9}
  second_hop: {performance: 2, availability: 0.8}
  direct: {states: {1.8: 0.7, 4: 0.2, .inf: 0.1}}
system:
  parallel:
    - series: [first_hop, second_hop]
    - direct
demand: 3.5
