source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 6.6, electronic switches
runs:
  - args: [evaluate, --distribution]
    expect: {availability: 0.9408869655205, unavailability: 0.05911303447948, modes: {closed: {
          availability: 0.9901428912182, unavailability: 0.009857108781788, mean_performance: inf,
          deficiency: null, conditional_mean: 3.232249378872, distribution: {3: 0.68,
            3.5: 0.23296, 4: 0.0420784, 5: 0.03112886107411, 5.3: 0.0039756301441,
            inf: 0.009857108781788}}, open: {availability: 0.8916310398228, unavailability: 0.1083689601772,
          mean_performance: inf, deficiency: null, conditional_mean: 3.019284212264,
          distribution: {3: 0.866666018352, 3.5: 0.02025312997344, 4.5: 0.004711891497381,
            inf: 0.1083689601772}}}}
  - args: [evaluate, --demand, '{closed: 4, open: 3}']
    expect: {availability: 0.910852209176, unavailability: 0.089147790824, modes: {closed: {
          availability: 0.9550384, unavailability: 0.0449616, mean_performance: inf,
          deficiency: inf, conditional_mean: 3.166023062528}, open: {availability: 0.866666018352,
          unavailability: 0.133333981648, mean_performance: inf, deficiency: inf,
          conditional_mean: 3.0}}}
---
name: Ten switches in a bridge
type: switch-time
elements:
  s1:  {close_time: 3, open_time: 1.5, closes: 0.89, opens: 0.87}
  s2:  {close_time: 5, open_time: 3.5, closes: 0.82, opens: 0.78}
  s3:  {close_time: 3.5, open_time: 2.5, closes: 0.91, opens: 0.82}
  s4:  {close_time: 2.5, open_time: 3, closes: 0.85, opens: 0.82}
  s5:  {close_time: 3, open_time: 2.5, closes: 0.8, opens: 0.76}
  s6:  {close_time: 3, open_time: 3, closes: 0.8, opens: 0.78}
  s7:  {close_time: 4, open_time: 3, closes: 0.91, opens: 0.85}
  s8:  {close_time: 4, open_time: 4.5, closes: 0.84, opens: 0.79}
  s9:  {close_time: 5.3, open_time: 2.5, closes: 0.93, opens: 0.91}
  s10: {close_time: 5, open_time: 2.7, closes: 0.92, opens: 0.9}
blocks:
  upper_in:
    parallel:
      - series: [s1, s2]
      - s3
  lower_out:
    parallel: [s6, s7]
  diagonal:
    series:
      - parallel: [s8, s9]
      - s10
system:
  bridge: {in: [upper_in, s4], out: [s5, lower_out], link: diagonal}
