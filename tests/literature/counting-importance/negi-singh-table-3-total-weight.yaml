source: Negi and Singh, Reliability of Circular (n, f, k) System with Weighted Components, Table
  3, cases 1 to 3
runs:
  - args: [importance, --set, system.k_of_n.k=4]
    expect: {measure: availability, value: 0.58, importance: {c1: {up: 0.78, down: 0.28,
          birnbaum: 0.5, achievement_worth: 1.344827586207, reduction_worth: 2.071428571429,
          fussell_vesely: 0.5172413793103, relative_achievement: 0.3448275862069,
          risk_achievement_worth: 1.714285714286, risk_reduction_worth: 1.909090909091,
          criticality: 0.4761904761905, structural: 0.5}, c2: {up: 0.824, down: 0.336,
          birnbaum: 0.488, achievement_worth: 1.420689655172, reduction_worth: 1.72619047619,
          fussell_vesely: 0.4206896551724, relative_achievement: 0.4206896551724,
          risk_achievement_worth: 1.580952380952, risk_reduction_worth: 2.386363636364,
          criticality: 0.5809523809524, structural: 0.5}, c3: {up: 0.7, down: 0.3,
          birnbaum: 0.4, achievement_worth: 1.206896551724, reduction_worth: 1.933333333333,
          fussell_vesely: 0.4827586206897, relative_achievement: 0.2068965517241,
          risk_achievement_worth: 1.666666666667, risk_reduction_worth: 1.4, criticality: 0.2857142857143,
          structural: 0.25}, c4: {up: 0.65, down: 0.3, birnbaum: 0.35, achievement_worth: 1.120689655172,
          reduction_worth: 1.933333333333, fussell_vesely: 0.4827586206897, relative_achievement: 0.1206896551724,
          risk_achievement_worth: 1.666666666667, risk_reduction_worth: 1.2, criticality: 0.1666666666667,
          structural: 0.25}}}
  - args: [importance, --set, system.k_of_n.k=5]
    expect: {measure: availability, value: 0.65, importance: {c1: {up: 0.85, down: 0.35,
          birnbaum: 0.5, achievement_worth: 1.307692307692, reduction_worth: 1.857142857143,
          fussell_vesely: 0.4615384615385, relative_achievement: 0.3076923076923,
          risk_achievement_worth: 1.857142857143, risk_reduction_worth: 2.333333333333,
          criticality: 0.5714285714286, structural: 0.5}, c2: {up: 0.88, down: 0.42,
          birnbaum: 0.46, achievement_worth: 1.353846153846, reduction_worth: 1.547619047619,
          fussell_vesely: 0.3538461538462, relative_achievement: 0.3538461538462,
          risk_achievement_worth: 1.657142857143, risk_reduction_worth: 2.916666666667,
          criticality: 0.6571428571429, structural: 0.5}, c3: {up: 0.8, down: 0.3,
          birnbaum: 0.5, achievement_worth: 1.230769230769, reduction_worth: 2.166666666667,
          fussell_vesely: 0.5384615384615, relative_achievement: 0.2307692307692,
          risk_achievement_worth: 2.0, risk_reduction_worth: 1.75, criticality: 0.4285714285714,
          structural: 0.5}, c4: {up: 0.65, down: 0.65, birnbaum: 0.0, achievement_worth: 1.0,
          reduction_worth: 1.0, fussell_vesely: 0.0, relative_achievement: 0.0,
          risk_achievement_worth: 1.0, risk_reduction_worth: 1.0, criticality: 0.0,
          structural: 0.0}}}
  - args: [importance, --set, system.k_of_n.k=6]
    expect: {measure: availability, value: 0.77, importance: {c1: {up: 0.97, down: 0.47,
          birnbaum: 0.5, achievement_worth: 1.25974025974, reduction_worth: 1.63829787234,
          fussell_vesely: 0.3896103896104, relative_achievement: 0.2597402597403,
          risk_achievement_worth: 2.304347826087, risk_reduction_worth: 7.666666666667,
          criticality: 0.8695652173913, structural: 0.5}, c2: {up: 0.976, down: 0.564,
          birnbaum: 0.412, achievement_worth: 1.267532467532, reduction_worth: 1.36524822695,
          fussell_vesely: 0.2675324675325, relative_achievement: 0.2675324675325,
          risk_achievement_worth: 1.895652173913, risk_reduction_worth: 9.583333333333,
          criticality: 0.895652173913, structural: 0.5}, c3: {up: 0.8, down: 0.7,
          birnbaum: 0.1, achievement_worth: 1.038961038961, reduction_worth: 1.1,
          fussell_vesely: 0.09090909090909, relative_achievement: 0.03896103896104,
          risk_achievement_worth: 1.304347826087, risk_reduction_worth: 1.15, criticality: 0.1304347826087,
          structural: 0.25}, c4: {up: 0.8, down: 0.65, birnbaum: 0.15, achievement_worth: 1.038961038961,
          reduction_worth: 1.184615384615, fussell_vesely: 0.1558441558442, relative_achievement: 0.03896103896104,
          risk_achievement_worth: 1.521739130435, risk_reduction_worth: 1.15, criticality: 0.1304347826087,
          structural: 0.25}}}
---
name: Weighted f-out-of-4
elements:
  c1: {reliability: 0.6}
  c2: {reliability: 0.5}
  c3: {reliability: 0.7}
  c4: {reliability: 0.8}
system:
  k_of_n:
    k: 4
    mode: F
    weights: [3, 3, 2, 1]
    of: [c1, c2, c3, c4]
