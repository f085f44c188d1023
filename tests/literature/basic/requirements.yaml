source: a figure exactly on its limit passes, whatever the last bit of rounding
runs:
  - args: [check]
    expect: {passed: true}
  - args: [check, --demand, '20']
    exit: 1
    expect: {passed: false, availability: 0.72}
  - args: [evaluate, --demand, '20']
    expect: {passed: false}
---
elements:
  a: {performance: 10, availability: 0.9}
  b: {performance: 10, availability: 0.8}
system: {parallel: [a, b]}
demand: 10
require:
  availability: {at_least: 0.98}
  deficiency: {at_most: 0.2}
