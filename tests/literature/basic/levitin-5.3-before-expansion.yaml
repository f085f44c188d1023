source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 5.3, Table 5.5
runs:
  - args: [evaluate, --distribution]
    expect: {availability: 0.5058106438424, unavailability: 0.4941893561576, mean_performance: 0.8089234611138,
      deficiency: 0.09417604163824, conditional_mean: 0.814711648134, by_demand: [
        {demand: 0.2, probability: 0.29, availability: 0.9984227932974, unavailability: 0.001577206702604,
          deficiency: 0.0003154413405208}, {demand: 0.5, probability: 0.14, availability: 0.9983959167535,
          unavailability: 0.001604083246503, deficiency: 0.0007945161909597}, {
          demand: 0.8, probability: 0.09, availability: 0.8499178382294, unavailability: 0.1500821617706,
          deficiency: 0.02507325241536}, {demand: 1, probability: 0.48, availability: 0,
          unavailability: 1, deficiency: 0.1910765388862}], distribution: {0: 0.001577206702604,
        0.28: 2.687654389844e-05, 0.54: 0.03337803458173, 0.56: 0.008633360774897,
        0.66: 0.08582090572059, 0.75: 0.02064577744687, 0.84: 0.8499178382294}}
    printed: {availability: 0.506}
---
name: Coal transport, before expansion
elements:
  old_primary_feeder: {performance: 0.75, availability: 0.988, count: 2}
  old_primary_conveyor: {performance: 0.28, availability: 0.997, count: 3}
  old_stacker: {performance: 0.66, availability: 0.972, count: 2}
  old_secondary_feeder: {performance: 0.54, availability: 0.983, count: 2}
  old_secondary_conveyor: {performance: 0.66, availability: 0.981, count: 2}
system:
  series:
    - parallel: [old_primary_feeder]
    - parallel: [old_primary_conveyor]
    - parallel: [old_stacker]
    - parallel: [old_secondary_feeder]
    - parallel: [old_secondary_conveyor]
demand: {1: 0.48, 0.8: 0.09, 0.5: 0.14, 0.2: 0.29}
