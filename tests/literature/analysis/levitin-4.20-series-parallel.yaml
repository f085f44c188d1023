source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 4.20, Table 4.22
runs:
  - args: [importance, --measure, mean_performance]
    expect: {measure: mean_performance, value: 4.35264, importance: {e1: {up: 4.5696, down: 2.4,
          birnbaum: 2.1696, achievement_worth: 1.04984561094, reduction_worth: 1.8136,
          fussell_vesely: 0.4486104984561, relative_achievement: 0.04984561093957},
        e2: {up: 4.6248, down: 3.264, birnbaum: 1.3608, achievement_worth: 1.062527569475,
          reduction_worth: 1.333529411765, fussell_vesely: 0.2501102779003, relative_achievement: 0.06252756947508},
        e3: {up: 4.4736, down: 3.264, birnbaum: 1.2096, achievement_worth: 1.027790030878,
          reduction_worth: 1.333529411765, fussell_vesely: 0.2501102779003, relative_achievement: 0.02779003087781},
        e4: {up: 4.8192, down: 3.264, birnbaum: 1.5552, achievement_worth: 1.1071901191,
          reduction_worth: 1.333529411765, fussell_vesely: 0.2501102779003, relative_achievement: 0.1071901191001},
        e5: {up: 4.92864, down: 3.48864, birnbaum: 1.44, achievement_worth: 1.132333480371,
          reduction_worth: 1.247660979637, fussell_vesely: 0.1985002205558, relative_achievement: 0.1323334803705},
        e6: {up: 4.8408, down: 2.4, birnbaum: 2.4408, achievement_worth: 1.112152624614,
          reduction_worth: 1.8136, fussell_vesely: 0.4486104984561, relative_achievement: 0.112152624614},
        e7: {up: 4.95264, down: 1.95264, birnbaum: 3, achievement_worth: 1.137847375386,
          reduction_worth: 2.229105211406, fussell_vesely: 0.5513895015439, relative_achievement: 0.137847375386}}}
  - args: [importance, --measure, mean_performance, --set, type=task-competing]
    expect: {measure: mean_performance, value: 2.524936133779, importance: {e1: {up: 2.538817926421,
          down: 2.4, birnbaum: 0.1388179264214, achievement_worth: 1.005497878721,
          reduction_worth: 1.052056722408, fussell_vesely: 0.04948090849025, relative_achievement: 0.005497878721139},
        e2: {up: 2.531247090301, down: 2.499692307692, birnbaum: 0.0315547826087,
          achievement_worth: 1.002499451942, reduction_worth: 1.010098773361, fussell_vesely: 0.009997807766002,
          relative_achievement: 0.0024994519415}, e3: {up: 2.527741003344, down: 2.499692307692,
          birnbaum: 0.02804869565217, achievement_worth: 1.00111086753, reduction_worth: 1.010098773361,
          fussell_vesely: 0.009997807766002, relative_achievement: 0.001110867529556},
        e4: {up: 2.535754916388, down: 2.499692307692, birnbaum: 0.03606260869565,
          achievement_worth: 1.004284774757, reduction_worth: 1.010098773361, fussell_vesely: 0.009997807766002,
          relative_achievement: 0.004284774756858}, e5: {up: 2.566153846154, down: 2.463109565217,
          birnbaum: 0.1030442809365, achievement_worth: 1.016324259383, reduction_worth: 1.025101022478,
          fussell_vesely: 0.02448638907525, relative_achievement: 0.0163242593835},
        e6: {up: 2.556170167224, down: 2.4, birnbaum: 0.1561701672241, achievement_worth: 1.012370227123,
          reduction_worth: 1.052056722408, fussell_vesely: 0.04948090849025, relative_achievement: 0.01237022712256},
        e7: {up: 3, down: 0.6246806688963, birnbaum: 2.375319331104, achievement_worth: 1.188148864387,
          reduction_worth: 4.041962973242, fussell_vesely: 0.7525954575487, relative_achievement: 0.1881488643872}}}
  - args: [importance, --demand, '4']
    expect: {measure: availability, value: 0.5052672, importance: {e1: {up: 0.561408, down: 0,
          birnbaum: 0.561408, achievement_worth: 1.111111111111, fussell_vesely: 1,
          relative_achievement: 0.1111111111111, risk_achievement_worth: 2.021293110139,
          risk_reduction_worth: 1.128002334744, criticality: 0.1134770122377, structural: 0.15625},
        e2: {up: 0.545184, down: 0.3456, birnbaum: 0.199584, achievement_worth: 1.079001367989,
          reduction_worth: 1.462, fussell_vesely: 0.3160054719562, relative_achievement: 0.07900136798906,
          risk_achievement_worth: 1.322734211275, risk_reduction_worth: 1.087764722437,
          criticality: 0.08068355281881, structural: 0.03125}, e3: {up: 0.523008,
          down: 0.3456, birnbaum: 0.177408, achievement_worth: 1.035111719106, reduction_worth: 1.462,
          fussell_vesely: 0.3160054719562, relative_achievement: 0.03511171910625,
          risk_achievement_worth: 1.322734211275, risk_reduction_worth: 1.037193076613,
          criticality: 0.03585935680836, structural: 0.03125}, e4: {up: 0.573696,
          down: 0.3456, birnbaum: 0.228096, achievement_worth: 1.135430916553, reduction_worth: 1.462,
          fussell_vesely: 0.3160054719562, relative_achievement: 0.1354309165527,
          risk_achievement_worth: 1.322734211275, risk_reduction_worth: 1.160516438973,
          criticality: 0.1383146619751, structural: 0.03125}, e5: {up: 0.648576,
          down: 0.290304, birnbaum: 0.358272, achievement_worth: 1.283629730962,
          reduction_worth: 1.740476190476, fussell_vesely: 0.4254445964432, relative_achievement: 0.2836297309622,
          risk_achievement_worth: 1.434503635094, risk_reduction_worth: 1.407794572938,
          criticality: 0.2896690900624, structural: 0.125}, e6: {up: 0.631584, down: 0,
          birnbaum: 0.631584, achievement_worth: 1.25, fussell_vesely: 1, relative_achievement: 0.25,
          risk_achievement_worth: 2.021293110139, risk_reduction_worth: 1.342864587857,
          criticality: 0.2553232775349, structural: 0.15625}, e7: {up: 0.577152,
          down: 0.217728, birnbaum: 0.359424, achievement_worth: 1.142270861833,
          reduction_worth: 2.320634920635, fussell_vesely: 0.5690834473324, relative_achievement: 0.1422708618331,
          risk_achievement_worth: 1.581201003855, risk_reduction_worth: 1.170001513546,
          criticality: 0.1453002509638, structural: 0.125}}}
  - args: [importance, --set, type=task-competing, --demand, '2']
    expect: {measure: availability, value: 0.8, importance: {e1: {up: 0.8, down: 0.8, birnbaum: 0,
          achievement_worth: 1, reduction_worth: 1, fussell_vesely: 0, relative_achievement: 0,
          risk_achievement_worth: 1, risk_reduction_worth: 1, criticality: 0, structural: 0},
        e2: {up: 0.8, down: 0.8, birnbaum: 0, achievement_worth: 1, reduction_worth: 1,
          fussell_vesely: 0, relative_achievement: 0, risk_achievement_worth: 1,
          risk_reduction_worth: 1, criticality: 0, structural: 0}, e3: {up: 0.8,
          down: 0.8, birnbaum: 0, achievement_worth: 1, reduction_worth: 1, fussell_vesely: 0,
          relative_achievement: 0, risk_achievement_worth: 1, risk_reduction_worth: 1,
          criticality: 0, structural: 0}, e4: {up: 0.8, down: 0.8, birnbaum: 0,
          achievement_worth: 1, reduction_worth: 1, fussell_vesely: 0, relative_achievement: 0,
          risk_achievement_worth: 1, risk_reduction_worth: 1, criticality: 0, structural: 0},
        e5: {up: 0.8, down: 0.8, birnbaum: 0, achievement_worth: 1, reduction_worth: 1,
          fussell_vesely: 0, relative_achievement: 0, risk_achievement_worth: 1,
          risk_reduction_worth: 1, criticality: 0, structural: 0}, e6: {up: 0.8,
          down: 0.8, birnbaum: 0, achievement_worth: 1, reduction_worth: 1, fussell_vesely: 0,
          relative_achievement: 0, risk_achievement_worth: 1, risk_reduction_worth: 1,
          criticality: 0, structural: 0}, e7: {up: 1, down: 0, birnbaum: 1, achievement_worth: 1.25,
          fussell_vesely: 1, relative_achievement: 0.25, risk_achievement_worth: 5,
          criticality: 1, structural: 1}}}
  - args: [importance, --measure, deficiency, --demand, '5']
    expect: {measure: deficiency, value: 1.2860288, importance: {e1: {up: 1.140032, down: 2.6,
          birnbaum: 1.459968, achievement_worth: 0.8864747041435, reduction_worth: 0.4946264615385,
          fussell_vesely: 1.021727662709, relative_achievement: 0.1135252958565},
        e2: {up: 1.173536, down: 1.736, birnbaum: 0.562464, achievement_worth: 0.9125269978402,
          reduction_worth: 0.7408, fussell_vesely: 0.3498920086393, relative_achievement: 0.08747300215983},
        e3: {up: 1.236032, down: 1.736, birnbaum: 0.499968, achievement_worth: 0.9611231101512,
          reduction_worth: 0.7408, fussell_vesely: 0.3498920086393, relative_achievement: 0.03887688984881},
        e4: {up: 1.093184, down: 1.736, birnbaum: 0.642816, achievement_worth: 0.8500462820117,
          reduction_worth: 0.7408, fussell_vesely: 0.3498920086393, relative_achievement: 0.1499537179883},
        e5: {up: 0.942272, down: 1.801664, birnbaum: 0.859392, achievement_worth: 0.7326989877676,
          reduction_worth: 0.713800575468, fussell_vesely: 0.4009515183486, relative_achievement: 0.2673010122324},
        e6: {up: 0.957536, down: 2.6, birnbaum: 1.642464, achievement_worth: 0.7445680843228,
          reduction_worth: 0.4946264615385, fussell_vesely: 1.021727662709, relative_achievement: 0.2554319156772},
        e7: {up: 0.845696, down: 3.04736, birnbaum: 2.201664, achievement_worth: 0.6576026913239,
          reduction_worth: 0.4220140711961, fussell_vesely: 1.369589234705, relative_achievement: 0.3423973086761}}}
---
name: Seven elements in series and parallel
elements:
  e1: {performance: 5, availability: 0.9}
  e2: {performance: 3, availability: 0.8}
  e3: {performance: 5, availability: 0.9}
  e4: {performance: 4, availability: 0.7}
  e5: {performance: 2, availability: 0.6}
  e6: {performance: 6, availability: 0.8}
  e7: {performance: 3, availability: 0.8}
system:
  parallel:
    - series:
        - e1
        - parallel:
            - series: [e2, e3, e4]
            - e5
        - e6
    - e7
demand: 3
