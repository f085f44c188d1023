source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 4.18, Tables 4.14 to 4.18
runs:
  - args: [importance]
    expect: {measure: availability, value: 0.684, importance: {e1: {up: 0.76, down: 0, birnbaum: 0.76,
          achievement_worth: 1.111111111111, fussell_vesely: 1, relative_achievement: 0.1111111111111,
          risk_achievement_worth: 3.164556962025, risk_reduction_worth: 1.316666666667,
          criticality: 0.2405063291139, structural: 0.25}, e2: {up: 0.855, down: 0,
          birnbaum: 0.855, achievement_worth: 1.25, fussell_vesely: 1, relative_achievement: 0.25,
          risk_achievement_worth: 3.164556962025, risk_reduction_worth: 2.179310344828,
          criticality: 0.5411392405063, structural: 0.25}, e3: {up: 0.72, down: 0,
          birnbaum: 0.72, achievement_worth: 1.052631578947, fussell_vesely: 1,
          relative_achievement: 0.05263157894737, risk_achievement_worth: 3.164556962025,
          risk_reduction_worth: 1.128571428571, criticality: 0.1139240506329, structural: 0.25}}}
  - args: [importance, --measure, mean_performance]
    expect: {measure: mean_performance, value: 2.736, importance: {e1: {up: 3.04, down: 0,
          birnbaum: 3.04, achievement_worth: 1.111111111111, fussell_vesely: 1,
          relative_achievement: 0.1111111111111}, e2: {up: 3.42, down: 0, birnbaum: 3.42,
          achievement_worth: 1.25, fussell_vesely: 1, relative_achievement: 0.25},
        e3: {up: 2.88, down: 0, birnbaum: 2.88, achievement_worth: 1.052631578947,
          fussell_vesely: 1, relative_achievement: 0.05263157894737}}}
  - args: [importance, --measure, deficiency]
    expect: {measure: deficiency, value: 0.948, importance: {e1: {up: 0.72, down: 3, birnbaum: 2.28,
          achievement_worth: 0.7594936708861, reduction_worth: 0.316, fussell_vesely: 2.164556962025,
          relative_achievement: 0.2405063291139}, e2: {up: 0.435, down: 3, birnbaum: 2.565,
          achievement_worth: 0.4588607594937, reduction_worth: 0.316, fussell_vesely: 2.164556962025,
          relative_achievement: 0.5411392405063}, e3: {up: 0.84, down: 3, birnbaum: 2.16,
          achievement_worth: 0.8860759493671, reduction_worth: 0.316, fussell_vesely: 2.164556962025,
          relative_achievement: 0.1139240506329}}}
  - args: [importance, --measure, deficiency, --demand, '5']
    expect: {measure: deficiency, value: 2.264, importance: {e1: {up: 1.96, down: 5, birnbaum: 3.04,
          achievement_worth: 0.8657243816254, reduction_worth: 0.4528, fussell_vesely: 1.208480565371,
          relative_achievement: 0.1342756183746}, e2: {up: 1.58, down: 5, birnbaum: 3.42,
          achievement_worth: 0.6978798586572, reduction_worth: 0.4528, fussell_vesely: 1.208480565371,
          relative_achievement: 0.3021201413428}, e3: {up: 2.12, down: 5, birnbaum: 2.88,
          achievement_worth: 0.9363957597173, reduction_worth: 0.4528, fussell_vesely: 1.208480565371,
          relative_achievement: 0.06360424028269}}}
  - args: [importance, --demand, '5']
    expect: {measure: availability, value: 0, importance: {e1: {up: 0, down: 0, birnbaum: 0,
          achievement_worth: null, reduction_worth: null, fussell_vesely: null,
          relative_achievement: null, risk_achievement_worth: 1, risk_reduction_worth: 1,
          criticality: 0, structural: 0}, e2: {up: 0, down: 0, birnbaum: 0, achievement_worth: null,
          reduction_worth: null, fussell_vesely: null, relative_achievement: null,
          risk_achievement_worth: 1, risk_reduction_worth: 1, criticality: 0, structural: 0},
        e3: {up: 0, down: 0, birnbaum: 0, achievement_worth: null, reduction_worth: null,
          fussell_vesely: null, relative_achievement: null, risk_achievement_worth: 1,
          risk_reduction_worth: 1, criticality: 0, structural: 0}}}
---
name: Three two-state elements in series
elements:
  e1: {performance: 5, availability: 0.9}
  e2: {performance: 4, availability: 0.8}
  e3: {performance: 6, availability: 0.95}
system:
  series: [e1, e2, e3]
demand: 3
