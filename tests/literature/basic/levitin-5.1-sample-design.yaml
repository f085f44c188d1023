source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 5.1, the decoded string
runs:
  - args: [evaluate, --distribution]
    expect: {availability: 0.4954845410929, unavailability: 0.5045154589071, mean_performance: 0.8097313526208,
      deficiency: 0.1007493513326, conditional_mean: 0.8497012387016, by_demand: [
        {demand: 0.2, probability: 0.29, availability: 0.9530301319611, unavailability: 0.0469698680389,
          deficiency: 0.009393973607779}, {demand: 0.5, probability: 0.14, availability: 0.9530301319611,
          unavailability: 0.0469698680389, deficiency: 0.02348493401945}, {demand: 0.8,
          probability: 0.09, availability: 0.9520176038843, unavailability: 0.04798239611571,
          deficiency: 0.03786952757339}, {demand: 1, probability: 0.48, availability: 0,
          unavailability: 1, deficiency: 0.1902686473792}], distribution: {0: 0.0469698680389,
        0.51: 0.001012528076819, 0.85: 0.9520176038843}}
    printed: {availability: 0.495}
---
name: Coal transport, a sample design
elements:
  primary_feeder_v3: {performance: 0.85, availability: 0.982}
  primary_conveyor_v1: {performance: 1, availability: 0.995, count: 2}
  stacker_v1: {performance: 1, availability: 0.971}
  secondary_feeder_v2: {performance: 1, availability: 0.978, count: 2}
  secondary_conveyor_v4: {performance: 0.51, availability: 0.981, count: 3}
system:
  series:
    - primary_feeder_v3
    - parallel: [primary_conveyor_v1]
    - stacker_v1
    - parallel: [secondary_feeder_v2]
    - parallel: [secondary_conveyor_v4]
demand: {1: 0.48, 0.8: 0.09, 0.5: 0.14, 0.2: 0.29}
