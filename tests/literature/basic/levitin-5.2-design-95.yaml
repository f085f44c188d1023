source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 5.2, Table 5.4, target 0.95
runs:
  - args: [evaluate, --distribution]
    expect: {availability: 0.950122628754, unavailability: 0.04987737124597, mean_performance: 0.9509920607955,
      deficiency: 0.03282357580902, conditional_mean: 0.9984652167809, by_demand: [
        {demand: 0.2, probability: 0.29, availability: 0.9544723286901, unavailability: 0.04552767130986,
          deficiency: 0.009105534261971}, {demand: 0.5, probability: 0.14, availability: 0.9540177519965,
          unavailability: 0.04598224800347, deficiency: 0.0228729340614}, {demand: 0.8,
          probability: 0.09, availability: 0.9475025541884, unavailability: 0.05249744581165,
          deficiency: 0.03841054762559}, {demand: 1, probability: 0.48, availability: 0.9468498714113,
          unavailability: 0.0531501285887, deficiency: 0.04900793920448}], distribution: {
        0: 0.04552767130986, 0.26: 0.0004545766936146, 0.53: 0.005706985555313,
        0.55: 0.0008082122528648, 0.85: 0.0006526827770534, 1: 0.9468498714113}}
    printed: {availability: 0.95}
---
name: Coal transport, mixed versions, target 0.95
elements:
  primary_feeder_v4: {performance: 0.85, availability: 0.978, count: 2}
  primary_feeder_v7: {performance: 0.26, availability: 0.984}
  primary_conveyor_v3: {performance: 0.53, availability: 0.997, count: 2}
  stacker_v1: {performance: 1, availability: 0.971}
  secondary_feeder_v7: {performance: 0.55, availability: 0.983, count: 3}
  secondary_conveyor_v2: {performance: 1, availability: 0.983}
system:
  series:
    - parallel: [primary_feeder_v4, primary_feeder_v7]
    - parallel: [primary_conveyor_v3]
    - stacker_v1
    - parallel: [secondary_feeder_v7]
    - secondary_conveyor_v2
demand: {1: 0.48, 0.8: 0.09, 0.5: 0.14, 0.2: 0.29}
