# Levitin, The Universal Generating Function in Reliability Analysis and Optimization, example 5.16.
# The second problem: a coal supply line is there already. Add to it and improve what it has over
# five stages, for the least present cost. vN is the book's version N.
name: Coal supply, modernised in stages
interest_rate: 10%
stages:
  1: {start: 0, demand: {1.0: 0.48, 0.8: 0.09, 0.5: 0.14, 0.2: 0.29}}
  2: {start: 3, demand: {1.0: 0.63, 0.8: 0.12, 0.5: 0.25}}
  3: {start: 6, demand: {1.0: 0.65, 0.9: 0.19, 0.8: 0.16}}
  4: {start: 9, demand: {2.0: 0.41, 1.6: 0.24, 0.8: 0.35}}
  5: {start: 12, demand: {2.0: 0.52, 1.7: 0.15, 1.2: 0.13, 0.9: 0.20}}
catalog:
  v6:
    performance: 0.31
    availability: 0.92
    cost: 18
    installed: &any {choose: {one_of: [1, 2, 3, 4, 5]}}
    changes: {choose: {one_of: [null, [{stage: *any, availability: 0.985, cost: 1.6}]]}}
  v7: {performance: 0.85, availability: 0.978, cost: 42, installed: *any}
  v11: {performance: 0.53, availability: 0.997, cost: 9.1, installed: *any}
  v12: {performance: 0.28, availability: 0.997, cost: 5.6, installed: *any}
  v13:
    performance: 0.21
    availability: 0.988
    cost: 4.2
    installed: *any
    changes: {choose: {one_of: [null, [{stage: *any, availability: 0.999, cost: 0.4}]]}}
  v3:
    performance: 0.66
    availability: 0.972
    cost: 567
    installed: *any
    changes: {choose: {one_of: [null, [{stage: *any, availability: 0.98, cost: 6}]]}}
  v18: {performance: 0.4, availability: 0.971, cost: 359, installed: *any}
  v20:
    performance: 0.55
    availability: 0.983
    cost: 7.1
    installed: *any
    changes: {choose: {one_of: [null, [{stage: *any, availability: 0.995, cost: 1.8}]]}}
  v23: {performance: 0.51, availability: 0.981, cost: 47.5, installed: *any}
  # What is there already costs nothing. It is listed here so that each copy has its own changes.
  v1:
    cost: 0
    performance: 0.75
    availability: 0.988 # as in table 5.5; with the 0.998 of table 5.45, monitoring would do harm
    changes:
      choose:
        one_of:
          none: null
          faster: [{stage: *any, performance: 0.93, availability: 0.970, cost: 5}]
          monitored: [{stage: *any, availability: 0.995, cost: 2}]
  v2:
    cost: 0
    performance: 0.28
    availability: 0.997
    changes:
      choose:
        one_of:
          none: null
          loaded: [&load {stage: *any, performance: 0.33, availability: 0.980, cost: 0.8}]
          monitored: [*load, {stage: *any, availability: 0.991, cost: 0.3}]
          inspected: [*load, {stage: *any, availability: 0.992, cost: 0.5}]
  old_v3:
    cost: 0
    performance: 0.66
    availability: 0.972
    changes: {choose: {one_of: [null, [{stage: *any, availability: 0.98, cost: 6}]]}}
  v4:
    cost: 0
    performance: 0.54
    availability: 0.983
    changes: {choose: {one_of: [null, [{stage: *any, availability: 0.998, cost: 2}]]}}
  v5:
    cost: 0
    performance: 0.66
    availability: 0.981
    changes:
      choose:
        one_of:
          none: null
          monitored: [&monitor {stage: *any, availability: 0.990, cost: 1.1}]
          inspected: [&inspect {stage: *any, availability: 0.988, cost: 1.4}]
          monitored first: [*monitor, {stage: *any, availability: 0.997, cost: 1.4}]
          inspected first: [*inspect, {stage: *any, availability: 0.997, cost: 1.1}]
blocks:
  primary_feeders:
    parallel:
      - choose: {from: [v1], min: 2, max: 2}
      - choose: {from: [v6, v7], max: 3}
  primary_conveyors:
    parallel:
      - choose: {from: [v2], min: 3, max: 3}
      - choose: {from: [v11, v12, v13], max: 4}
  stackers:
    parallel:
      - choose: {from: [old_v3], min: 2, max: 2}
      - choose: {from: [v3, v18], max: 3}
  secondary_feeders:
    parallel:
      - choose: {from: [v4], min: 2, max: 2}
      - choose: {from: [v20], max: 4}
  secondary_conveyors:
    parallel:
      - choose: {from: [v5], min: 2, max: 2}
      - choose: {from: [v23], max: 4}
system:
  series: [primary_feeders, primary_conveyors, stackers, secondary_feeders, secondary_conveyors]
optimize: {minimize: cost}
require:
  availability: {at_least: 0.95}
