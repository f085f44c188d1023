source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 6.10, Table 6.15, configuration A
runs:
  - args: [evaluate]
    expect: {availability: 0.9544500366023, unavailability: 0.04554996339772, modes: {closed: {
          availability: 0.9409350989032, unavailability: 0.0590649010968, mean_performance: 6.336701729729,
          deficiency: 0.1951239309297, conditional_mean: 6.627982272576}, open: {
          availability: 0.9679649743014, unavailability: 0.03203502569864, mean_performance: 0.08633237618126,
          deficiency: 0.08312887361139, conditional_mean: 0.0}}}
  - args: [evaluate, --demand, '{closed: 7, open: 0.1}']
    expect: {availability: 0.7393153670067, unavailability: 0.2606846329933, modes: {closed: {
          availability: 0.510665759712, unavailability: 0.489334240288, mean_performance: 6.336701729729,
          deficiency: 1.146915266258, conditional_mean: 7.947032352941}, open: {
          availability: 0.9679649743014, unavailability: 0.03203502569864, mean_performance: 0.08633237618126,
          deficiency: 0.08312887361139, conditional_mean: 0.0}}}
    printed: {availability: 0.739}
  - args: [evaluate, --demand, '{closed: 10, open: 3}']
    expect: {availability: 0.4990472233901, unavailability: 0.5009527766099, modes: {closed: {
          availability: 0, unavailability: 1, mean_performance: 6.336701729729,
          deficiency: 3.663298270271, conditional_mean: null}, open: {availability: 0.9980944467802,
          unavailability: 0.001905553219756, mean_performance: 0.08633237618126,
          deficiency: 0.002608199215969, conditional_mean: 0.07815644857825}}}
  - args: [evaluate, --demand, '{closed: 10, open: 2.9}']
    expect: {availability: 0.4958488790938, unavailability: 0.5041511209062, modes: {closed: {
          availability: 0, unavailability: 1, mean_performance: 6.336701729729,
          deficiency: 3.663298270271, conditional_mean: null}, open: {availability: 0.9916977581875,
          unavailability: 0.00830224181248, mean_performance: 0.08633237618126,
          deficiency: 0.003438423397217, conditional_mean: 0.05930985629669}}}
    printed: {availability: 0}
---
name: Ten valves, configuration A
type: switch-flow
elements:
  v1:  {performance: 2, closes: 0.86, opens: 0.82}
  v2:  {performance: 2, closes: 0.92, opens: 0.88}
  v3:  {performance: 2.5, closes: 0.95, opens: 0.89}
  v4:  {performance: 2.5, closes: 0.95, opens: 0.89}
  v5:  {performance: 3, closes: 0.9, opens: 0.86}
  v6:  {performance: 3, closes: 0.9, opens: 0.86}
  v7:  {performance: 4, closes: 0.87, opens: 0.83}
  v8:  {performance: 4, closes: 0.84, opens: 0.8}
  v9:  {performance: 5, closes: 0.87, opens: 0.81}
  v10: {performance: 5, closes: 0.82, opens: 0.8}
system:
  series:
    - parallel: [v9, v10]
    - parallel:
        - series: [v5, v6]
        - series:
            - parallel: [v3, v4]
            - parallel:
                - series: [v1, v2]
                - v7
                - v8
demand: {closed: 5, open: 0.1}
