source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 6.7, Table 6.13, first design
runs:
  - args: [evaluate]
    expect: {availability: 0.9776383025849, unavailability: 0.02236169741508, modes: {closed: {
          availability: 0.9856678418696, unavailability: 0.01433215813039, mean_performance: inf,
          deficiency: inf, conditional_mean: 3.301392373693}, open: {availability: 0.9696087633002,
          unavailability: 0.03039123669976, mean_performance: inf, deficiency: inf,
          conditional_mean: 2.21302621873}}}
    printed: {availability: 0.978}
---
name: Four banks of switches, the most available design
type: switch-time
elements:
  c1_v2: {close_time: 3.3, open_time: 4.6, closes: 0.79, opens: 0.85, count: 3}
  c1_v3: {close_time: 3.5, open_time: 4.5, closes: 0.75, opens: 0.86}
  c2_v3: {close_time: 1.1, open_time: 1.85, closes: 0.7, opens: 0.89, count: 5}
  c3_v2: {close_time: 1.92, open_time: 2.1, closes: 0.81, opens: 0.87, count: 3}
  c4_v2: {close_time: 2.8, open_time: 4, closes: 0.77, opens: 0.87, count: 4}
system:
  series:
    - parallel: [c1_v2, c1_v3]
    - parallel: [c2_v3]
    - parallel: [c3_v2]
    - parallel: [c4_v2]
demand: {closed: 5, open: 5}
