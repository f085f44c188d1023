source: the complement of a typed decimal is exact
runs:
  - args: [evaluate]
    expect: {unavailability: 1.0e-24}
---
elements:
  a: {availability: 0.999999999999, count: 2}
system: {parallel: [a]}
