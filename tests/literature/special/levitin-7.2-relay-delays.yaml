source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 7.2
runs:
  - args: [evaluate, --distribution]
    expect: {availability: 0.692, unavailability: 0.308, mean_performance: inf, deficiency: null,
      conditional_mean: 0.2445086705202, distribution: {0.1: 0.3, 0.3: 0.32, 0.6: 0.072,
        inf: 0.308}}
  - args: [evaluate, --demand, '0.05']
    expect: {availability: 0, unavailability: 1, mean_performance: inf, deficiency: inf,
      conditional_mean: null}
  - args: [evaluate, --demand, '0.1']
    expect: {availability: 0.3, unavailability: 0.7, mean_performance: inf, deficiency: inf,
      conditional_mean: 0.1}
  - args: [evaluate, --demand, '0.3']
    expect: {availability: 0.62, unavailability: 0.38, mean_performance: inf, deficiency: inf,
      conditional_mean: 0.2032258064516}
  - args: [evaluate, --demand, '0.6']
    expect: {availability: 0.692, unavailability: 0.308, mean_performance: inf, deficiency: inf,
      conditional_mean: 0.2445086705202}
  - args: [evaluate, --set, system.relay_line.delays.e2=0.7, --distribution]
    expect: {availability: 0.692, unavailability: 0.308, mean_performance: inf, deficiency: null,
      conditional_mean: 0.3924855491329, distribution: {0.1: 0.3, 0.6: 0.36, 0.8: 0.032,
        inf: 0.308}}
---
name: Three relays with delays
type: time
elements:  # a level is how many nodes ahead the relay reaches
  e1: {states: {0: 0.1, 1: 0.2, 2: 0.4, 3: 0.3}}
  e2: {performance: 1, availability: 0.8}
  e3: {performance: 1, availability: 0.9}
system:
  relay_line:
    nodes: [[e1], [], [e2, e3]]
    delays: {e1: 0.1, e2: 0.2, e3: 0.5}
