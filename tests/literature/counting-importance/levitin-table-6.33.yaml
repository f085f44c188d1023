source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  section 6.4.3 applied to the first row of Table 6.33
runs:
  - args: [importance]
    expect: {measure: availability, value: 0.9314727047736, importance: {me1: {up: 0.9378581907858,
          down: 0.7250086570444, birnbaum: 0.2128495337414, achievement_worth: 1.006855258323,
          reduction_worth: 1.284774596445, fussell_vesely: 0.2216533524505, relative_achievement: 0.006855258323212,
          risk_achievement_worth: 4.012873148532, risk_reduction_worth: 1.102756680132,
          criticality: 0.09318164376903}, me2: {up: 0.9345052226159, down: 0.9041800441926,
          birnbaum: 0.03032517842335, achievement_worth: 1.003255616431, reduction_worth: 1.030184984458,
          fussell_vesely: 0.02930054787558, relative_achievement: 0.003255616430621,
          risk_achievement_worth: 1.39827430064, risk_reduction_worth: 1.046301674171,
          criticality: 0.04425270007106}, me3: {up: 0.9594635647625, down: 0.7948114471806,
          birnbaum: 0.1646521175819, achievement_worth: 1.030050112951, reduction_worth: 1.171941732945,
          fussell_vesely: 0.1467152573474, relative_achievement: 0.03005011295068,
          risk_achievement_worth: 2.994260201594, risk_reduction_worth: 1.690511137078,
          criticality: 0.4084629328567}, me4: {up: 0.9423473814445, down: 0.724853848026,
          birnbaum: 0.2174935334185, achievement_worth: 1.011674713188, reduction_worth: 1.285048989269,
          fussell_vesely: 0.221819550577, relative_achievement: 0.01167471318826,
          risk_achievement_worth: 4.015132234023, risk_reduction_worth: 1.188624158683,
          criticality: 0.1586911702117}, me5: {up: 0.9384615185729, down: 0.8511013460812,
          birnbaum: 0.08736017249166, achievement_worth: 1.00750297219, reduction_worth: 1.094432183737,
          fussell_vesely: 0.08628418018096, relative_achievement: 0.007502972189649,
          risk_achievement_worth: 2.172837165494, risk_reduction_worth: 1.113568187535,
          criticality: 0.1019858404777}, me6: {up: 0.9352831352565, down: 0.5542400869688,
          birnbaum: 0.3810430482877, achievement_worth: 1.004090759142, reduction_worth: 1.680630338141,
          fussell_vesely: 0.40498515509, relative_achievement: 0.004090759142323,
          risk_achievement_worth: 6.5048519945, risk_reduction_worth: 1.058878477781,
          criticality: 0.05560456560101}, me7: {up: 0.9451769019078, down: 0.8766559162366,
          birnbaum: 0.0685209856712, achievement_worth: 1.014712397974, reduction_worth: 1.062529422915,
          fussell_vesely: 0.05884959189468, relative_achievement: 0.01471239797367,
          risk_achievement_worth: 1.799926341115, risk_reduction_worth: 1.24997122766,
          criticality: 0.1999815852787}, me8: {up: 0.9475896966614, down: 0.625249858905,
          birnbaum: 0.3223398377564, achievement_worth: 1.017302699054, reduction_worth: 1.48976075965,
          fussell_vesely: 0.3287512820282, relative_achievement: 0.01730269905412,
          risk_achievement_worth: 5.468625893621, risk_reduction_worth: 1.307515714681,
          criticality: 0.2351908365064}, me9: {up: 0.9365340185538, down: 0.9112274496526,
          birnbaum: 0.0253065689012, achievement_worth: 1.005433668377, reduction_worth: 1.022217565031,
          fussell_vesely: 0.02173467350917, relative_achievement: 0.005433668377292,
          risk_achievement_worth: 1.295433448147, risk_reduction_worth: 1.079748452083,
          criticality: 0.07385836203685}, me10: {up: 0.9419157173898, down: 0.733055465065,
          birnbaum: 0.2088602523248, achievement_worth: 1.011211292143, reduction_worth: 1.270671523731,
          fussell_vesely: 0.2130145507128, relative_achievement: 0.01121129214278,
          risk_achievement_worth: 3.895448288934, risk_reduction_worth: 1.179790679112,
          criticality: 0.152392015207}}}
---
name: Ten many-state elements under a sliding window
elements:
  me1:  {states: {0: 0.03, 2: 0.22, 5: 0.75}}
  me2:  {states: {0: 0.1, 1: 0.1, 2: 0.4, 4: 0.4}}
  me3:  {states: {0: 0.17, 6: 0.83}}
  me4:  {states: {0: 0.05, 3: 0.25, 5: 0.4, 6: 0.3}}
  me5:  {states: {0: 0.08, 1: 0.2, 2: 0.15, 4: 0.45, 5: 0.12}}
  me6:  {states: {0: 0.01, 4: 0.22, 5: 0.77}}
  me7:  {states: {0: 0.2, 3: 0.1, 4: 0.1, 5: 0.6}}
  me8:  {states: {0: 0.05, 4: 0.25, 6: 0.7}}
  me9:  {states: {0: 0.2, 3: 0.1, 4: 0.15, 5: 0.55}}
  me10: {states: {0: 0.05, 2: 0.25, 6: 0.7}}
system:
  sliding_window:
    size: 3
    of: [me2, me1, me6, me5, me4, me8, me7, me10, me3, me9]
demand: 6
