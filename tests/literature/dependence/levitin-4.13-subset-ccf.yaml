source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 4.13
runs:
  - args: [evaluate, --distribution]
    expect: {availability: 0.879111, unavailability: 0.120889, mean_performance: 5.257173666667,
      deficiency: 0.3399583333333, conditional_mean: 5.679245283019, distribution: {
        0: 0.041543, 3.333333333333: 0.079346, 5: 0.281979, 6: 0.597132}}
  - args: [evaluate, --demand, '3']
    expect: {availability: 0.958457, unavailability: 0.041543, mean_performance: 5.257173666667,
      deficiency: 0.124629, conditional_mean: 5.48503862632}
  - args: [evaluate, --set, elements.twin.reliability=0.99, --distribution]
    expect: {availability: 0.8747535951, unavailability: 0.1252464049, mean_performance: 5.236872837367,
      deficiency: 0.3483762358333, conditional_mean: 5.669044490332, distribution: {
        0: 0.0418896683, 3.333333333333: 0.0833567366, 5: 0.2895045219, 6: 0.5852490732}}
---
name: Two of three parallel elements fail alone or together
type: task-shared
elements:
  e1: {performance: 5, reliability: 0.8}
  twin: {performance: 5, count: 2}
  e4: {performance: 10, reliability: 0.97}
system:
  series:
    - parallel: [e1, twin]
    - e4
ccgs:
  twins: {members: [twin], subsets: [0.1, 0.05]}
demand: 5
