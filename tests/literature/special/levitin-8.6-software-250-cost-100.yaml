source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 8.6, Table 8.9, cost limit 100
runs:
  - args: [evaluate]
    expect: {availability: 0.6326304901167, unavailability: 0.3673695098833, mean_performance: inf,
      deficiency: null, conditional_mean: 220.5230500509, cost: 100}
    printed: {conditional_mean: 220.52}
  - args: [evaluate, --demand, '{below: 250}']
    expect: {availability: 0.5981798489349, unavailability: 0.4018201510651, mean_performance: inf,
      deficiency: inf, conditional_mean: 217.7533255089, cost: 100}
    printed: {availability: 0.598}
---
name: Versions chosen for a deadline of 250 and a budget of 100
type: time
elements:
  a3: {performance: 20, reliability: 0.85, cost: 7}
  b1: {performance: 28, reliability: 0.82, cost: 11}
  b2: {performance: 55, reliability: 0.82, cost: 8}
  b4: {performance: 55, reliability: 0.9, cost: 10}
  c2: {performance: 20, reliability: 0.8, cost: 3}
  c4: {performance: 38, reliability: 0.9, cost: 6}
  c5: {performance: 48, reliability: 0.9, cost: 5}
  c6: {performance: 50, reliability: 0.94, cost: 4}
  d3: {performance: 20, reliability: 0.93, cost: 17}
  d4: {performance: 32, reliability: 0.97, cost: 17}
  e1: {performance: 30, reliability: 0.7, cost: 5}
  e4: {performance: 65, reliability: 0.8, cost: 7}
blocks:
  step1:
    software: {k: 1, versions: [a3], concurrency: 1}
  step2:
    software: {k: 2, versions: [b2, b4, b1], concurrency: 2}
  step3:
    software: {k: 3, versions: [c4, c5, c6, c2], concurrency: 4}
  step4:
    software: {k: 2, versions: [d4, d3], concurrency: 1}
  step5:
    software: {k: 1, versions: [e4, e1], concurrency: 3}
system:
  series: [step1, step2, step3, step4, step5]
