source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 4.19, Tables 4.19 to 4.21
runs:
  - args: [importance]
    expect: {measure: availability, value: 0.98, importance: {small: {up: 1, down: 0.8,
          birnbaum: 0.2, achievement_worth: 1.020408163265, reduction_worth: 1.225,
          fussell_vesely: 0.1836734693878, relative_achievement: 0.02040816326531,
          risk_achievement_worth: 10, criticality: 1, structural: 0.5}, large: {
          up: 1, down: 0.9, birnbaum: 0.1, achievement_worth: 1.020408163265, reduction_worth: 1.088888888889,
          fussell_vesely: 0.08163265306122, relative_achievement: 0.02040816326531,
          risk_achievement_worth: 5, criticality: 1, structural: 0.5}}}
  - args: [importance, --demand, '4']
    expect: {measure: availability, value: 0.8, importance: {small: {up: 0.8, down: 0.8,
          birnbaum: 0, achievement_worth: 1, reduction_worth: 1, fussell_vesely: 0,
          relative_achievement: 0, risk_achievement_worth: 1, risk_reduction_worth: 1,
          criticality: 0, structural: 0}, large: {up: 1, down: 0, birnbaum: 1, achievement_worth: 1.25,
          fussell_vesely: 1, relative_achievement: 0.25, risk_achievement_worth: 5,
          criticality: 1, structural: 1}}}
  - args: [importance, --measure, mean_performance]
    expect: {measure: mean_performance, value: 4.54, importance: {small: {up: 4.6, down: 4,
          birnbaum: 0.6, achievement_worth: 1.013215859031, reduction_worth: 1.135,
          fussell_vesely: 0.1189427312775, relative_achievement: 0.01321585903084},
        large: {up: 5, down: 2.7, birnbaum: 2.3, achievement_worth: 1.101321585903,
          reduction_worth: 1.681481481481, fussell_vesely: 0.4052863436123, relative_achievement: 0.1013215859031}}}
  - args: [importance, --measure, deficiency, --demand, '4']
    expect: {measure: deficiency, value: 0.26, importance: {small: {up: 0.2, down: 0.8,
          birnbaum: 0.6, achievement_worth: 0.7692307692308, reduction_worth: 0.325,
          fussell_vesely: 2.076923076923, relative_achievement: 0.2307692307692},
        large: {up: 0, down: 1.3, birnbaum: 1.3, achievement_worth: 0, reduction_worth: 0.2,
          fussell_vesely: 4, relative_achievement: 1}}}
  - args: [importance, --measure, deficiency, --demand, '6']
    expect: {measure: deficiency, value: 1.46, importance: {small: {up: 1.4, down: 2, birnbaum: 0.6,
          achievement_worth: 0.958904109589, reduction_worth: 0.73, fussell_vesely: 0.3698630136986,
          relative_achievement: 0.04109589041096}, large: {up: 1, down: 3.3, birnbaum: 2.3,
          achievement_worth: 0.6849315068493, reduction_worth: 0.4424242424242,
          fussell_vesely: 1.260273972603, relative_achievement: 0.3150684931507}}}
---
name: Two unequal elements in parallel
type: task-competing
elements:
  small: {performance: 3, availability: 0.9}
  large: {performance: 5, availability: 0.8}
system:
  parallel: [small, large]
demand: 3
