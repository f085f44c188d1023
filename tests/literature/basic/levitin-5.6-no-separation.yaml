source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 5.6, Tables 5.18 and 5.19, least cost
runs:
  - args: [evaluate]
    expect: {availability: 0.787683618655, unavailability: 0.212316381345, mean_performance: 5.70822299043,
      deficiency: 0.9438470671015, conditional_mean: 7.097377701408}
    printed: {availability: 0.7877}
  - args: [evaluate, --set, ccgs.site1.probability=0.01, --set, ccgs.site2.probability=0.01,
      --set, ccgs.site3.probability=0.01, --set, ccgs.site4.probability=0.01]
    expect: {availability: 0.9289624741644, unavailability: 0.07103752583558, mean_performance: 6.73204929833,
      deficiency: 0.2163358804281, conditional_mean: 7.097377701408}
    printed: {availability: 0.929}
---
name: Oil transport, one site for each component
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
  site1: {members: [component1], probability: 0.05}
  site2: {members: [component2], probability: 0.05}
  site3: {members: [component3], probability: 0.05}
  site4: {members: [component4], probability: 0.05}
demand: 5
