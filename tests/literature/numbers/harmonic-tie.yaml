source: seven speeds of 0.7 in series are 0.1
runs:
  - args: [evaluate]
    expect: {availability: 0.4782969}
---
type: task-shared
elements:
  a: {performance: 0.7, availability: 0.9, count: 7}
system: {series: [a]}
demand: 0.1
