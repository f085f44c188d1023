source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 6.5
runs:
  - args: [evaluate, --demand, '{closed: 2, open: 0.5}', --distribution]
    expect: {availability: 0.853274, unavailability: 0.146726, modes: {closed: {availability: 0.91,
          unavailability: 0.09, mean_performance: 3.3697, deficiency: 0.081477,
          conditional_mean: 3.5947, distribution: {0: 0.024318, 1.5: 0.065682, 2.5: 0.245882,
            4.0: 0.664118}}, open: {availability: 0.796548, unavailability: 0.203452,
          mean_performance: 0.4929, deficiency: 0.391174, conditional_mean: 0.0,
          distribution: {0: 0.796548, 1.5: 0.023452, 2.5: 0.174852, 4.0: 0.005148}}}}
  - args: [evaluate]
    expect: {availability: 0.886115, unavailability: 0.113885, modes: {closed: {availability: 0.975682,
          unavailability: 0.024318, mean_performance: 3.3697, deficiency: null,
          conditional_mean: 3.453686754496}, open: {availability: 0.796548, unavailability: 0.203452,
          mean_performance: 0.4929, deficiency: null, conditional_mean: 0.0}}}
  - args: [evaluate, --demand, '{closed: 2.5, open: 1.5}']
    expect: {availability: 0.865, unavailability: 0.135, modes: {closed: {availability: 0.91,
          unavailability: 0.09, mean_performance: 3.3697, deficiency: 0.126477,
          conditional_mean: 3.5947}, open: {availability: 0.82, unavailability: 0.18,
          mean_performance: 0.4929, deficiency: 0.187722, conditional_mean: 0.0429}}}
---
name: Three valves
type: switch-flow
elements:
  v1: {performance: 1.5, closes: 0.89, opens: 0.87}
  v2: {performance: 3.5, closes: 0.82, opens: 0.78}
  v3: {performance: 2.5, closes: 0.91, opens: 0.82}
system:
  parallel:
    - series: [v1, v2]
    - v3
