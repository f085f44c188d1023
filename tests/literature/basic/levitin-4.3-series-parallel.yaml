source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 4.3
runs:
  - args: [evaluate, --distribution]
    expect: {availability: 0.872576, unavailability: 0.127424, mean_performance: 4.35264,
      deficiency: 0.2965632, conditional_mean: 4.890039606865, distribution: {0: 0.0845696,
        2: 0.0428544, 3: 0.3673088, 5: 0.2149632, 6: 0.1161216, 8: 0.1741824}}
  - args: [evaluate, --set, elements.e5.performance=3, --distribution]
    expect: {availability: 0.9154304, unavailability: 0.0845696, mean_performance: 4.566912,
      deficiency: 0.2537088, conditional_mean: 4.988814004866, distribution: {0: 0.0845696,
        3: 0.4101632, 5: 0.0435456, 6: 0.2875392, 8: 0.1741824}}
    printed: {availability: 0.91543, mean_performance: 4.567}
  - args: [evaluate, --set, elements.e5.performance=3, --demand, '5', --distribution]
    expect: {availability: 0.5052672, unavailability: 0.4947328, mean_performance: 4.566912,
      deficiency: 1.2431744, conditional_mean: 6.603283173735, distribution: {0: 0.0845696,
        3: 0.4101632, 5: 0.0435456, 6: 0.2875392, 8: 0.1741824}}
    printed: {availability: 0.50527}
  - args: [evaluate, --set, elements.e5.performance=3, --demand, '6', --distribution]
    expect: {availability: 0.4617216, unavailability: 0.5382784, mean_performance: 4.566912,
      deficiency: 1.7814528, conditional_mean: 6.754491017964, distribution: {0: 0.0845696,
        3: 0.4101632, 5: 0.0435456, 6: 0.2875392, 8: 0.1741824}}
    printed: {availability: 0.461722}
  - args: [evaluate, --set, elements.e5.performance=3, --demand, '8', --distribution]
    expect: {availability: 0.1741824, unavailability: 0.8258176, mean_performance: 4.566912,
      deficiency: 3.433088, conditional_mean: 8, distribution: {0: 0.0845696, 3: 0.4101632,
        5: 0.0435456, 6: 0.2875392, 8: 0.1741824}}
    printed: {availability: 0.174182}
  - args: [evaluate, --set, type=task-competing, --distribution]
    expect: {availability: 0.8, unavailability: 0.2, mean_performance: 2.524936133779, deficiency: 0.4750638662207,
      conditional_mean: 3, distribution: {0: 0.0845696, 0.8695652173913: 0.0290304,
        1.153846153846: 0.0864, 3: 0.8}}
  - args: [evaluate, --set, type=task-competing, --demand, '0.8', --distribution]
    expect: {availability: 0.9154304, unavailability: 0.0845696, mean_performance: 2.524936133779,
      deficiency: 0.06765568, conditional_mean: 2.758195635386, distribution: {
        0: 0.0845696, 0.8695652173913: 0.0290304, 1.153846153846: 0.0864, 3: 0.8}}
    printed: {availability: 0.91543}
  - args: [evaluate, --set, type=task-competing, --demand, '1', --distribution]
    expect: {availability: 0.8864, unavailability: 0.1136, mean_performance: 2.524936133779,
      deficiency: 0.08835617391304, conditional_mean: 2.820049986115, distribution: {
        0: 0.0845696, 0.8695652173913: 0.0290304, 1.153846153846: 0.0864, 3: 0.8}}
  - args: [evaluate, --set, type=task-competing, --demand, '1.3', --distribution]
    expect: {availability: 0.8, unavailability: 0.2, mean_performance: 2.524936133779, deficiency: 0.1350638662207,
      conditional_mean: 3, distribution: {0: 0.0845696, 0.8695652173913: 0.0290304,
        1.153846153846: 0.0864, 3: 0.8}}
  - args: [evaluate, --set, type=flow-single-path, --distribution]
    expect: {availability: 0.872576, unavailability: 0.127424, mean_performance: 2.7034368,
      deficiency: 0.2965632, conditional_mean: 3, distribution: {0: 0.0845696, 2: 0.0428544,
        3: 0.872576}}
  - args: [evaluate, --set, type=task-shared, --distribution]
    expect: {availability: 0.8, unavailability: 0.2, mean_performance: 3.097522857635, deficiency: 0.4604954284729,
      conditional_mean: 3.697522857635, distribution: {0: 0.0845696, 0.8695652173913: 0.0290304,
        1.153846153846: 0.0428544, 1.488402061856: 0.0435456, 3: 0.3382784, 3.869565217391: 0.1161216,
        4.153846153846: 0.1714176, 4.488402061856: 0.1741824}}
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
