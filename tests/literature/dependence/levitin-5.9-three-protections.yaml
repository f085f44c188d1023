source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 5.9, Table 5.27, target 0.75
runs:
  - args: [evaluate, --distribution]
    expect: {availability: 0.7519846397539, unavailability: 0.2480153602461, mean_performance: 7.963111551301,
      deficiency: 1.170635973615, conditional_mean: 9.837488177437, cost: 14.4,
      distribution: {0: 0.1309488765769, 2: 0.004257648235809, 3: 0.005404951293122,
        4: 0.02270027182067, 5: 0.05828136344297, 6: 0.02642224887662, 7: 0.08439383378698,
        8: 0.2134124569641, 9: 0.09580283665442, 10: 0.07154723133752, 11: 0.08370104180054,
        12: 0.09223577729778, 13: 0.05813558644867, 14: 0.05275587546387}}
    printed: {availability: 0.752}
  - args: [evaluate, --demand, '5']
    expect: {availability: 0.8366882520735, unavailability: 0.1633117479265, mean_performance: 7.963111551301,
      deficiency: 0.701027501999, conditional_mean: 9.379336083923, cost: 14.4}
---
name: Twelve many-state elements, three protections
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
      p10: {members: [e10], vulnerability: 0.05, cost: 2.2}
      p27: {members: [stage1, stage2], vulnerability: 0.35, cost: 5.2}
      p29: {members: [stage1, stage2, stage3], vulnerability: 0.3, cost: 7.0}
demand: 7
