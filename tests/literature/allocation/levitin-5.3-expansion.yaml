source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 5.3, Tables 5.5 and 5.6
runs:
  - args: [optimize]
    expect: {feasible: true, optimal: true, objective: 4.358, result: {availability: {at_least: 0.99}}}
  - args: [optimize, --set, require.availability.at_least=0.97]
    expect: {feasible: true, optimal: true, objective: 3.244, result: {availability: {at_least: 0.97}}}
  - args: [optimize, --set, require.availability.at_least=0.95]
    expect: {feasible: true, optimal: true, objective: 0.63, result: {availability: {at_least: 0.95}}}
  - args: [optimize, --set, require.availability.at_least=0.999]
    expect: {feasible: true, optimal: true, objective: 8.406, result: {availability: {at_least: 0.999}}}
  - args: [optimize, --set, require.availability.at_least=0.5]
    expect: {feasible: true, optimal: true, objective: 0.0, result: {availability: {at_least: 0.5}}}
---
name: Coal transport, expansion
catalog:
  primary_feeder1: {performance: 1.2, availability: 0.98, cost: 0.59}
  primary_feeder2: {performance: 1, availability: 0.977, cost: 0.535}
  primary_feeder3: {performance: 0.85, availability: 0.982, cost: 0.47}
  primary_feeder4: {performance: 0.85, availability: 0.978, cost: 0.42}
  primary_feeder5: {performance: 0.48, availability: 0.983, cost: 0.4}
  primary_feeder6: {performance: 0.31, availability: 0.92, cost: 0.18}
  primary_feeder7: {performance: 0.26, availability: 0.984, cost: 0.22}
  primary_conveyor1: {performance: 1, availability: 0.995, cost: 0.205}
  primary_conveyor2: {performance: 0.92, availability: 0.996, cost: 0.189}
  primary_conveyor3: {performance: 0.53, availability: 0.997, cost: 0.091}
  primary_conveyor4: {performance: 0.28, availability: 0.997, cost: 0.056}
  primary_conveyor5: {performance: 0.21, availability: 0.998, cost: 0.042}
  stacker1: {performance: 1, availability: 0.971, cost: 7.525}
  stacker2: {performance: 0.6, availability: 0.973, cost: 4.72}
  stacker3: {performance: 0.4, availability: 0.971, cost: 3.59}
  stacker4: {performance: 0.2, availability: 0.976, cost: 2.42}
  secondary_feeder1: {performance: 1.15, availability: 0.977, cost: 0.18}
  secondary_feeder2: {performance: 1, availability: 0.978, cost: 0.16}
  secondary_feeder3: {performance: 0.91, availability: 0.978, cost: 0.15}
  secondary_feeder4: {performance: 0.72, availability: 0.983, cost: 0.121}
  secondary_feeder5: {performance: 0.72, availability: 0.981, cost: 0.102}
  secondary_feeder6: {performance: 0.72, availability: 0.971, cost: 0.096}
  secondary_feeder7: {performance: 0.55, availability: 0.983, cost: 0.071}
  secondary_feeder8: {performance: 0.25, availability: 0.982, cost: 0.049}
  secondary_feeder9: {performance: 0.25, availability: 0.97, cost: 0.044}
  secondary_conveyor1: {performance: 1.28, availability: 0.984, cost: 0.986}
  secondary_conveyor2: {performance: 1, availability: 0.983, cost: 0.825}
  secondary_conveyor3: {performance: 0.6, availability: 0.987, cost: 0.49}
  secondary_conveyor4: {performance: 0.51, availability: 0.981, cost: 0.475}
elements:
  old_primary_feeder: {performance: 0.75, availability: 0.988, count: 2}
  old_primary_conveyor: {performance: 0.28, availability: 0.997, count: 3}
  old_stacker: {performance: 0.66, availability: 0.972, count: 2}
  old_secondary_feeder: {performance: 0.54, availability: 0.983, count: 2}
  old_secondary_conveyor: {performance: 0.66, availability: 0.981, count: 2}
system:
  series:
    - parallel:
        - old_primary_feeder
        - {choose: {from: [primary_feeder1, primary_feeder2, primary_feeder3, primary_feeder4, primary_feeder5, primary_feeder6, primary_feeder7], max: 6}}
    - parallel:
        - old_primary_conveyor
        - {choose: {from: [primary_conveyor1, primary_conveyor2, primary_conveyor3, primary_conveyor4, primary_conveyor5], max: 6}}
    - parallel:
        - old_stacker
        - {choose: {from: [stacker1, stacker2, stacker3, stacker4], max: 6}}
    - parallel:
        - old_secondary_feeder
        - {choose: {from: [secondary_feeder1, secondary_feeder2, secondary_feeder3, secondary_feeder4, secondary_feeder5, secondary_feeder6, secondary_feeder7, secondary_feeder8, secondary_feeder9], max: 6}}
    - parallel:
        - old_secondary_conveyor
        - {choose: {from: [secondary_conveyor1, secondary_conveyor2, secondary_conveyor3, secondary_conveyor4], max: 6}}
demand: {1.0: 0.48, 0.8: 0.09, 0.5: 0.14, 0.2: 0.29}
optimize: {minimize: cost}
require:
  availability: {at_least: 0.99}
