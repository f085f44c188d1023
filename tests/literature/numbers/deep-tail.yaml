source: a binomial tail far below the noise of an FFT
runs:
  - args: [evaluate]
    expect: {unavailability: 3.966330113563e-76}
---
elements:
  a: {performance: 5, unavailability: 0.02, count: 2000}
system: {parallel: [a]}
demand: 9000
