source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 8.1
runs:
  - args: [evaluate, --distribution]
    expect: {availability: 0.7394317590528, unavailability: 0.2605682409472, mean_performance: inf,
      deficiency: null, conditional_mean: 44.53540920289, distribution: {28: 0.0780337152,
        32: 0.10924720128, 38: 0.02341011456, 40: 0.0173408256, 42: 0.141073809408,
        44: 0.02427715584, 46: 0.1740932186112, 50: 0.00520224768, 52: 0.0373056897024,
        54: 0.00956841984, 56: 0.026646921216, 58: 0.01399652352, 62: 0.019595132928,
        66: 0.00130056192, 68: 0.0135253794816, 72: 0.016636575744, 76: 0.0190922489856,
        82: 0.0040911962112, 84: 0.001049739264, 86: 0.002922283008, 98: 0.0010227990528,
        inf: 0.2605682409472}}
    printed: {availability: 0.739}
  - args: [evaluate, --demand, '{below: 50}']
    expect: {availability: 0.5674760404992, unavailability: 0.4325239595008, mean_performance: inf,
      deficiency: inf, conditional_mean: 39.23629045636}
    printed: {availability: 0.567, conditional_mean: 39.24}
  - args: [evaluate, --demand, '50']
    expect: {availability: 0.5726782881792, unavailability: 0.4273217118208, mean_performance: inf,
      deficiency: inf, conditional_mean: 39.33406871015}
---
name: Two software steps, each on its own hardware
type: time
elements:
  cpu1: {availability: 0.9, count: 2}
  cpu2: {availability: 0.8, count: 3}
  a1:   {performance: 6, reliability: 0.7}
  a2:   {performance: 12, reliability: 0.6}
  a3:   {performance: 10, reliability: 0.8}
  a4:   {performance: 18, reliability: 0.6}
  a5:   {performance: 14, reliability: 0.9}
  b1:   {performance: 10, reliability: 0.8}
  b2:   {performance: 16, reliability: 0.8}
  b3:   {performance: 12, reliability: 0.7}
blocks:
  step1:
    software: {k: 3, versions: [a1, a2, a3, a4, a5], hardware: [cpu1]}
  step2:
    software: {k: 2, versions: [b1, b2, b3], hardware: [cpu2]}
system:
  series: [step1, step2]
