source: Aksoy, Reliability Evaluation of Systems with Weighted Components, section 2.5
runs:
  - args: [importance]
    expect: {measure: availability, value: 0.788, importance: {c1: {up: 0.788, down: 0.788,
          birnbaum: 0.0, achievement_worth: 1.0, reduction_worth: 1.0, fussell_vesely: 0.0,
          relative_achievement: 0.0, risk_achievement_worth: 1.0, risk_reduction_worth: 1.0,
          criticality: 0.0, structural: 0.0}, c2: {up: 0.88, down: 0.42, birnbaum: 0.46,
          achievement_worth: 1.116751269036, reduction_worth: 1.87619047619, fussell_vesely: 0.4670050761421,
          relative_achievement: 0.1167512690355, risk_achievement_worth: 2.735849056604,
          risk_reduction_worth: 1.766666666667, criticality: 0.4339622641509, structural: 0.5},
        c3: {up: 0.92, down: 0.48, birnbaum: 0.44, achievement_worth: 1.167512690355,
          reduction_worth: 1.641666666667, fussell_vesely: 0.3908629441624, relative_achievement: 0.1675126903553,
          risk_achievement_worth: 2.452830188679, risk_reduction_worth: 2.65, criticality: 0.622641509434,
          structural: 0.5}, c4: {up: 0.94, down: 0.56, birnbaum: 0.38, achievement_worth: 1.192893401015,
          reduction_worth: 1.407142857143, fussell_vesely: 0.2893401015228, relative_achievement: 0.1928934010152,
          risk_achievement_worth: 2.075471698113, risk_reduction_worth: 3.533333333333,
          criticality: 0.7169811320755, structural: 0.5}}}
  - args: [importance, --set, 'system.k_of_n.weights=[2, 3, 3, 4]']
    expect: {measure: availability, value: 0.8204, importance: {c1: {up: 0.824, down: 0.788,
          birnbaum: 0.036, achievement_worth: 1.004388103364, reduction_worth: 1.041116751269,
          fussell_vesely: 0.03949293027791, relative_achievement: 0.004388103364213,
          risk_achievement_worth: 1.180400890869, risk_reduction_worth: 1.020454545455,
          criticality: 0.02004454342984, structural: 0.125}, c2: {up: 0.88, down: 0.582,
          birnbaum: 0.298, achievement_worth: 1.07264748903, reduction_worth: 1.409621993127,
          fussell_vesely: 0.290589956119, relative_achievement: 0.07264748902974,
          risk_achievement_worth: 2.327394209354, risk_reduction_worth: 1.496666666667,
          criticality: 0.3318485523385, structural: 0.375}, c3: {up: 0.92, down: 0.588,
          birnbaum: 0.332, achievement_worth: 1.121404193077, reduction_worth: 1.395238095238,
          fussell_vesely: 0.2832764505119, relative_achievement: 0.1214041930765,
          risk_achievement_worth: 2.293986636971, risk_reduction_worth: 2.245, criticality: 0.554565701559,
          structural: 0.375}, c4: {up: 0.994, down: 0.56, birnbaum: 0.434, achievement_worth: 1.211604095563,
          reduction_worth: 1.465, fussell_vesely: 0.3174061433447, relative_achievement: 0.2116040955631,
          risk_achievement_worth: 2.449888641425, risk_reduction_worth: 29.93333333333,
          criticality: 0.9665924276169, structural: 0.625}}}
  - args: [importance, --set, 'system.k_of_n.weights=[3, 3, 3, 4]']
    expect: {measure: availability, value: 0.9572, importance: {c1: {up: 0.976, down: 0.788,
          birnbaum: 0.188, achievement_worth: 1.019640618471, reduction_worth: 1.214720812183,
          fussell_vesely: 0.1767655662349, relative_achievement: 0.01964061847054,
          risk_achievement_worth: 4.953271028037, risk_reduction_worth: 1.783333333333,
          criticality: 0.4392523364486, structural: 0.375}, c2: {up: 0.988, down: 0.834,
          birnbaum: 0.154, achievement_worth: 1.032177183452, reduction_worth: 1.147721822542,
          fussell_vesely: 0.1287087338069, relative_achievement: 0.03217718345173,
          risk_achievement_worth: 3.878504672897, risk_reduction_worth: 3.566666666667,
          criticality: 0.7196261682243, structural: 0.375}, c3: {up: 0.992, down: 0.876,
          birnbaum: 0.116, achievement_worth: 1.036356038445, reduction_worth: 1.092694063927,
          fussell_vesely: 0.08483075637275, relative_achievement: 0.03635603844547,
          risk_achievement_worth: 2.897196261682, risk_reduction_worth: 5.35, criticality: 0.8130841121495,
          structural: 0.375}, c4: {up: 0.994, down: 0.902, birnbaum: 0.092, achievement_worth: 1.038445465942,
          reduction_worth: 1.061197339246, fussell_vesely: 0.0576681989135, relative_achievement: 0.03844546594233,
          risk_achievement_worth: 2.289719626168, risk_reduction_worth: 7.133333333333,
          criticality: 0.8598130841121, structural: 0.375}}}
  - args: [importance, --set, 'system.k_of_n.weights=[6, 3, 3, 4]']
    expect: {measure: availability, value: 0.9788, importance: {c1: {up: 1.0, down: 0.788,
          birnbaum: 0.212, achievement_worth: 1.021659174499, reduction_worth: 1.242131979695,
          fussell_vesely: 0.1949325704945, relative_achievement: 0.02165917449939,
          risk_achievement_worth: 10.0, criticality: 1.0, structural: 0.5}, c2: {
          up: 0.988, down: 0.942, birnbaum: 0.046, achievement_worth: 1.009399264405,
          reduction_worth: 1.03906581741, fussell_vesely: 0.03759705762158, relative_achievement: 0.009399264405394,
          risk_achievement_worth: 2.735849056604, risk_reduction_worth: 1.766666666667,
          criticality: 0.4339622641509, structural: 0.25}, c3: {up: 0.992, down: 0.948,
          birnbaum: 0.044, achievement_worth: 1.013485901103, reduction_worth: 1.032489451477,
          fussell_vesely: 0.03146710257458, relative_achievement: 0.01348590110339,
          risk_achievement_worth: 2.452830188679, risk_reduction_worth: 2.65, criticality: 0.622641509434,
          structural: 0.25}, c4: {up: 0.994, down: 0.956, birnbaum: 0.038, achievement_worth: 1.015529219452,
          reduction_worth: 1.023849372385, fussell_vesely: 0.02329382917859, relative_achievement: 0.01552921945239,
          risk_achievement_worth: 2.075471698113, risk_reduction_worth: 3.533333333333,
          criticality: 0.7169811320755, structural: 0.25}}}
  - args: [importance, --set, 'system.k_of_n.weights=[9, 3, 3, 4]']
    expect: {measure: availability, value: 0.9788, importance: {c1: {up: 1.0, down: 0.788,
          birnbaum: 0.212, achievement_worth: 1.021659174499, reduction_worth: 1.242131979695,
          fussell_vesely: 0.1949325704945, relative_achievement: 0.02165917449939,
          risk_achievement_worth: 10.0, criticality: 1.0, structural: 0.5}, c2: {
          up: 0.988, down: 0.942, birnbaum: 0.046, achievement_worth: 1.009399264405,
          reduction_worth: 1.03906581741, fussell_vesely: 0.03759705762158, relative_achievement: 0.009399264405394,
          risk_achievement_worth: 2.735849056604, risk_reduction_worth: 1.766666666667,
          criticality: 0.4339622641509, structural: 0.25}, c3: {up: 0.992, down: 0.948,
          birnbaum: 0.044, achievement_worth: 1.013485901103, reduction_worth: 1.032489451477,
          fussell_vesely: 0.03146710257458, relative_achievement: 0.01348590110339,
          risk_achievement_worth: 2.452830188679, risk_reduction_worth: 2.65, criticality: 0.622641509434,
          structural: 0.25}, c4: {up: 0.994, down: 0.956, birnbaum: 0.038, achievement_worth: 1.015529219452,
          reduction_worth: 1.023849372385, fussell_vesely: 0.02329382917859, relative_achievement: 0.01552921945239,
          risk_achievement_worth: 2.075471698113, risk_reduction_worth: 3.533333333333,
          criticality: 0.7169811320755, structural: 0.25}}}
  - args: [importance, --set, system.k_of_n.k=7, --set, system.k_of_n.mode=F]
    expect: {measure: availability, value: 0.8204, importance: {c1: {up: 0.824, down: 0.788,
          birnbaum: 0.036, achievement_worth: 1.004388103364, reduction_worth: 1.041116751269,
          fussell_vesely: 0.03949293027791, relative_achievement: 0.004388103364213,
          risk_achievement_worth: 1.180400890869, risk_reduction_worth: 1.020454545455,
          criticality: 0.02004454342984, structural: 0.125}, c2: {up: 0.88, down: 0.582,
          birnbaum: 0.298, achievement_worth: 1.07264748903, reduction_worth: 1.409621993127,
          fussell_vesely: 0.290589956119, relative_achievement: 0.07264748902974,
          risk_achievement_worth: 2.327394209354, risk_reduction_worth: 1.496666666667,
          criticality: 0.3318485523385, structural: 0.375}, c3: {up: 0.92, down: 0.588,
          birnbaum: 0.332, achievement_worth: 1.121404193077, reduction_worth: 1.395238095238,
          fussell_vesely: 0.2832764505119, relative_achievement: 0.1214041930765,
          risk_achievement_worth: 2.293986636971, risk_reduction_worth: 2.245, criticality: 0.554565701559,
          structural: 0.375}, c4: {up: 0.994, down: 0.56, birnbaum: 0.434, achievement_worth: 1.211604095563,
          reduction_worth: 1.465, fussell_vesely: 0.3174061433447, relative_achievement: 0.2116040955631,
          risk_achievement_worth: 2.449888641425, risk_reduction_worth: 29.93333333333,
          criticality: 0.9665924276169, structural: 0.625}}}
---
name: Weighted 6-out-of-4, the first weight growing
elements:
  c1: {reliability: 0.9}
  c2: {reliability: 0.8}
  c3: {reliability: 0.7}
  c4: {reliability: 0.6}
system:
  k_of_n:
    k: 6
    mode: G
    weights: [1, 3, 3, 4]
    of: [c1, c2, c3, c4]
