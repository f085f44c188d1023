source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 4.15
runs:
  - args: [evaluate, --distribution]
    expect: {availability: 0.7225344, unavailability: 0.2774656, mean_performance: 2.5705152,
      deficiency: 0.51936896, conditional_mean: 3.508418367347, distribution: {
        0: 0.24190336, 1: 0.03556224, 2: 0.1999872, 3: 0.2239488, 4: 0.02985984,
        5: 0.26873856}}
    printed: {availability: 0.723}
  - args: [evaluate, --demand, '4']
    expect: {availability: 0.2985984, unavailability: 0.7014016, mean_performance: 2.5705152,
      deficiency: 1.69822336, conditional_mean: 4.9}
  - args: [evaluate, --set, type=task-shared, --demand, '1', --distribution]
    expect: {availability: 0.7225344, unavailability: 0.2774656, mean_performance: 1.445871908571,
      deficiency: 0.24916096, conditional_mean: 1.961937408892, distribution: {
        0: 0.24190336, 0.6666666666667: 0.00653184, 0.75: 0.00290304, 0.8333333333333: 0.02612736,
        1: 0.01513728, 1.2: 0.0496512, 1.333333333333: 0.00746496, 1.428571428571: 0.12773376,
        1.5: 0.01907712, 1.714285714286: 0.00331776, 1.875: 0.20155392, 2.222222222222: 0.02985984,
        2.5: 0.26873856}}
---
name: Two components in series with total common cause failures
elements:
  e1: {performance: 1, availability: 0.9}
  e2: {performance: 2, availability: 0.8}
  e3: {performance: 2, availability: 0.72}
  e4: {performance: 2, availability: 0.9}
  e5: {performance: 3, availability: 0.8}
blocks:
  first: {parallel: [e1, e2, e3]}
  second: {parallel: [e4, e5]}
system:
  series: [first, second]
ccgs:
  cause1: {members: [e1, e2], probability: 0.1}
  cause2: {members: [second], probability: 0.2}
demand: 2
