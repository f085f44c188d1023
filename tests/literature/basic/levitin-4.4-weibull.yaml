source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 4.4
runs:
  - args: [evaluate, --distribution]
    expect: {availability: 0.8192137104259, unavailability: 0.1807862895741, mean_performance: 3.755352895268,
      deficiency: 0.4431217831739, conditional_mean: 4.462957300627, distribution: {
        0: 0.1311677467999, 2: 0.04961854277416, 3: 0.4282644807158, 5: 0.18403030117,
        6: 0.1020902832996, 8: 0.1048286452405}}
  - args: [evaluate, --time, '5', --distribution]
    expect: {availability: 0.9938557895315, unavailability: 0.006144210468518, mean_performance: 6.681172525178,
      deficiency: 0.0115382679928, conditional_mean: 6.715539852026, distribution: {
        0: 0.002697028762143, 2: 0.003447181706375, 3: 0.1152352754412, 5: 0.1584000613834,
        6: 0.112595796565, 8: 0.6076246561419}}
  - args: [evaluate, --time, '60', --demand, '5', --distribution]
    expect: {availability: 0.00635708750108, unavailability: 0.9936429124989, mean_performance: 0.4707322328394,
      deficiency: 4.531357436925, conditional_mean: 5.32871496007, distribution: {
        0: 0.8406034456906, 2: 0.0222612748551, 3: 0.1307781919532, 5: 0.004698695011978,
        6: 0.001442753851614, 8: 0.0002156386374884}}
  - args: [evaluate, --set, type=flow-single-path, --demand, '1', --distribution]
    expect: {availability: 0.8688322532001, unavailability: 0.1311677467999, mean_performance: 2.556878216826,
      deficiency: 0.1311677467999, conditional_mean: 2.94289053774, distribution: {
        0: 0.1311677467999, 2: 0.04961854277416, 3: 0.8192137104259}}
  - args: [evaluate, --set, type=task-shared, --demand, '1', --distribution]
    expect: {availability: 0.8348712201149, unavailability: 0.1651287798851, mean_performance: 2.806736235182,
      deficiency: 0.1355974467675, conditional_mean: 3.326506933227, distribution: {
        0: 0.1311677467999, 0.8695652173913: 0.03396103308517, 1.153846153846: 0.04961854277416,
        1.488402061856: 0.03487196797013, 3: 0.3943034476306, 3.869565217391: 0.1020902832996,
        4.153846153846: 0.1491583331999, 4.488402061856: 0.1048286452405}}
  - args: [evaluate, --set, type=task-competing, --demand, '1', --distribution]
    expect: {availability: 0.8348712201149, unavailability: 0.1651287798851, mean_performance: 2.378162512088,
      deficiency: 0.1355974467675, conditional_mean: 2.813165818133, distribution: {
        0: 0.1311677467999, 0.8695652173913: 0.03396103308517, 1.153846153846: 0.0844905107443,
        3: 0.7503807093706}}
---
name: Seven ageing elements
time: 20
elements:
  e1: {performance: 5, failure_rate: 0.018}
  e2: {performance: 3, weibull: {scale: 100, shape: 1.2}}
  e3: {performance: 5, failure_rate: 0.015}
  e4: {performance: 4, failure_rate: 0.022}
  e5: {performance: 2, failure_rate: 0.034}
  e6: {performance: 6, weibull: {scale: 83.33333333, shape: 2.2}}
  e7: {performance: 3, weibull: {scale: 40, shape: 1.8}}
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
