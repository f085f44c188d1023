source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 6.7, Table 6.13, design for Q* = 0.05
runs:
  - args: [evaluate]
    expect: {availability: 0.9519121637692, unavailability: 0.04808783623085, modes: {closed: {
          availability: 0.9538159615623, unavailability: 0.04618403843772, mean_performance: inf,
          deficiency: null, conditional_mean: 3.00000898814}, open: {availability: 0.950008365976,
          unavailability: 0.04999163402398, mean_performance: inf, deficiency: null,
          conditional_mean: 1.996570787342}}}
    printed: {availability: 0.952}
  - args: [evaluate, --demand, '{closed: 5, open: 5}']
    expect: {availability: 0.9498050847391, unavailability: 0.05019491526087, modes: {closed: {
          availability: 0.9538159615623, unavailability: 0.04618403843772, mean_performance: inf,
          deficiency: inf, conditional_mean: 3.00000898814}, open: {availability: 0.945794207916,
          unavailability: 0.05420579208402, mean_performance: inf, deficiency: inf,
          conditional_mean: 1.979623916936}}}
---
name: Four banks of switches, fastest with failures up to 0.05
type: switch-time
elements:
  c1_v1: {close_time: 3, open_time: 5.8, closes: 0.76, opens: 0.81, count: 7}
  c1_v3: {close_time: 3.5, open_time: 4.5, closes: 0.75, opens: 0.86, count: 6}
  c1_v4: {close_time: 3.1, open_time: 4, closes: 0.76, opens: 0.84}
  c2_v3: {close_time: 1.1, open_time: 1.85, closes: 0.7, opens: 0.89, count: 3}
  c3_v3: {close_time: 1.89, open_time: 2.1, closes: 0.73, opens: 0.89, count: 3}
  c4_v2: {close_time: 2.8, open_time: 4, closes: 0.77, opens: 0.87, count: 7}
system:
  series:
    - parallel: [c1_v1, c1_v3, c1_v4]
    - parallel: [c2_v3]
    - parallel: [c3_v3]
    - parallel: [c4_v2]
