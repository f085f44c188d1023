source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 5.1, the best solution
runs:
  - args: [evaluate, --distribution]
    expect: {availability: 0.9937363133682, unavailability: 0.006263686631804, mean_performance: 1.049500053578,
      deficiency: 0.002801968474854, conditional_mean: 1.05299600956, by_demand: [
        {demand: 0.2, probability: 0.29, availability: 0.9994305669489, unavailability: 0.0005694330510967,
          deficiency: 0.0001138866102193}, {demand: 0.5, probability: 0.14, availability: 0.9994305669489,
          unavailability: 0.0005694330510967, deficiency: 0.0002847165255483}, {
          demand: 0.8, probability: 0.09, availability: 0.9894406483863, unavailability: 0.01055935161374,
          deficiency: 0.003009444367358}, {demand: 1, probability: 0.48, availability: 0.9894406483863,
          unavailability: 0.01055935161374, deficiency: 0.005121314690107}], distribution: {
        0: 0.0005694330510967, 0.51: 0.001061825304289, 0.53: 0.005972295563178,
        0.55: 0.0008457849428752, 0.6: 0.002110012752301, 1: 0.04449097734679, 1.02: 0.05189029985477,
        1.06: 0.8930593711847}}
---
name: Coal transport, one version in each component
elements:
  primary_feeder_v2: {performance: 1, availability: 0.977, count: 2}
  primary_conveyor_v3: {performance: 0.53, availability: 0.997, count: 2}
  stacker_v2: {performance: 0.6, availability: 0.973, count: 3}
  secondary_feeder_v7: {performance: 0.55, availability: 0.983, count: 3}
  secondary_conveyor_v4: {performance: 0.51, availability: 0.981, count: 3}
system:
  series:
    - parallel: [primary_feeder_v2]
    - parallel: [primary_conveyor_v3]
    - parallel: [stacker_v2]
    - parallel: [secondary_feeder_v7]
    - parallel: [secondary_conveyor_v4]
demand: {1: 0.48, 0.8: 0.09, 0.5: 0.14, 0.2: 0.29}
