source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 5.3, Table 5.6, target 0.99
runs:
  - args: [evaluate, --distribution]
    expect: {availability: 0.9902236630607, unavailability: 0.009776336939316, mean_performance: 1.044358374516,
      deficiency: 0.002443052893132, conditional_mean: 1.047619487375, by_demand: [
        {demand: 0.2, probability: 0.29, availability: 0.9999539726449, unavailability: 4.602735512313e-05,
          deficiency: 9.205471024627e-06}, {demand: 0.5, probability: 0.14, availability: 0.9990334311725,
          unavailability: 0.000966568827487, deficiency: 0.0001245865995209}, {
          demand: 0.8, probability: 0.09, availability: 0.984767908459, unavailability: 0.01523209154099,
          deficiency: 0.001420000077067}, {demand: 1, probability: 0.48, availability: 0.9827983726421,
          unavailability: 0.0172016273579, deficiency: 0.004781544115971}], distribution: {
        0: 4.602735512313e-05, 0.21: 2.694475974834e-08, 0.28: 5.383552198216e-08,
        0.31: 0.000132475417711, 0.4: 0.0007611453561708, 0.49: 2.68399182003e-05,
        0.51: 0.0003538011250708, 0.54: 0.0005674265878894, 0.55: 0.0002837132939447,
        0.56: 1.785379008249e-05, 0.66: 0.002282177515196, 0.75: 0.001888749645269,
        0.77: 0.008871800756047, 0.84: 0.001969535816918, 1.05: 0.9827983726421}}
    printed: {availability: 0.99}
---
name: Coal transport, expanded for a target of 0.99
elements:
  old_primary_feeder: {performance: 0.75, availability: 0.988, count: 2}
  primary_feeder_v6: {performance: 0.31, availability: 0.92}
  old_primary_conveyor: {performance: 0.28, availability: 0.997, count: 3}
  primary_conveyor_v5: {performance: 0.21, availability: 0.998}
  old_stacker: {performance: 0.66, availability: 0.972, count: 2}
  stacker_v3: {performance: 0.4, availability: 0.971}
  old_secondary_feeder: {performance: 0.54, availability: 0.983, count: 2}
  secondary_feeder_v7: {performance: 0.55, availability: 0.983}
  old_secondary_conveyor: {performance: 0.66, availability: 0.981, count: 2}
  secondary_conveyor_v4: {performance: 0.51, availability: 0.981}
system:
  series:
    - parallel: [old_primary_feeder, primary_feeder_v6]
    - parallel: [old_primary_conveyor, primary_conveyor_v5]
    - parallel: [old_stacker, stacker_v3]
    - parallel: [old_secondary_feeder, secondary_feeder_v7]
    - parallel: [old_secondary_conveyor, secondary_conveyor_v4]
demand: {1: 0.48, 0.8: 0.09, 0.5: 0.14, 0.2: 0.29}
