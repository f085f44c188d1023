source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 6.31, Table 6.31, Figure 6.32A
runs:
  - args: [evaluate, --distribution]
    expect: {availability: 0.7970032051414, unavailability: 0.2029967948586, mean_performance: 420.4229795051,
      deficiency: 19.39632184293, distribution: {0: 0.014486692793, 100: 0.063491435414,
        200: 0.1250186666516, 300: 0.131228583254, 400: 0.1694116742898, 500: 0.158809106173,
        600: 0.3375538414246}}
  - args: [structure]
    expect: {paths: [[c3, c6, c9], [c1, c2, c4, c6, c9], [c3, c6, c7, c8, c10], [c1, c2,
          c4, c6, c7, c8, c10]], cuts: [[c6], [c1, c3], [c2, c3], [c3, c4], [c7,
          c9], [c8, c9], [c9, c10]], irrelevant: [c5]}
---
name: Sliding window of 3 over ten two-state elements
elements:
  c1:  {performance: 200, reliability: 0.87}
  c2:  {performance: 200, reliability: 0.9}
  c3:  {performance: 400, reliability: 0.83}
  c4:  {performance: 300, reliability: 0.95}
  c5:  {performance: 100, reliability: 0.92}
  c6:  {performance: 400, reliability: 0.89}
  c7:  {performance: 100, reliability: 0.8}
  c8:  {performance: 200, reliability: 0.85}
  c9:  {performance: 300, reliability: 0.82}
  c10: {performance: 200, reliability: 0.95}
system:
  sliding_window:
    size: 3
    of: [c1, c2, c3, c4, c5, c6, c7, c8, c9, c10]
demand: 250
