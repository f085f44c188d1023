source: Negi and Singh, Reliability of Circular (n, f, k) System with Weighted Components, Table
  3
runs:
  - args: [importance, --set, system.combined.f=4, --set, system.combined.k=3]
    expect: {measure: availability, value: 0.282, importance: {c1: {up: 0.47, down: 0.0,
          birnbaum: 0.47, achievement_worth: 1.666666666667, fussell_vesely: 1.0,
          relative_achievement: 0.6666666666667, risk_achievement_worth: 1.392757660167,
          risk_reduction_worth: 1.354716981132, criticality: 0.2618384401114, structural: 0.375},
        c2: {up: 0.564, down: 0.0, birnbaum: 0.564, achievement_worth: 2.0, fussell_vesely: 1.0,
          relative_achievement: 1.0, risk_achievement_worth: 1.392757660167, risk_reduction_worth: 1.646788990826,
          criticality: 0.3927576601671, structural: 0.375}, c3: {up: 0.3, down: 0.24,
          birnbaum: 0.06, achievement_worth: 1.063829787234, reduction_worth: 1.175,
          fussell_vesely: 0.1489361702128, relative_achievement: 0.06382978723404,
          risk_achievement_worth: 1.058495821727, risk_reduction_worth: 1.025714285714,
          criticality: 0.02506963788301, structural: 0.125}, c4: {up: 0.3, down: 0.21,
          birnbaum: 0.09, achievement_worth: 1.063829787234, reduction_worth: 1.342857142857,
          fussell_vesely: 0.2553191489362, relative_achievement: 0.06382978723404,
          risk_achievement_worth: 1.100278551532, risk_reduction_worth: 1.025714285714,
          criticality: 0.02506963788301, structural: 0.125}}}
  - args: [importance, --set, system.combined.f=5, --set, system.combined.k=3]
    expect: {measure: availability, value: 0.282, importance: {c1: {up: 0.47, down: 0.0,
          birnbaum: 0.47, achievement_worth: 1.666666666667, fussell_vesely: 1.0,
          relative_achievement: 0.6666666666667, risk_achievement_worth: 1.392757660167,
          risk_reduction_worth: 1.354716981132, criticality: 0.2618384401114, structural: 0.375},
        c2: {up: 0.564, down: 0.0, birnbaum: 0.564, achievement_worth: 2.0, fussell_vesely: 1.0,
          relative_achievement: 1.0, risk_achievement_worth: 1.392757660167, risk_reduction_worth: 1.646788990826,
          criticality: 0.3927576601671, structural: 0.375}, c3: {up: 0.3, down: 0.24,
          birnbaum: 0.06, achievement_worth: 1.063829787234, reduction_worth: 1.175,
          fussell_vesely: 0.1489361702128, relative_achievement: 0.06382978723404,
          risk_achievement_worth: 1.058495821727, risk_reduction_worth: 1.025714285714,
          criticality: 0.02506963788301, structural: 0.125}, c4: {up: 0.3, down: 0.21,
          birnbaum: 0.09, achievement_worth: 1.063829787234, reduction_worth: 1.342857142857,
          fussell_vesely: 0.2553191489362, relative_achievement: 0.06382978723404,
          risk_achievement_worth: 1.100278551532, risk_reduction_worth: 1.025714285714,
          criticality: 0.02506963788301, structural: 0.125}}}
  - args: [importance, --set, system.combined.f=6, --set, system.combined.k=3]
    expect: {measure: availability, value: 0.282, importance: {c1: {up: 0.47, down: 0.0,
          birnbaum: 0.47, achievement_worth: 1.666666666667, fussell_vesely: 1.0,
          relative_achievement: 0.6666666666667, risk_achievement_worth: 1.392757660167,
          risk_reduction_worth: 1.354716981132, criticality: 0.2618384401114, structural: 0.375},
        c2: {up: 0.564, down: 0.0, birnbaum: 0.564, achievement_worth: 2.0, fussell_vesely: 1.0,
          relative_achievement: 1.0, risk_achievement_worth: 1.392757660167, risk_reduction_worth: 1.646788990826,
          criticality: 0.3927576601671, structural: 0.375}, c3: {up: 0.3, down: 0.24,
          birnbaum: 0.06, achievement_worth: 1.063829787234, reduction_worth: 1.175,
          fussell_vesely: 0.1489361702128, relative_achievement: 0.06382978723404,
          risk_achievement_worth: 1.058495821727, risk_reduction_worth: 1.025714285714,
          criticality: 0.02506963788301, structural: 0.125}, c4: {up: 0.3, down: 0.21,
          birnbaum: 0.09, achievement_worth: 1.063829787234, reduction_worth: 1.342857142857,
          fussell_vesely: 0.2553191489362, relative_achievement: 0.06382978723404,
          risk_achievement_worth: 1.100278551532, risk_reduction_worth: 1.025714285714,
          criticality: 0.02506963788301, structural: 0.125}}}
  - args: [importance, --set, system.combined.f=4, --set, system.combined.k=4]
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
  - args: [importance, --set, system.combined.f=4, --set, system.combined.k=5]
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
  - args: [importance, --set, system.combined.f=4, --set, system.combined.k=6]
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
---
name: Circular weighted (4, f, k) system
elements:
  c1: {reliability: 0.6}
  c2: {reliability: 0.5}
  c3: {reliability: 0.7}
  c4: {reliability: 0.8}
system:
  combined:
    f: 4
    k: 3
    mode: F
    circular: true
    weights: [3, 3, 2, 1]
    of: [c1, c2, c3, c4]
