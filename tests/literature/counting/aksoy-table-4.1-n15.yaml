source: Aksoy, Reliability Evaluation of Systems with Weighted Components, Table 4.1, n = 15
runs:
  - args: [evaluate]
    expect: {availability: 0.6956352793498, unavailability: 0.3043647206502}
    printed: {availability: 0.6956}
  - args: [bounds]
    expect: {lower: 0.6955165429728, upper: {at_least: 0.6956352793498, at_most: 0.7011692309626}}
    printed: {lower: 0.6955}
  - args: [evaluate, --set, system.k_within_m.m=7, --set, system.k_within_m.k=5]
    expect: {availability: 0.8877621661154, unavailability: 0.1122378338846}
    printed: {availability: 0.8878}
  - args: [bounds, --set, system.k_within_m.m=7, --set, system.k_within_m.k=5]
    expect: {lower: 0.8875456974164, upper: {at_least: 0.8877621661154, at_most: 0.8883296511302}}
    printed: {lower: 0.8875}
  - args: [evaluate, --set, system.k_within_m.m=10, --set, system.k_within_m.k=8]
    expect: {availability: 0.9919685552122, unavailability: 0.008031444787797}
    printed: {availability: 0.992}
  - args: [bounds, --set, system.k_within_m.m=10, --set, system.k_within_m.k=8]
    expect: {lower: 0.9919663555483, upper: 0.9919693021269}
    printed: {lower: 0.992, upper: 0.992}
  - args: [evaluate, --set, system.k_within_m.m=12, --set, system.k_within_m.k=10]
    expect: {availability: 0.9984729786458, unavailability: 0.001527021354189}
    printed: {availability: 0.9985}
  - args: [bounds, --set, system.k_within_m.m=12, --set, system.k_within_m.k=10]
    expect: {lower: 0.9984728822952, upper: 0.9984732358435}
    printed: {lower: 0.9985, upper: 0.9985}
---
name: Weighted k-within-m-out-of-15
elements:
  c1:  {reliability: 0.5}
  c2:  {reliability: 0.75}
  c3:  {reliability: 0.875}
  c4:  {reliability: 0.9375}
  c5:  {reliability: 0.96875}
  c6:  {reliability: 0.984375}
  c7:  {reliability: 0.9921875}
  c8:  {reliability: 0.99609375}
  c9:  {reliability: 0.998046875}
  c10: {reliability: 0.9990234375}
  c11: {reliability: 0.99951171875}
  c12: {reliability: 0.999755859375}
  c13: {reliability: 0.9998779296875}
  c14: {reliability: 0.99993896484375}
  c15: {reliability: 0.999969482421875}
system:
  k_within_m:
    k: 3
    m: 5
    weights: [2, 1, 3, 4, 2, 1, 3, 4, 2, 3, 1, 3, 2, 3, 1]
    of: [c1, c2, c3, c4, c5, c6, c7, c8, c9, c10, c11, c12, c13, c14, c15]
