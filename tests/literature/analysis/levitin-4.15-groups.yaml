source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  section 4.5.2, on the system of Example 4.15
runs:
  - args: [importance]
    expect: {measure: availability, value: 0.7225344, importance: {e1: {up: 0.7225344, down: 0.7225344,
          birnbaum: 0, achievement_worth: 1, reduction_worth: 1, fussell_vesely: 0,
          relative_achievement: 0, risk_achievement_worth: 1, risk_reduction_worth: 1,
          criticality: 0}, e2: {up: 0.762048, down: 0.56448, birnbaum: 0.197568,
          achievement_worth: 1.0546875, reduction_worth: 1.28, fussell_vesely: 0.21875,
          relative_achievement: 0.0546875, risk_achievement_worth: 1.569636019744,
          risk_reduction_worth: 1.166057019903, criticality: 0.1424090049361}, e3: {
          up: 0.784, down: 0.56448, birnbaum: 0.21952, achievement_worth: 1.085069444444,
          reduction_worth: 1.28, fussell_vesely: 0.21875, relative_achievement: 0.08506944444444,
          risk_achievement_worth: 1.569636019744, risk_reduction_worth: 1.284562962963,
          criticality: 0.2215251187895}, e4: {up: 0.73728, down: 0.589824, birnbaum: 0.147456,
          achievement_worth: 1.020408163265, reduction_worth: 1.225, fussell_vesely: 0.1836734693878,
          relative_achievement: 0.02040816326531, risk_achievement_worth: 1.478294967016,
          risk_reduction_worth: 1.056126674787, criticality: 0.05314388522397},
        e5: {up: 0.73728, down: 0.663552, birnbaum: 0.073728, achievement_worth: 1.020408163265,
          reduction_worth: 1.088888888889, fussell_vesely: 0.08163265306122, relative_achievement: 0.02040816326531,
          risk_achievement_worth: 1.212575540896, risk_reduction_worth: 1.056126674787,
          criticality: 0.05314388522397}, cause1: {up: 0.740096, down: 0.56448,
          birnbaum: 0.175616, achievement_worth: 1.024305555556, reduction_worth: 1.28,
          fussell_vesely: 0.21875, relative_achievement: 0.02430555555556, risk_achievement_worth: 1.569636019744,
          risk_reduction_worth: 1.067569564147, criticality: 0.06329289108271},
        cause2: {up: 0.903168, down: 0, birnbaum: 0.903168, achievement_worth: 1.25,
          fussell_vesely: 1, relative_achievement: 0.25, risk_achievement_worth: 3.604050375975,
          risk_reduction_worth: 2.865432914739, criticality: 0.6510125939936}}}
  - args: [importance, --measure, mean_performance]
    expect: {measure: mean_performance, value: 2.5705152, importance: {e1: {up: 2.6255232,
          down: 2.0754432, birnbaum: 0.55008, achievement_worth: 1.021399601138,
          reduction_worth: 1.238537966252, fussell_vesely: 0.1925964102449, relative_achievement: 0.02139960113832},
        e2: {up: 2.7931392, down: 1.6800192, birnbaum: 1.11312, achievement_worth: 1.086606762722,
          reduction_worth: 1.53005108513, fussell_vesely: 0.3464270508885, relative_achievement: 0.08660676272212},
        e3: {up: 2.920448, down: 1.670688, birnbaum: 1.24976, achievement_worth: 1.136133332337,
          reduction_worth: 1.538596793656, fussell_vesely: 0.3500571402962, relative_achievement: 0.1361333323374},
        e4: {up: 2.6637696, down: 1.7312256, birnbaum: 0.932544, achievement_worth: 1.036278486118,
          reduction_worth: 1.484795049241, fussell_vesely: 0.3265063750644, relative_achievement: 0.03627848611827},
        e5: {up: 2.8732032, down: 1.3597632, birnbaum: 1.51344, achievement_worth: 1.117753826159,
          reduction_worth: 1.890413860296, fussell_vesely: 0.4710153046362, relative_achievement: 0.1177538261591},
        cause1: {up: 2.730688, down: 1.12896, birnbaum: 1.601728, achievement_worth: 1.062311555287,
          reduction_worth: 2.276887755102, fussell_vesely: 0.5608039975799, relative_achievement: 0.06231155528666},
        cause2: {up: 3.213144, down: 0, birnbaum: 3.213144, achievement_worth: 1.25,
          fussell_vesely: 1, relative_achievement: 0.25}}}
  - args: [importance, --measure, deficiency, --demand, '3']
    expect: {measure: deficiency, value: 0.99682176, importance: {e1: {up: 0.9716736, down: 1.2231552,
          birnbaum: 0.2514816, achievement_worth: 0.9747716582752, reduction_worth: 0.8149593444887,
          fussell_vesely: 0.2270550755232, relative_achievement: 0.0252283417248},
        e2: {up: 0.916032, down: 1.3199808, birnbaum: 0.4039488, achievement_worth: 0.9189526520769,
          reduction_worth: 0.7551789844216, fussell_vesely: 0.3241893916923, relative_achievement: 0.08104734792306},
        e3: {up: 0.86752, down: 1.329312, birnbaum: 0.461792, achievement_worth: 0.8702859777058,
          reduction_worth: 0.7498779519029, fussell_vesely: 0.3335503430423, relative_achievement: 0.1297140222942},
        e4: {up: 0.9666048, down: 1.2687744, birnbaum: 0.3021696, achievement_worth: 0.969686697048,
          reduction_worth: 0.7856572137647, fussell_vesely: 0.2728197265678, relative_achievement: 0.03031330295197},
        e5: {up: 0.835968, down: 1.6402368, birnbaum: 0.8042688, achievement_worth: 0.8386333781478,
          reduction_worth: 0.6077303960014, fussell_vesely: 0.6454664874089, relative_achievement: 0.1613666218522},
        cause1: {up: 0.8996864, down: 1.87104, birnbaum: 0.9713536, achievement_worth: 0.9025549362004,
          reduction_worth: 0.5327634684454, fussell_vesely: 0.8770055741961, relative_achievement: 0.09744506379957},
        cause2: {up: 0.4960272, down: 3, birnbaum: 2.5039728, achievement_worth: 0.4976087199381,
          reduction_worth: 0.33227392, fussell_vesely: 2.009565120248, relative_achievement: 0.5023912800619}}}
---
name: Two components in series with total common cause failures
elements:
  e1: {performance: 1, availability: 0.9}
  e2: {performance: 2, availability: 0.8}
  e3: {performance: 2, availability: 0.72}
  e4: {performance: 2, availability: 0.9}
  e5: {performance: 3, availability: 0.8}
blocks:
  first: {parallel: [e1, e2, e3]}
  second: {parallel: [e4, e5]}
system:
  series: [first, second]
ccgs:
  cause1: {members: [e1, e2], probability: 0.1}
  cause2: {members: [second], probability: 0.2}
demand: 2
