source: small probabilities keep their digits
runs:
  - args: [evaluate]
    expect: {unavailability: 1.000001e-30}
---
elements:
  a: {unavailability: 1e-9, count: 4}
  b: {unavailability: 1e-30}
system: {series: [{parallel: [a]}, b]}
