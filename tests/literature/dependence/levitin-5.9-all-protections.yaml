source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 5.9, Tables 5.25 to 5.27, greatest survivability
runs:
  - args: [evaluate, --distribution]
    expect: {availability: 0.9533524357494, unavailability: 0.04664756425055, mean_performance: 9.55510049032,
      deficiency: 0.1003479594747, conditional_mean: 9.883239686837, cost: 68.3,
      distribution: {0: 0.009418506357315, 2: 0.00489936732104, 3: 0.006227635152806,
        4: 0.02610205541939, 5: 0.040254826073, 6: 0.03113921760197, 7: 0.1002956753786,
        8: 0.136971129933, 9: 0.1361980143516, 10: 0.1022834134007, 11: 0.1185921715412,
        12: 0.1306012366544, 13: 0.08231707593584, 14: 0.07469967487909}}
    printed: {availability: 0.953}
  - args: [evaluate, --demand, '6']
    expect: {availability: 0.9130976096764, unavailability: 0.08690239032355, mean_performance: 9.55510049032,
      deficiency: 0.1872503497982, conditional_mean: 10.09852221762, cost: 68.3}
    printed: {availability: 0.913}
  - args: [evaluate, --demand, '7']
    expect: {availability: 0.8819583920745, unavailability: 0.1180416079255, mean_performance: 9.55510049032,
      deficiency: 0.3052919577238, conditional_mean: 10.24322833565, cost: 68.3}
    printed: {availability: 0.882}
---
name: Twelve many-state elements, 26 protections
elements:
  e1:  {states: {0: 0.05, 3: 0.05, 5: 0.15, 7: 0.75}}
  e2:  {states: {0: 0.05, 3: 0.05, 5: 0.15, 7: 0.75}}
  e3:  {states: {0: 0.1, 2: 0.15, 4: 0.75}}
  e4:  {states: {0: 0.1, 2: 0.15, 4: 0.75}}
  e5:  {states: {0: 0.1, 2: 0.15, 4: 0.75}}
  e6:  {states: {0: 0.1, 2: 0.15, 4: 0.75}}
  e7:  {states: {0: 0.1, 3: 0.05, 5: 0.85}}
  e8:  {states: {0: 0.1, 3: 0.05, 5: 0.85}}
  e9:  {states: {0: 0.05, 2: 0.15, 4: 0.7, 6: 0.1}}
  e10: {states: {0: 0.05, 5: 0.15, 8: 0.8}}
  e11: {states: {0: 0.05, 8: 0.95}}
  e12: {states: {0: 0.05, 7: 0.1, 10: 0.85}}
blocks:
  branch1: {series: [e1, {parallel: [e3, e4]}]}
  branch2: {series: [e2, {parallel: [e5, e6]}]}
  stage1: {parallel: [branch1, branch2]}
  stage2: {parallel: [e7, e8, e9]}
  stage3: {parallel: [e10, {series: [e11, e12]}]}
system:
  series: [stage1, stage2, stage3]
ccgs:
  attack:
    probability: 1
    protections:
      p1:  {members: [e1], vulnerability: 0.05, cost: 1.5}
      p2:  {members: [e2], vulnerability: 0.05, cost: 1.5}
      p3:  {members: [e3], vulnerability: 0.1, cost: 1.0}
      p4:  {members: [e4], vulnerability: 0.1, cost: 1.0}
      p5:  {members: [e5], vulnerability: 0.1, cost: 1.0}
      p6:  {members: [e6], vulnerability: 0.1, cost: 1.0}
      p7:  {members: [e7], vulnerability: 0.15, cost: 0.8}
      p8:  {members: [e8], vulnerability: 0.15, cost: 0.8}
      p9:  {members: [e9], vulnerability: 0.15, cost: 0.8}
      p10: {members: [e10], vulnerability: 0.05, cost: 2.2}
      p11: {members: [e11], vulnerability: 0.15, cost: 1.3}
      p12: {members: [e12], vulnerability: 0.15, cost: 1.5}
      p13: {members: [e3, e4], vulnerability: 0.4, cost: 1.5}
      p14: {members: [e3, e4], vulnerability: 0.15, cost: 2.2}
      p15: {members: [e5, e6], vulnerability: 0.4, cost: 1.5}
      p16: {members: [e5, e6], vulnerability: 0.15, cost: 2.2}
      p17: {members: [branch1], vulnerability: 0.2, cost: 3.8}
      p18: {members: [branch2], vulnerability: 0.2, cost: 3.8}
      p19: {members: [stage1], vulnerability: 0.4, cost: 7.2}
      p20: {members: [e7, e8], vulnerability: 0.3, cost: 3.0}
      p23: {members: [stage2], vulnerability: 0.15, cost: 4.2}
      p24: {members: [e11, e12], vulnerability: 0.35, cost: 3.0}
      p25: {members: [e11, e12], vulnerability: 0.1, cost: 5.0}
      p26: {members: [stage3], vulnerability: 0.25, cost: 4.3}
      p27: {members: [stage1, stage2], vulnerability: 0.35, cost: 5.2}
      p29: {members: [stage1, stage2, stage3], vulnerability: 0.3, cost: 7.0}
demand: 5
