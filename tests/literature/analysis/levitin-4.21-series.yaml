source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 4.21, case 2
runs:
  - args: [importance]
    expect: {measure: availability, value: 0.370386, importance: {attack: {up: 0.857375,
          down: 0.370386, birnbaum: 0.486989, achievement_worth: 2.314814814815,
          reduction_worth: 1, fussell_vesely: 0, relative_achievement: 1.314814814815,
          risk_achievement_worth: 1, risk_reduction_worth: 4.414471516214, criticality: 0.7734723179599},
        p1: {up: 0.41154, down: 0, birnbaum: 0.41154, achievement_worth: 1.111111111111,
          fussell_vesely: 1, relative_achievement: 0.1111111111111, risk_achievement_worth: 1.588274720702,
          risk_reduction_worth: 1.069935084798, criticality: 0.06536385785577},
        p2: {up: 0.4629825, down: 0, birnbaum: 0.4629825, achievement_worth: 1.25,
          fussell_vesely: 1, relative_achievement: 0.25, risk_achievement_worth: 1.588274720702,
          risk_reduction_worth: 1.172427341753, criticality: 0.1470686801755}, p3: {
          up: 0.61731, down: 0, birnbaum: 0.61731, achievement_worth: 1.666666666667,
          fussell_vesely: 1, relative_achievement: 0.6666666666667, risk_achievement_worth: 1.588274720702,
          risk_reduction_worth: 1.645232433562, criticality: 0.3921831471346}}}
---
name: Three protected elements in series
type: flow-single-path
elements:
  e1: {availability: 0.95}
  e2: {availability: 0.95}
  e3: {availability: 0.95}
system:
  series: [e1, e2, e3]
ccgs:
  attack:
    probability: 1
    protections:
      p1: {members: [e1], vulnerability: 0.1}
      p2: {members: [e2], vulnerability: 0.2}
      p3: {members: [e3], vulnerability: 0.4}
demand: 1
