source: Aksoy, Reliability Evaluation of Systems with Weighted Components, Table 4.2, n = 15
runs:
  - args: [evaluate]
    expect: {availability: 0.0610845306427, unavailability: 0.9389154693573}
    printed: {availability: 0.0611}
  - args: [bounds]
    expect: {lower: 0.03615213936238, upper: {at_least: 0.0610845306427, at_most: 0.1459212822661}}
    printed: {lower: 0.0362}
  - args: [evaluate, --set, system.k_within_m.m=7, --set, system.k_within_m.k=5]
    expect: {availability: 0.2027925327063, unavailability: 0.7972074672937}
    printed: {availability: 0.2028}
  - args: [bounds, --set, system.k_within_m.m=7, --set, system.k_within_m.k=5]
    expect: {lower: 0.108776973162, upper: {at_least: 0.2027925327063, at_most: 0.3618331072515}}
    printed: {lower: 0.1088}
  - args: [evaluate, --set, system.k_within_m.m=10, --set, system.k_within_m.k=8]
    expect: {availability: 0.4307738468445, unavailability: 0.5692261531555}
    printed: {availability: 0.4308}
  - args: [bounds, --set, system.k_within_m.m=10, --set, system.k_within_m.k=8]
    expect: {lower: 0.3132886134355, upper: 0.4985810625728}
    printed: {lower: 0.3133, upper: 0.4986}
  - args: [evaluate, --set, system.k_within_m.m=12, --set, system.k_within_m.k=10]
    expect: {availability: 0.5645258199646, unavailability: 0.4354741800354}
    printed: {availability: 0.5645}
  - args: [bounds, --set, system.k_within_m.m=12, --set, system.k_within_m.k=10]
    expect: {lower: 0.486741121364, upper: 0.5933718026116}
    printed: {lower: 0.4867, upper: 0.5934}
---
name: Weighted k-within-m-out-of-15
elements:
  c1:  {reliability: 0.7}
  c2:  {reliability: 0.75}
  c3:  {reliability: 0.7}
  c4:  {reliability: 0.75}
  c5:  {reliability: 0.7}
  c6:  {reliability: 0.75}
  c7:  {reliability: 0.7}
  c8:  {reliability: 0.75}
  c9:  {reliability: 0.7}
  c10: {reliability: 0.75}
  c11: {reliability: 0.7}
  c12: {reliability: 0.75}
  c13: {reliability: 0.7}
  c14: {reliability: 0.75}
  c15: {reliability: 0.7}
system:
  k_within_m:
    k: 3
    m: 5
    weights: [2, 1, 3, 4, 2, 1, 3, 4, 2, 3, 1, 3, 2, 3, 1]
    of: [c1, c2, c3, c4, c5, c6, c7, c8, c9, c10, c11, c12, c13, c14, c15]
