source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 8.2, Tables 8.2 and 8.3
runs:
  - args: [evaluate]
    expect: {availability: 0.9209685565823, unavailability: 0.07903144341769, mean_performance: inf,
      deficiency: null, conditional_mean: 97.76265414264}
  - args: [evaluate, --demand, '{below: 82}']
    expect: {availability: 0.06685502772443, unavailability: 0.9331449722756, mean_performance: inf,
      deficiency: inf, conditional_mean: 81.0}
  - args: [evaluate, --demand, '{below: 120}']
    expect: {availability: 0.8718626701861, unavailability: 0.1281373298139, mean_performance: inf,
      deficiency: inf, conditional_mean: 95.81674407649}
---
name: Five software steps, each on its own hardware
type: time
elements:
  cpu1: {availability: 0.8, count: 3}
  cpu2: {availability: 0.95, count: 4}
  cpu3: {availability: 0.9, count: 2}
  cpu4: {availability: 0.85, count: 3}
  cpu5: {availability: 0.95, count: 2}
  a1:   {performance: 10, reliability: 0.86}
  a2:   {performance: 12, reliability: 0.77}
  a3:   {performance: 25, reliability: 0.98}
  a4:   {performance: 22, reliability: 0.93}
  a5:   {performance: 15, reliability: 0.91}
  b1:   {performance: 30, reliability: 0.85}
  b2:   {performance: 45, reliability: 0.92}
  c1:   {performance: 6, reliability: 0.87}
  c2:   {performance: 6, reliability: 0.94}
  c3:   {performance: 10, reliability: 0.98}
  d1:   {performance: 25, reliability: 0.95}
  d2:   {performance: 15, reliability: 0.85}
  d3:   {performance: 20, reliability: 0.85}
  e1:   {performance: 10, reliability: 0.68}
  e2:   {performance: 10, reliability: 0.79}
  e3:   {performance: 15, reliability: 0.9}
  e4:   {performance: 20, reliability: 0.9}
  e5:   {performance: 25, reliability: 0.94}
blocks:
  step1:
    software: {k: 3, versions: [a1, a2, a3, a4, a5], hardware: [cpu1], concurrency: {1: 2, 2: 4, 3: 5}}
  step2:
    software: {k: 1, versions: [b1, b2], hardware: [cpu2], concurrency: {1: 0, 2: 1, 3: 1, 4: 2}}
  step3:
    software: {k: 2, versions: [c1, c2, c3], hardware: [cpu3], concurrency: {1: 1, 2: 3}}
  step4:
    software: {k: 1, versions: [d1, d2, d3], hardware: [cpu4], concurrency: {1: 1, 2: 2, 3: 3}}
  step5:
    software: {k: 3, versions: [e1, e2, e3, e4, e5], hardware: [cpu5], concurrency: {1: 3, 2: 5}}
system:
  series: [step1, step2, step3, step4, step5]
