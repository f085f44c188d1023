source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 4.21, case 3
runs:
  - args: [importance]
    expect: {measure: availability, value: 0.985036, importance: {attack: {up: 0.999875,
          down: 0.985036, birnbaum: 0.014839, achievement_worth: 1.015064424041,
          reduction_worth: 1, fussell_vesely: 0, relative_achievement: 0.01506442404135,
          risk_achievement_worth: 1, risk_reduction_worth: 119.712, criticality: 0.9916466185512},
        p1: {up: 0.99484, down: 0.8968, birnbaum: 0.09804, achievement_worth: 1.00995293573,
          reduction_worth: 1.098389830508, fussell_vesely: 0.08957642157241, relative_achievement: 0.009952935730268,
          risk_achievement_worth: 6.896551724138, risk_reduction_worth: 2.9, criticality: 0.6551724137931},
        p2: {up: 0.9968825, down: 0.93765, birnbaum: 0.0592325, achievement_worth: 1.012026464007,
          reduction_worth: 1.05053698075, fussell_vesely: 0.04810585602963, relative_achievement: 0.01202646400741,
          risk_achievement_worth: 4.166666666667, risk_reduction_worth: 4.8, criticality: 0.7916666666667},
        p3: {up: 0.99826, down: 0.9652, birnbaum: 0.03306, achievement_worth: 1.013424890055,
          reduction_worth: 1.020551181102, fussell_vesely: 0.02013733508217, relative_achievement: 0.01342489005478,
          risk_achievement_worth: 2.325581395349, risk_reduction_worth: 8.6, criticality: 0.8837209302326}}}
---
name: Three protected elements in parallel
type: flow-single-path
elements:
  e1: {availability: 0.95}
  e2: {availability: 0.95}
  e3: {availability: 0.95}
system:
  parallel: [e1, e2, e3]
ccgs:
  attack:
    probability: 1
    protections:
      p1: {members: [e1], vulnerability: 0.1}
      p2: {members: [e2], vulnerability: 0.2}
      p3: {members: [e3], vulnerability: 0.4}
demand: 1
