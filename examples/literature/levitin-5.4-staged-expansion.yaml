# Levitin, The Universal Generating Function in Reliability Analysis and Optimization, example 5.4.
# A coal supply line must keep up with a load that grows over five stages. Which equipment
# should be added, and when, for the least present cost?
name: Coal supply, expanded in stages
interest_rate: 10%
stages:
  1: {start: 0, demand: {1.0: 0.48, 0.8: 0.09, 0.5: 0.14, 0.2: 0.29}}
  2: {start: 3, demand: {1.2: 0.43, 0.8: 0.32, 0.5: 0.25}}
  3: {start: 6, demand: {1.4: 0.10, 1.2: 0.39, 0.8: 0.31, 0.5: 0.20}}
  4: {start: 9, demand: {1.4: 0.41, 1.2: 0.24, 0.8: 0.35}}
  5: {start: 12, demand: {1.6: 0.30, 1.4: 0.45, 1.0: 0.25}}
elements:
  old_pf: {performance: 0.75, availability: 0.988, count: 2}
  old_pc: {performance: 0.28, availability: 0.997, count: 3}
  old_st: {performance: 0.66, availability: 0.972, count: 2}
  old_sf: {performance: 0.54, availability: 0.983, count: 2}
  old_sc: {performance: 0.66, availability: 0.981, count: 2}
catalog:
  # Each copy that is bought has a stage of its own.
  pf1:
    performance: 1.2
    availability: 0.98
    cost: 0.59
    installed: &any {choose: {one_of: [1, 2, 3, 4, 5]}}
  pf2: {performance: 1, availability: 0.977, cost: 0.535, installed: *any}
  pf3: {performance: 0.85, availability: 0.982, cost: 0.47, installed: *any}
  pf4: {performance: 0.85, availability: 0.978, cost: 0.42, installed: *any}
  pf5: {performance: 0.48, availability: 0.983, cost: 0.4, installed: *any}
  pf6: {performance: 0.31, availability: 0.92, cost: 0.18, installed: *any}
  pf7: {performance: 0.26, availability: 0.984, cost: 0.22, installed: *any}
  pc1: {performance: 1, availability: 0.995, cost: 0.205, installed: *any}
  pc2: {performance: 0.92, availability: 0.996, cost: 0.189, installed: *any}
  pc3: {performance: 0.53, availability: 0.997, cost: 0.091, installed: *any}
  pc4: {performance: 0.28, availability: 0.997, cost: 0.056, installed: *any}
  pc5: {performance: 0.21, availability: 0.998, cost: 0.042, installed: *any}
  st1: {performance: 1, availability: 0.971, cost: 7.525, installed: *any}
  st2: {performance: 0.6, availability: 0.973, cost: 4.72, installed: *any}
  st3: {performance: 0.4, availability: 0.971, cost: 3.59, installed: *any}
  st4: {performance: 0.2, availability: 0.976, cost: 2.42, installed: *any}
  sf1: {performance: 1.15, availability: 0.977, cost: 0.18, installed: *any}
  sf2: {performance: 1, availability: 0.978, cost: 0.16, installed: *any}
  sf3: {performance: 0.91, availability: 0.978, cost: 0.15, installed: *any}
  sf4: {performance: 0.72, availability: 0.983, cost: 0.121, installed: *any}
  sf5: {performance: 0.72, availability: 0.981, cost: 0.102, installed: *any}
  sf6: {performance: 0.72, availability: 0.971, cost: 0.096, installed: *any}
  sf7: {performance: 0.55, availability: 0.983, cost: 0.071, installed: *any}
  sf8: {performance: 0.25, availability: 0.982, cost: 0.049, installed: *any}
  sf9: {performance: 0.25, availability: 0.97, cost: 0.044, installed: *any}
  sc1: {performance: 1.28, availability: 0.984, cost: 0.986, installed: *any}
  sc2: {performance: 1, availability: 0.983, cost: 0.825, installed: *any}
  sc3: {performance: 0.6, availability: 0.987, cost: 0.49, installed: *any}
  sc4: {performance: 0.51, availability: 0.981, cost: 0.475, installed: *any}
blocks:
  primary_feeders:
    parallel: [old_pf, {choose: {from: [pf1, pf2, pf3, pf4, pf5, pf6, pf7], max: 4}}]
  primary_conveyors:
    parallel: [old_pc, {choose: {from: [pc1, pc2, pc3, pc4, pc5], max: 5}}]
  stackers:
    parallel: [old_st, {choose: {from: [st1, st2, st3, st4], max: 3}}]
  secondary_feeders:
    parallel: [old_sf, {choose: {from: [sf1, sf2, sf3, sf4, sf5, sf6, sf7, sf8, sf9], max: 4}}]
  secondary_conveyors:
    parallel: [old_sc, {choose: {from: [sc1, sc2, sc3, sc4], max: 3}}]
system:
  series: [primary_feeders, primary_conveyors, stackers, secondary_feeders, secondary_conveyors]
optimize: {minimize: cost}
require:
  availability: {at_least: 0.95}
