source: 0.1 + 0.7 is 0.8
runs:
  - args: [evaluate]
    expect: {availability: 0.72}
---
elements:
  a: {performance: 0.1, availability: 0.9}
  b: {performance: 0.7, availability: 0.8}
system: {parallel: [a, b]}
demand: 0.8
