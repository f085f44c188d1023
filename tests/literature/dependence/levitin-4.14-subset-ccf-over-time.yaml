source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 4.14
runs:
  - args: [evaluate, --distribution]
    expect: {availability: 0.5356964054004, unavailability: 0.4643035945996, mean_performance: 0.815490685727,
      deficiency: 0.1664857381594, conditional_mean: 1.053027765466, distribution: {
        0: 0.06939773752046, 0.2: 0.01151259542999, 0.25: 0.02488860949674, 0.3: 0.003792435068908,
        0.4: 0.02306198943514, 0.5: 0.03917065380795, 0.6: 0.1124851932551, 0.7: 0.01094089363105,
        0.8: 0.1186046616921, 0.85: 0.05044882526204, 0.9: 0.1258142859684, 1.1: 0.409882119432}}
  - args: [evaluate, --demand, '0.3']
    expect: {availability: 0.8942010575528, unavailability: 0.1057989424472, mean_performance: 0.815490685727,
      deficiency: 0.02321501127397, conditional_mean: 0.902443591909}
  - args: [evaluate, --time, '50', --distribution]
    expect: {availability: 0.3216395801039, unavailability: 0.6783604198961, mean_performance: 0.6662221888092,
      deficiency: 0.2729898861544, conditional_mean: 1.021913089648, distribution: {
        0: 0.1260718515222, 0.2: 0.03209759169784, 0.25: 0.04134524662363, 0.3: 0.009231163434555,
        0.4: 0.04524410392683, 0.5: 0.04517280813749, 0.6: 0.1344705650371, 0.7: 0.02310389041884,
        0.8: 0.158190289234, 0.85: 0.06343290986369, 0.9: 0.125579205286, 1.1: 0.1960603748179}}
  - args: [evaluate, --set, type=task-shared, --demand, '0.2']
    expect: {availability: 0.859207733228, unavailability: 0.140792266772, mean_performance: 0.2416277718346,
      deficiency: 0.01650459879036, conditional_mean: 0.2676581091823}
  - args: [evaluate, --set, type=task-shared, --time, '50', --demand, '0.25']
    expect: {availability: 0.4760635358757, unavailability: 0.5239364641243, mean_performance: 0.2115345209482,
      deficiency: 0.04947511438851, conditional_mean: 0.2731263991191}
---
name: Four components in series with two common cause groups
time: 25
elements:
  e1:  {performance: 0.2}
  e2:  {performance: 0.2}
  e3:  {performance: 0.2, failure_rate: 0.004}
  e4:  {performance: 0.5, weibull: {scale: 1000, shape: 0.5}}
  e5:  {performance: 0.6}
  e6:  {performance: 0.3, failure_rate: 0.008}
  e7:  {performance: 0.2}
  e8:  {performance: 1.3}
  e9:  {performance: 0.85, failure_rate: 0.0012}
  e10: {performance: 0.25}
system:
  series:
    - parallel: [e1, e2, e3, e4]
    - parallel: [e5, e6, e7]
    - e8
    - parallel: [e9, e10]
ccgs:
  group1:
    members: [e1, e2, e5, e8]
    subsets:
      - weibull: {scale: 1000, shape: 0.8}
      - weibull: {scale: 23503.77, shape: 0.8}
      - weibull: {scale: 132957.40, shape: 0.8}
      - weibull: {scale: 493886.84, shape: 0.8}
  group2:
    members: [e7, e10]
    subsets:
      - failure_rate: 0.003
      - failure_rate: 0.0006
demand: 0.9
