source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 8.6, Table 8.10, cost limit 160
runs:
  - args: [evaluate]
    expect: {availability: 0.9528559858147, unavailability: 0.04714401418526, mean_performance: inf,
      deficiency: null, conditional_mean: 210.8211808646, cost: 160}
    printed: {conditional_mean: 210.82}
  - args: [evaluate, --demand, '{below: 300}']
    expect: {availability: 0.9511314827163, unavailability: 0.04886851728372, mean_performance: inf,
      deficiency: inf, conditional_mean: 210.6404661844, cost: 160}
    printed: {availability: 0.951}
---
name: Versions chosen for a deadline of 300 and a budget of 160
type: time
elements:
  a1: {performance: 17, reliability: 0.71, cost: 5}
  a3: {performance: 20, reliability: 0.85, cost: 7}
  a4: {performance: 32, reliability: 0.89, cost: 8}
  b1: {performance: 28, reliability: 0.82, cost: 11}
  b2: {performance: 55, reliability: 0.82, cost: 8}
  b4: {performance: 55, reliability: 0.9, cost: 10}
  b5: {performance: 58, reliability: 0.93, cost: 16}
  c2: {performance: 20, reliability: 0.8, cost: 3}
  c3: {performance: 38, reliability: 0.86, cost: 4}
  c5: {performance: 48, reliability: 0.9, cost: 5}
  c6: {performance: 50, reliability: 0.94, cost: 4}
  c8: {performance: 63, reliability: 0.98, cost: 6}
  d2: {performance: 10, reliability: 0.85, cost: 16}
  d3: {performance: 20, reliability: 0.93, cost: 17}
  d4: {performance: 32, reliability: 0.97, cost: 17}
  e1: {performance: 30, reliability: 0.7, cost: 5}
  e3: {performance: 40, reliability: 0.8, cost: 11}
  e4: {performance: 65, reliability: 0.8, cost: 7}
blocks:
  step1:
    software: {k: 1, versions: [a3, a4, a1], concurrency: 1}
  step2:
    software: {k: 2, versions: [b4, b5, b2, b1], concurrency: 2}
  step3:
    software: {k: 3, versions: [c8, c5, c6, c3, c2], concurrency: 4}
  step4:
    software: {k: 2, versions: [d3, d2, d4], concurrency: 1}
  step5:
    software: {k: 1, versions: [e4, e1, e3], concurrency: 3}
system:
  series: [step1, step2, step3, step4, step5]
