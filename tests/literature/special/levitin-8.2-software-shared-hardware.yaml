source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 8.2, Table 8.4
runs:
  - args: [evaluate]
    expect: {availability: 0.9173362889983, unavailability: 0.08266371100168, mean_performance: inf,
      deficiency: null, conditional_mean: 103.1772773723}
    printed: {availability: 0.917, conditional_mean: 103.18}
  - args: [evaluate, --demand, '{below: 100}']
    expect: {availability: 0.430552822579, unavailability: 0.569447177421, mean_performance: inf,
      deficiency: inf, conditional_mean: 89.03926533299}
  - args: [evaluate, --demand, '100']
    expect: {availability: 0.4510471471234, unavailability: 0.5489528528766, mean_performance: inf,
      deficiency: inf, conditional_mean: 89.53729055041}
---
name: Five software steps on shared hardware
type: time
elements:
  cpu: {availability: 0.9, count: 3}
  a1:  {performance: 10, reliability: 0.86}
  a2:  {performance: 12, reliability: 0.77}
  a3:  {performance: 25, reliability: 0.98}
  a4:  {performance: 22, reliability: 0.93}
  a5:  {performance: 15, reliability: 0.91}
  b1:  {performance: 30, reliability: 0.85}
  b2:  {performance: 45, reliability: 0.92}
  c1:  {performance: 6, reliability: 0.87}
  c2:  {performance: 6, reliability: 0.94}
  c3:  {performance: 10, reliability: 0.98}
  d1:  {performance: 25, reliability: 0.95}
  d2:  {performance: 15, reliability: 0.85}
  d3:  {performance: 20, reliability: 0.85}
  e1:  {performance: 10, reliability: 0.68}
  e2:  {performance: 10, reliability: 0.79}
  e3:  {performance: 15, reliability: 0.9}
  e4:  {performance: 20, reliability: 0.9}
  e5:  {performance: 25, reliability: 0.94}
blocks:
  step1:
    software: {k: 3, versions: [a1, a2, a3, a4, a5], hardware: [cpu], concurrency: {1: 2, 2: 4, 3: 5}}
  step2:
    software: {k: 1, versions: [b1, b2], hardware: [cpu], concurrency: {1: 0, 2: 1, 3: 1}}
  step3:
    software: {k: 2, versions: [c1, c2, c3], hardware: [cpu], concurrency: {1: 3, 2: 3, 3: 3}}
  step4:
    software: {k: 1, versions: [d1, d2, d3], hardware: [cpu], concurrency: {1: 1, 2: 2, 3: 3}}
  step5:
    software: {k: 3, versions: [e1, e2, e3, e4, e5], hardware: [cpu], concurrency: {1: 1, 2: 2, 3: 3}}
system:
  series: [step1, step2, step3, step4, step5]
