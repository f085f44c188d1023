source: 'levels twelve orders apart: no dense grid, no merging by tolerance'
runs:
  - args: [evaluate]
    expect: {availability: 0.72}
---
elements:
  a: {performance: 1000000000, availability: 0.9}
  b: {performance: 0.001, availability: 0.8}
system: {parallel: [a, b]}
demand: 1000000000.001
