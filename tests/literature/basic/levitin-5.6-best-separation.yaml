source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 5.6, Table 5.18, greatest survivability
runs:
  - args: [evaluate]
    expect: {availability: 0.8771511722197, unavailability: 0.1228488277803, mean_performance: 5.95312820509,
      deficiency: 0.3559274164342, conditional_mean: 6.492394541538}
  - args: [evaluate, --demand, '6']
    expect: {availability: 0.5867449167966, unavailability: 0.4132550832034, mean_performance: 5.95312820509,
      deficiency: 0.7534060779271, conditional_mean: 7.204159188758}
---
name: Oil transport, spread over nine sites
unit: t/min
elements:
  e1:  {performance: 1.2, availability: 0.97}
  e2:  {performance: 1.4, availability: 0.95}
  e3:  {performance: 1.6, availability: 0.94}
  e4:  {performance: 1.8, availability: 0.93}
  e5:  {performance: 2, availability: 0.98}
  e6:  {performance: 5, availability: 0.98}
  e7:  {performance: 5, availability: 0.98}
  e8:  {performance: 2, availability: 0.99}
  e9:  {performance: 2.5, availability: 0.97}
  e10: {performance: 3.5, availability: 0.98}
  e11: {performance: 1.1, availability: 0.98}
  e12: {performance: 1.1, availability: 0.98}
  e13: {performance: 1.3, availability: 0.99}
  e14: {performance: 1.3, availability: 0.99}
  e15: {performance: 1.4, availability: 0.98}
  e16: {performance: 1.4, availability: 0.98}
blocks:
  component1: {parallel: [e1, e2, e3, e4, e5]}
  component2: {parallel: [e6, e7]}
  component3: {parallel: [e8, e9, e10]}
  component4: {parallel: [e11, e12, e13, e14, e15, e16]}
system:
  series: [component1, component2, component3, component4]
ccgs:
  site1: {members: [e1, e4], probability: 0.05}
  site2: {members: [e2, e3], probability: 0.05}
  site3: {members: [e5], probability: 0.05}
  site4: {members: [e6], probability: 0.05}
  site5: {members: [e7], probability: 0.05}
  site6: {members: [component3], probability: 0.05}
  site7: {members: [e11, e15], probability: 0.05}
  site8: {members: [e12, e16], probability: 0.05}
  site9: {members: [e13, e14], probability: 0.05}
demand: 5
