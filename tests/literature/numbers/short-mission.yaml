source: 1 - exp(-x) for tiny x
runs:
  - args: [evaluate]
    expect: {unavailability: 1.0e-30}
---
elements:
  a: {failure_rate: 1e-12, count: 2}
system: {parallel: [a]}
time: 0.001
