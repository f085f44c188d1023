source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 8.6, Table 8.9, cost limit 160
runs:
  - args: [evaluate]
    expect: {availability: 0.9200834474074, unavailability: 0.07991655259261, mean_performance: inf,
      deficiency: null, conditional_mean: 188.3422910444, cost: 159}
    printed: {conditional_mean: 188.34}
  - args: [evaluate, --demand, '{below: 250}']
    expect: {availability: 0.9127741814428, unavailability: 0.08722581855721, mean_performance: inf,
      deficiency: inf, conditional_mean: 187.783002721, cost: 159}
    printed: {availability: 0.913}
---
name: Versions chosen for a deadline of 250 and a budget of 160
type: time
elements:
  a1: {performance: 17, reliability: 0.71, cost: 5}
  a2: {performance: 10, reliability: 0.85, cost: 15}
  a3: {performance: 20, reliability: 0.85, cost: 7}
  b1: {performance: 28, reliability: 0.82, cost: 11}
  b4: {performance: 55, reliability: 0.9, cost: 10}
  b5: {performance: 58, reliability: 0.93, cost: 16}
  c1: {performance: 17, reliability: 0.8, cost: 4}
  c2: {performance: 20, reliability: 0.8, cost: 3}
  c3: {performance: 38, reliability: 0.86, cost: 4}
  c6: {performance: 50, reliability: 0.94, cost: 4}
  c7: {performance: 41, reliability: 0.98, cost: 9}
  d2: {performance: 10, reliability: 0.85, cost: 16}
  d3: {performance: 20, reliability: 0.93, cost: 17}
  d4: {performance: 32, reliability: 0.97, cost: 17}
  e1: {performance: 30, reliability: 0.7, cost: 5}
  e2: {performance: 54, reliability: 0.8, cost: 9}
  e4: {performance: 65, reliability: 0.8, cost: 7}
blocks:
  step1:
    software: {k: 1, versions: [a2, a3, a1], concurrency: 1}
  step2:
    software: {k: 2, versions: [b5, b4, b1], concurrency: 2}
  step3:
    software: {k: 3, versions: [c3, c7, c1, c6, c2], concurrency: 4}
  step4:
    software: {k: 2, versions: [d3, d2, d4], concurrency: 1}
  step5:
    software: {k: 1, versions: [e2, e1, e4], concurrency: 3}
system:
  series: [step1, step2, step3, step4, step5]
