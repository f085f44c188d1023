source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 4.21, case 1
runs:
  - args: [importance]
    expect: {measure: availability, value: 0.9424, importance: {attack: {up: 0.95, down: 0.9424,
          birnbaum: 0.0076, achievement_worth: 1.008064516129, reduction_worth: 1,
          fussell_vesely: 0, relative_achievement: 0.008064516129032, risk_achievement_worth: 1,
          risk_reduction_worth: 1.152, criticality: 0.1319444444444}, p1: {up: 0.95,
          down: 0.874, birnbaum: 0.076, achievement_worth: 1.008064516129, reduction_worth: 1.078260869565,
          fussell_vesely: 0.07258064516129, relative_achievement: 0.008064516129032,
          risk_achievement_worth: 2.1875, risk_reduction_worth: 1.152, criticality: 0.1319444444444},
        p2: {up: 0.95, down: 0.912, birnbaum: 0.038, achievement_worth: 1.008064516129,
          reduction_worth: 1.033333333333, fussell_vesely: 0.03225806451613, relative_achievement: 0.008064516129032,
          risk_achievement_worth: 1.527777777778, risk_reduction_worth: 1.152, criticality: 0.1319444444444},
        p3: {up: 0.95, down: 0.931, birnbaum: 0.019, achievement_worth: 1.008064516129,
          reduction_worth: 1.012244897959, fussell_vesely: 0.01209677419355, relative_achievement: 0.008064516129032,
          risk_achievement_worth: 1.197916666667, risk_reduction_worth: 1.152, criticality: 0.1319444444444}}}
---
name: One element inside three protections
type: flow-single-path
elements:
  core: {availability: 0.95}
system: core
ccgs:
  attack:
    probability: 1
    protections:
      p1: {members: [core], vulnerability: 0.1}
      p2: {members: [core], vulnerability: 0.2}
      p3: {members: [core], vulnerability: 0.4}
demand: 1
