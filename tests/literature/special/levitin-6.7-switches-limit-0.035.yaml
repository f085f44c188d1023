source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 6.7, Table 6.13, design for Q* = 0.035
runs:
  - args: [evaluate]
    expect: {availability: 0.9653458514002, unavailability: 0.03465414859982, modes: {closed: {
          availability: 0.9655119938248, unavailability: 0.03448800617523, mean_performance: inf,
          deficiency: null, conditional_mean: 3.000550857817}, open: {availability: 0.9651797089756,
          unavailability: 0.03482029102441, mean_performance: inf, deficiency: null,
          conditional_mean: 2.076496821937}}}
    printed: {availability: 0.965}
  - args: [evaluate, --demand, '{closed: 5, open: 5}']
    expect: {availability: 0.9574883987028, unavailability: 0.0425116012972, modes: {closed: {
          availability: 0.9655119938248, unavailability: 0.03448800617523, mean_performance: inf,
          deficiency: inf, conditional_mean: 3.000550857817}, open: {availability: 0.9494648035808,
          unavailability: 0.05053519641917, mean_performance: inf, deficiency: inf,
          conditional_mean: 2.01486789166}}}
---
name: Four banks of switches, fastest with failures up to 0.035
type: switch-time
elements:
  c1_v1: {close_time: 3, open_time: 5.8, closes: 0.76, opens: 0.81, count: 4}
  c1_v3: {close_time: 3.5, open_time: 4.5, closes: 0.75, opens: 0.86}
  c1_v4: {close_time: 3.1, open_time: 4, closes: 0.76, opens: 0.84}
  c2_v3: {close_time: 1.1, open_time: 1.85, closes: 0.7, opens: 0.89, count: 3}
  c3_v2: {close_time: 1.92, open_time: 2.1, closes: 0.81, opens: 0.87, count: 3}
  c4_v2: {close_time: 2.8, open_time: 4, closes: 0.77, opens: 0.87, count: 5}
system:
  series:
    - parallel: [c1_v1, c1_v3, c1_v4]
    - parallel: [c2_v3]
    - parallel: [c3_v2]
    - parallel: [c4_v2]
