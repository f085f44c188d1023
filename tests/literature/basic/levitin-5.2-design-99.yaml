source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 5.2, Table 5.4, target 0.99
runs:
  - args: [evaluate, --distribution]
    expect: {availability: 0.9921154351569, unavailability: 0.007884564843078, mean_performance: 1.048445145338,
      deficiency: 0.003005905207483, conditional_mean: 1.052158483514, by_demand: [
        {demand: 0.2, probability: 0.29, availability: 0.9999193692016, unavailability: 8.063079836719e-05,
          deficiency: 1.612615967344e-05}, {demand: 0.5, probability: 0.14, availability: 0.9987666061646,
          unavailability: 0.001233393835416, deficiency: 0.0001956652232399}, {
          demand: 0.8, probability: 0.09, availability: 0.9893809939295, unavailability: 0.01061900607047,
          deficiency: 0.00299835071929}, {demand: 1, probability: 0.48, availability: 0.9859733411911,
          unavailability: 0.01402665880886, deficiency: 0.005633299844141}], distribution: {
        0: 8.063079836719e-05, 0.31: 0.0004452613372371, 0.4: 0.0007075016998122,
        0.51: 0.001061119892243, 0.53: 0.005968327933833, 0.55: 0.0008452230548836,
        0.6: 0.001510941354094, 0.85: 0.003407652738387, 1: 0.05041623953567, 1.02: 0.05137452292328,
        1.06: 0.8841825787322}}
    printed: {availability: 0.992}
---
name: Coal transport, mixed versions, target 0.99
elements:
  primary_feeder_v4: {performance: 0.85, availability: 0.978, count: 2}
  primary_feeder_v6: {performance: 0.31, availability: 0.92}
  primary_conveyor_v3: {performance: 0.53, availability: 0.997, count: 2}
  stacker_v2: {performance: 0.6, availability: 0.973, count: 2}
  stacker_v3: {performance: 0.4, availability: 0.971}
  secondary_feeder_v7: {performance: 0.55, availability: 0.983, count: 3}
  secondary_conveyor_v4: {performance: 0.51, availability: 0.981, count: 3}
system:
  series:
    - parallel: [primary_feeder_v4, primary_feeder_v6]
    - parallel: [primary_conveyor_v3]
    - parallel: [stacker_v2, stacker_v3]
    - parallel: [secondary_feeder_v7]
    - parallel: [secondary_conveyor_v4]
demand: {1: 0.48, 0.8: 0.09, 0.5: 0.14, 0.2: 0.29}
