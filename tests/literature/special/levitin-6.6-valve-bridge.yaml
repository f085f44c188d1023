source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 6.6, flow valves
runs:
  - args: [evaluate, --distribution]
    expect: {availability: 0.9408869655205, unavailability: 0.05911303447948, modes: {closed: {
          availability: 0.9901428912182, unavailability: 0.009857108781788, mean_performance: 5.306287373582,
          deficiency: null, conditional_mean: 5.359112730743, distribution: {0: 0.009857108781788,
            1.5: 0.009714693919012, 2.5: 0.05941592567701, 2.7: 0.01511976730118,
            3: 0.07333242787171, 4.0: 0.071192504321, 4.5: 0.05125455309469, 5.5: 0.3475194434748,
            5.7: 0.0635173931159, 7.0: 0.2990761824429}}, open: {availability: 0.8916310398228,
          unavailability: 0.1083689601772, mean_performance: 0.3029901024698, deficiency: null,
          conditional_mean: 0.0, distribution: {0: 0.8916310398228, 1.5: 0.005406626468539,
            2.5: 0.04227003162215, 2.7: 2.27046691872e-05, 3: 0.05767224638835,
            4.0: 9.597417306048e-06, 4.5: 0.0003443996505344, 5.5: 0.00264265961939,
            5.7: 4.880427552e-07, 7.0: 2.06298975168e-07}}}}
  - args: [evaluate, --demand, '{closed: 7, open: 0}']
    expect: {availability: 0.5953536111329, unavailability: 0.4046463888671, modes: {closed: {
          availability: 0.2990761824429, unavailability: 0.7009238175571, mean_performance: 5.306287373582,
          deficiency: 1.693712626418, conditional_mean: 7.0}, open: {availability: 0.8916310398228,
          unavailability: 0.1083689601772, mean_performance: 0.3029901024698, deficiency: 0.3029901024698,
          conditional_mean: 0.0}}}
  - args: [evaluate, --demand, '{closed: 5, open: 2.5}']
    expect: {availability: 0.8247103584736, unavailability: 0.1752896415264, modes: {closed: {
          availability: 0.7101130190336, unavailability: 0.2898869809664, mean_performance: 5.306287373582,
          deficiency: 0.5100868882225, conditional_mean: 6.149639902273}, open: {
          availability: 0.9393076979135, unavailability: 0.06069230208649, mean_performance: 0.3029901024698,
          deficiency: 0.03747432849541, conditional_mean: 0.1211371087567}}}
---
name: Ten valves in a bridge
type: switch-flow
elements:
  v1:  {performance: 1.5, closes: 0.89, opens: 0.87}
  v2:  {performance: 3.5, closes: 0.82, opens: 0.78}
  v3:  {performance: 2.5, closes: 0.91, opens: 0.82}
  v4:  {performance: 3, closes: 0.85, opens: 0.82}
  v5:  {performance: 2.5, closes: 0.8, opens: 0.76}
  v6:  {performance: 3, closes: 0.8, opens: 0.78}
  v7:  {performance: 3, closes: 0.91, opens: 0.85}
  v8:  {performance: 4.5, closes: 0.84, opens: 0.79}
  v9:  {performance: 2.5, closes: 0.93, opens: 0.91}
  v10: {performance: 2.7, closes: 0.92, opens: 0.9}
blocks:
  upper_in:
    parallel:
      - series: [v1, v2]
      - v3
  lower_out:
    parallel: [v6, v7]
  diagonal:
    series:
      - parallel: [v8, v9]
      - v10
system:
  bridge: {in: [upper_in, v4], out: [v5, lower_out], link: diagonal}
