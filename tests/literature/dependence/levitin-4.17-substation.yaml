source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 4.17, configuration A
runs:
  - args: [evaluate, --distribution]
    expect: {availability: 0.8666820894412, unavailability: 0.1333179105588, mean_performance: 8.141471039401,
      deficiency: 0.5408673288806, conditional_mean: 9.248776354264, distribution: {
        0: 0.09074778317663, 2: 0.007745570295597, 3: 0.02906714502412, 4: 0.005757412062415,
        5: 0.2468752550792, 6: 0.01087985832033, 7: 0.03737345482055, 8: 0.1077928491786,
        9: 0.08033116607493, 10: 0.05978364484608, 11: 0.02667473399761, 12: 0.04507113786339,
        13: 0.08955610811996, 14: 0.1623438811406}}
  - args: [evaluate, --demand, '9']
    expect: {availability: 0.4637606720426, unavailability: 0.5362393279574, mean_performance: 8.141471039401,
      deficiency: 2.276819325213, conditional_mean: 12.05823768619}
---
name: Power substation in four separate places, partly indoors
elements:
  e1:  {performance: 2, availability: 0.92}
  e2:  {performance: 6, availability: 0.9}
  e3:  {performance: 6, availability: 0.95}
  e4:  {performance: 3, availability: 0.88}
  e5:  {performance: 5, availability: 0.95}
  e6:  {performance: 5, availability: 0.97}
  e7:  {performance: 4, availability: 0.97}
  e8:  {performance: 5, availability: 0.97}
  e9:  {performance: 4, availability: 0.93}
  e10: {performance: 3, availability: 0.96}
  e11: {performance: 4, availability: 0.9}
  e12: {performance: 5, availability: 0.94}
blocks:
  switchgear:
    parallel:
      - e1
      - series: [e2, e3]
  yard:
    series:
      - parallel: [e6, e7]
      - parallel: [e9, e10, e11]
  feeder: {series: [e5, e8, e12]}
system:
  parallel:
    - series:
        - parallel: [switchgear, e4]
        - yard
    - feeder
ccgs:
  site1:
    members: [switchgear]
    probability: 0.3
    protections:
      house1: {members: [e2, e3], vulnerability: 0.6}
  site2: {members: [e4], probability: 0.3}
  site3:
    members: [yard]
    probability: 0.3
    protections:
      house2: {members: [e6], vulnerability: 0.6}
      house3: {members: [e9, e10], vulnerability: 0.6}
  site4:
    members: [feeder]
    probability: 0.3
    protections:
      house4: {members: [feeder], vulnerability: 0.6}
demand: 5
