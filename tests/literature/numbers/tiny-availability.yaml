source: the other tail keeps its digits too
runs:
  - args: [evaluate]
    expect: {availability: 1.183052186167e-271}
---
elements:
  a: {availability: 0.5, count: 900}
system: {series: [a]}
