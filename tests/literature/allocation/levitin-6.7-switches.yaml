source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 6.7, formulation 1, Table 6.13
runs:
  - args: [optimize]
    expect: {feasible: true, optimal: true, objective: 0.9776383025849, result: {modes: {
          closed: {unavailability: 0.01433215813039}, open: {unavailability: 0.03039123669976}}}}
    printed: {objective: 0.978}
---
name: Electronic switches
type: switch-time
catalog:
  a1: {open_time: 5.8, close_time: 3, opens: 0.81, closes: 0.76}
  a2: {open_time: 4.6, close_time: 3.3, opens: 0.85, closes: 0.79}
  a3: {open_time: 4.5, close_time: 3.5, opens: 0.86, closes: 0.75}
  a4: {open_time: 4, close_time: 3.1, opens: 0.84, closes: 0.76}
  b1: {open_time: 1.8, close_time: 1.2, opens: 0.84, closes: 0.78}
  b2: {open_time: 1.81, close_time: 1.3, opens: 0.86, closes: 0.72}
  b3: {open_time: 1.85, close_time: 1.1, opens: 0.89, closes: 0.7}
  c1: {open_time: 2, close_time: 1.9, opens: 0.82, closes: 0.8}
  c2: {open_time: 2.1, close_time: 1.92, opens: 0.87, closes: 0.81}
  c3: {open_time: 2.1, close_time: 1.89, opens: 0.89, closes: 0.73}
  d1: {open_time: 3.6, close_time: 3.3, opens: 0.85, closes: 0.78}
  d2: {open_time: 4, close_time: 2.8, opens: 0.87, closes: 0.77}
system:
  series:
    - parallel: [{choose: {from: [a1, a2, a3, a4], min: 1, max: 8}}]
    - parallel: [{choose: {from: [b1, b2, b3], min: 1, max: 8}}]
    - parallel: [{choose: {from: [c1, c2, c3], min: 1, max: 8}}]
    - parallel: [{choose: {from: [d1, d2], min: 1, max: 8}}]
demand: {closed: 5, open: 5}
optimize: {maximize: availability}
