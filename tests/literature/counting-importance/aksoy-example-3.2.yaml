source: Aksoy, Reliability Evaluation of Systems with Weighted Components, section 2.5 applied
  to Examples 3.2 and 3.3
runs:
  - args: [importance]
    expect: {measure: availability, value: 0.65512, importance: {c1: {up: 0.6688, down: 0.532,
          birnbaum: 0.1368, achievement_worth: 1.020881670534, reduction_worth: 1.231428571429,
          fussell_vesely: 0.1879350348028, relative_achievement: 0.02088167053364,
          risk_achievement_worth: 1.356993736952, risk_reduction_worth: 1.041304347826,
          criticality: 0.03966597077244, structural: 0.0625}, c2: {up: 0.8189, down: 0.0,
          birnbaum: 0.8189, achievement_worth: 1.25, fussell_vesely: 1.0, relative_achievement: 0.25,
          risk_achievement_worth: 2.899559266991, risk_reduction_worth: 1.904362230812,
          criticality: 0.4748898167479, structural: 0.3125}, c3: {up: 0.76, down: 0.4104,
          birnbaum: 0.3496, achievement_worth: 1.160092807425, reduction_worth: 1.596296296296,
          fussell_vesely: 0.3735498839907, relative_achievement: 0.1600928074246,
          risk_achievement_worth: 1.709580143818, risk_reduction_worth: 1.437, criticality: 0.3041057759221,
          structural: 0.1875}, c4: {up: 0.7372, down: 0.532, birnbaum: 0.2052, achievement_worth: 1.125290023202,
          reduction_worth: 1.231428571429, fussell_vesely: 0.1879350348028, relative_achievement: 0.1252900232019,
          risk_achievement_worth: 1.356993736952, risk_reduction_worth: 1.312328767123,
          criticality: 0.2379958246347, structural: 0.0625}, c5: {up: 0.6896, down: 0.0,
          birnbaum: 0.6896, achievement_worth: 1.052631578947, fussell_vesely: 1.0,
          relative_achievement: 0.05263157894737, risk_achievement_worth: 2.899559266991,
          risk_reduction_worth: 1.111082474227, criticality: 0.09997680352586, structural: 0.3125}}}
  - args: [importance, --set, system.combined.mode=G]
    expect: {measure: availability, value: 0.99672, importance: {c1: {up: 0.997, down: 0.9942,
          birnbaum: 0.0028, achievement_worth: 1.000280921422, reduction_worth: 1.002534701267,
          fussell_vesely: 0.002528292800385, relative_achievement: 0.000280921422265,
          risk_achievement_worth: 1.768292682927, risk_reduction_worth: 1.093333333333,
          criticality: 0.08536585365854, structural: 0.0625}, c2: {up: 1.0, down: 0.9836,
          birnbaum: 0.0164, achievement_worth: 1.003290793804, reduction_worth: 1.013338755592,
          fussell_vesely: 0.0131631752147, relative_achievement: 0.003290793803676,
          risk_achievement_worth: 5.0, criticality: 1.0, structural: 0.3125}, c3: {
          up: 0.9996, down: 0.99, birnbaum: 0.0096, achievement_worth: 1.002889477486,
          reduction_worth: 1.006787878788, fussell_vesely: 0.006742114134361, relative_achievement: 0.002889477486155,
          risk_achievement_worth: 3.048780487805, risk_reduction_worth: 8.2, criticality: 0.8780487804878,
          structural: 0.1875}, c4: {up: 0.997, down: 0.9963, birnbaum: 0.0007, achievement_worth: 1.000280921422,
          reduction_worth: 1.000421559771, fussell_vesely: 0.0004213821333975, relative_achievement: 0.000280921422265,
          risk_achievement_worth: 1.128048780488, risk_reduction_worth: 1.093333333333,
          criticality: 0.08536585365854, structural: 0.0625}, c5: {up: 1.0, down: 0.9344,
          birnbaum: 0.0656, achievement_worth: 1.003290793804, reduction_worth: 1.066695205479,
          fussell_vesely: 0.06252508226985, relative_achievement: 0.003290793803676,
          risk_achievement_worth: 20.0, criticality: 1.0, structural: 0.3125}}}
---
name: Weighted (5, 4, 3) system
elements:
  c1: {reliability: 0.9}
  c2: {reliability: 0.8}
  c3: {reliability: 0.7}
  c4: {reliability: 0.6}
  c5: {reliability: 0.95}
system:
  combined:
    f: 4
    k: 3
    mode: F
    weights: [2, 3, 2, 1, 3]
    of: [c1, c2, c3, c4, c5]
