source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 2.5
runs:
  - args: [evaluate, --distribution]
    expect: {availability: 0.972055, unavailability: 0.027945, mean_performance: 0.972055,
      deficiency: null, conditional_mean: 1, distribution: {0: 0.027945, 1: 0.972055}}
  - args: [evaluate, --set, type=flow, --distribution]
    expect: {availability: 0.972055, unavailability: 0.027945, mean_performance: 1.526,
      deficiency: null, conditional_mean: 1.569870017643, distribution: {0: 0.027945,
        1: 0.41811, 2: 0.553945}}
---
name: Five two-state elements
type: flow-single-path
elements:
  x1: {reliability: 0.9}
  x2: {reliability: 0.8}
  x3: {reliability: 0.95}
  x4: {reliability: 0.7}
  x5: {reliability: 0.85}
blocks:
  x6: {parallel: [x1, x2]}
  x7: {series: [x6, x3]}
  x8: {series: [x4, x5]}
system:
  parallel: [x7, x8]
