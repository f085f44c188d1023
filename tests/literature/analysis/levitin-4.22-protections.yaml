source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 4.22
runs:
  - args: [evaluate, --distribution]
    expect: {availability: 0.861953904, unavailability: 0.138046096, mean_performance: 8.640790356,
      deficiency: 0.498504044, conditional_mean: 9.802222463163, distribution: {
        0: 0.08075164, 1: 0.00176364, 2: 0.01145524, 3: 0.009249988, 4: 0.034825588,
        5: 0.093341664, 6: 0.029236272, 7: 0.129487152, 8: 0.079536, 9: 0.118413168,
        10: 0.032238936, 11: 0.137954592, 12: 0.02825604, 13: 0.06697728, 14: 0.0488376,
        15: 0.0976752}}
  - args: [importance]
    expect: {measure: availability, value: 0.861953904, importance: {p1: {up: 0.861953904,
          down: 0.861953904, birnbaum: 0, achievement_worth: 1, reduction_worth: 1,
          fussell_vesely: 0, relative_achievement: 0, risk_achievement_worth: 1,
          risk_reduction_worth: 1, criticality: 0}, p2: {up: 0.88769952, down: 0.75897144,
          birnbaum: 0.12872808, achievement_worth: 1.029868901203, reduction_worth: 1.135686876439,
          fussell_vesely: 0.1194756048115, relative_achievement: 0.02986890120287,
          risk_achievement_worth: 1.746000553322, risk_reduction_worth: 1.229256508966,
          criticality: 0.1865001383306}, p3: {up: 0.9487143, down: 0.51491232, birnbaum: 0.43380198,
          achievement_worth: 1.100655493986, reduction_worth: 1.673981900452, fussell_vesely: 0.4026219759427,
          relative_achievement: 0.1006554939857, risk_achievement_worth: 3.513954353334,
          risk_reduction_worth: 2.691707357022, criticality: 0.6284885883336}, p4: {
          up: 0.87544968, down: 0.8079708, birnbaum: 0.06747888, achievement_worth: 1.015657189946,
          reduction_worth: 1.066813186813, fussell_vesely: 0.06262875978574, relative_achievement: 0.01565718994644,
          risk_achievement_worth: 1.391051290578, risk_reduction_worth: 1.108356012253,
          criticality: 0.0977628226444}, p5: {up: 0.86834664, down: 0.83638296,
          birnbaum: 0.03196368, achievement_worth: 1.007416563659, reduction_worth: 1.030573248408,
          fussell_vesely: 0.02966625463535, relative_achievement: 0.007416563658838,
          risk_achievement_worth: 1.185234821853, risk_reduction_worth: 1.04855733268,
          criticality: 0.04630870546314}, p6: {up: 0.8767815, down: 0.80264352,
          birnbaum: 0.07413798, achievement_worth: 1.017202307375, reduction_worth: 1.07389380531,
          fussell_vesely: 0.06880922950144, relative_achievement: 0.01720230737536,
          risk_achievement_worth: 1.429641878464, risk_reduction_worth: 1.120335793732,
          criticality: 0.1074104696159}}}
  - args: [importance, --demand, '6']
    expect: {measure: availability, value: 0.76861224, importance: {p1: {up: 0.76861224,
          down: 0.76861224, birnbaum: 0, achievement_worth: 1, reduction_worth: 1,
          fussell_vesely: 0, relative_achievement: 0, risk_achievement_worth: 1,
          risk_reduction_worth: 1, criticality: 0}, p2: {up: 0.79042392, down: 0.68136552,
          birnbaum: 0.1090584, achievement_worth: 1.028378002411, reduction_worth: 1.128046866827,
          fussell_vesely: 0.1135120096448, relative_achievement: 0.0283780024112,
          risk_achievement_worth: 1.377058492636, risk_reduction_worth: 1.104075236067,
          criticality: 0.09426462315898}, p3: {up: 0.8517069, down: 0.4362336, birnbaum: 0.4154733,
          achievement_worth: 1.108109987944, reduction_worth: 1.761928104575, fussell_vesely: 0.4324399517759,
          relative_achievement: 0.108109987944, risk_achievement_worth: 2.43645731304,
          risk_reduction_worth: 1.560340703647, criticality: 0.3591143282601}, p4: {
          up: 0.76861224, down: 0.76861224, birnbaum: 0, achievement_worth: 1, reduction_worth: 1,
          fussell_vesely: 0, relative_achievement: 0, risk_achievement_worth: 1,
          risk_reduction_worth: 1, criticality: 0}, p5: {up: 0.79449144, down: 0.66509544,
          birnbaum: 0.129396, achievement_worth: 1.03367003367, reduction_worth: 1.155642023346,
          fussell_vesely: 0.1346801346801, relative_achievement: 0.03367003367003,
          risk_achievement_worth: 1.447373707235, risk_reduction_worth: 1.125927601264,
          criticality: 0.1118434268087}, p6: {up: 0.8313693, down: 0.517584, birnbaum: 0.3137853,
          achievement_worth: 1.08164983165, reduction_worth: 1.485, fussell_vesely: 0.3265993265993,
          relative_achievement: 0.08164983164983, risk_achievement_worth: 2.084881240045,
          risk_reduction_worth: 1.372156789956, criticality: 0.2712203100112}}}
  - args: [importance, --demand, '9']
    expect: {measure: availability, value: 0.530352816, importance: {p1: {up: 0.530352816,
          down: 0.530352816, birnbaum: 0, achievement_worth: 1, reduction_worth: 1,
          fussell_vesely: 0, relative_achievement: 0, risk_achievement_worth: 1,
          risk_reduction_worth: 1, criticality: 0}, p2: {up: 0.530352816, down: 0.530352816,
          birnbaum: 0, achievement_worth: 1, reduction_worth: 1, fussell_vesely: 0,
          relative_achievement: 0, risk_achievement_worth: 1, risk_reduction_worth: 1,
          criticality: 0}, p3: {up: 0.66294102, down: 0, birnbaum: 0.66294102, achievement_worth: 1.25,
          fussell_vesely: 1, relative_achievement: 0.25, risk_achievement_worth: 2.129257949516,
          risk_reduction_worth: 1.393367961892, criticality: 0.2823144873791}, p4: {
          up: 0.54518604, down: 0.47101992, birnbaum: 0.07416612, achievement_worth: 1.027968596663,
          reduction_worth: 1.125966850829, fussell_vesely: 0.1118743866536, relative_achievement: 0.0279685966634,
          risk_achievement_worth: 1.126335040476, risk_reduction_worth: 1.032613827421,
          criticality: 0.03158376011896}, p5: {up: 0.54518604, down: 0.47101992,
          birnbaum: 0.07416612, achievement_worth: 1.027968596663, reduction_worth: 1.125966850829,
          fussell_vesely: 0.1118743866536, relative_achievement: 0.0279685966634,
          risk_achievement_worth: 1.126335040476, risk_reduction_worth: 1.032613827421,
          criticality: 0.03158376011896}, p6: {up: 0.5887749, down: 0.29666448,
          birnbaum: 0.29211042, achievement_worth: 1.110157016683, reduction_worth: 1.787719298246,
          fussell_vesely: 0.4406280667321, relative_achievement: 0.110157016683,
          risk_achievement_worth: 1.497582747137, risk_reduction_worth: 1.142068380554,
          criticality: 0.1243956867843}}}
  - args: [importance, --demand, '12']
    expect: {measure: availability, value: 0.24174612, importance: {p1: {up: 0.24174612,
          down: 0.24174612, birnbaum: 0, achievement_worth: 1, reduction_worth: 1,
          fussell_vesely: 0, relative_achievement: 0, risk_achievement_worth: 1,
          risk_reduction_worth: 1, criticality: 0}, p2: {up: 0.24174612, down: 0.24174612,
          birnbaum: 0, achievement_worth: 1, reduction_worth: 1, fussell_vesely: 0,
          relative_achievement: 0, risk_achievement_worth: 1, risk_reduction_worth: 1,
          criticality: 0}, p3: {up: 0.30218265, down: 0, birnbaum: 0.30218265, achievement_worth: 1.25,
          fussell_vesely: 1, relative_achievement: 0.25, risk_achievement_worth: 1.318819496182,
          risk_reduction_worth: 1.086607949774, criticality: 0.07970487404562},
        p4: {up: 0.24174612, down: 0.24174612, birnbaum: 0, achievement_worth: 1,
          reduction_worth: 1, fussell_vesely: 0, relative_achievement: 0, risk_achievement_worth: 1,
          risk_reduction_worth: 1, criticality: 0}, p5: {up: 0.24174612, down: 0.24174612,
          birnbaum: 0, achievement_worth: 1, reduction_worth: 1, fussell_vesely: 0,
          relative_achievement: 0, risk_achievement_worth: 1, risk_reduction_worth: 1,
          criticality: 0}, p6: {up: 0.30218265, down: 0, birnbaum: 0.30218265, achievement_worth: 1.25,
          fussell_vesely: 1, relative_achievement: 0.25, risk_achievement_worth: 1.318819496182,
          risk_reduction_worth: 1.086607949774, criticality: 0.07970487404562}}}
  - args: [importance, --set, ccgs.attack.protections.p6.vulnerability=0]
    expect: {measure: availability, value: 0.8767815, importance: {p1: {up: 0.8767815, down: 0.8767815,
          birnbaum: 0, achievement_worth: 1, reduction_worth: 1, fussell_vesely: 0,
          relative_achievement: 0, risk_achievement_worth: 1, risk_reduction_worth: 1,
          criticality: 0}, p2: {up: 0.90297, down: 0.7720275, birnbaum: 0.1309425,
          achievement_worth: 1.029868901203, reduction_worth: 1.135686876439, fussell_vesely: 0.1194756048115,
          relative_achievement: 0.02986890120287, risk_achievement_worth: 1.850148313768,
          risk_reduction_worth: 1.269901061527, criticality: 0.212537078442}, p3: {
          up: 0.965034375, down: 0.52377, birnbaum: 0.441264375, achievement_worth: 1.100655493986,
          reduction_worth: 1.673981900452, fussell_vesely: 0.4026219759427, relative_achievement: 0.1006554939857,
          risk_achievement_worth: 3.864922880899, risk_reduction_worth: 3.523989632675,
          criticality: 0.7162307202246}, p4: {up: 0.8767815, down: 0.8767815, birnbaum: 0,
          achievement_worth: 1, reduction_worth: 1, fussell_vesely: 0, relative_achievement: 0,
          risk_achievement_worth: 1, risk_reduction_worth: 1, criticality: 0}, p5: {
          up: 0.8767815, down: 0.8767815, birnbaum: 0, achievement_worth: 1, reduction_worth: 1,
          fussell_vesely: 0, relative_achievement: 0, risk_achievement_worth: 1,
          risk_reduction_worth: 1, criticality: 0}, p6: {up: 0.8767815, down: 0.80264352,
          birnbaum: 0.07413798, achievement_worth: 1, reduction_worth: 1.092367256637,
          fussell_vesely: 0.08455696202532, relative_achievement: 0, risk_achievement_worth: 1.601678968661,
          risk_reduction_worth: 1, criticality: 0}}}
---
name: Seven many-state elements with six protections
elements:
  e1: {states: {0: 0.05, 3: 0.05, 5: 0.15, 7: 0.75}}
  e2: {states: {0: 0.1, 2: 0.05, 8: 0.85}}
  e3: {states: {0: 0.1, 1: 0.1, 4: 0.8}}
  e4: {states: {0: 0.1, 3: 0.3, 4: 0.6}}
  e5: {states: {0: 0.1, 2: 0.2, 4: 0.7}}
  e6: {states: {0: 0.05, 5: 0.95}}
  e7: {states: {0: 0.25, 6: 0.75}}
blocks:
  pair: {parallel: [e3, e4]}
  branch: {series: [e2, pair]}
  first: {parallel: [e1, branch]}
  second: {parallel: [e5, e6, e7]}
system:
  series: [first, second]
ccgs:
  attack:
    probability: 1
    protections:
      p1: {members: [pair], vulnerability: 0.2}
      p2: {members: [branch], vulnerability: 0.2}
      p3: {members: [first], vulnerability: 0.2}
      p4: {members: [e6], vulnerability: 0.2}
      p5: {members: [e7], vulnerability: 0.2}
      p6: {members: [second], vulnerability: 0.2}
demand: 5
