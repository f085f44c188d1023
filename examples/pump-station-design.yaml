# Which pumps and filters to add to a station that already has one old pump.
#   msrel validate examples/pump-station-design.yaml
# `msrel optimize` on this file finds the cheapest design, and proves it.
name: Pump station
unit: m3/h
catalog:
  small: {performance: 30, availability: 0.97, cost: {1: 10, 3: 8.5}}   # cheaper from three on
  large: {performance: 60, availability: 0.98, cost: 18, resources: {floor: 4}}
  screen: {performance: 50, availability: 0.99, cost: 3, resources: {floor: 1}}
  drum: {performance: 120, availability: 0.995, cost: 8, resources: {floor: 3}}
elements:
  old_pump: {performance: 40, availability: 0.9}
blocks:
  pumps:
    parallel: [old_pump, {choose: {from: [small, large], max: 5}}]
  filters:
    parallel: [{choose: {from: [screen, drum], min: 1, max: 4, mix: false}}]
system:
  series: [pumps, filters]
ccgs:
  flooding:
    members: [pumps]
    probability: 0.004
    protections:
      bund:
        choose:
          one_of:
            none: null
            low: {vulnerability: 0.4, cost: 2}
            high: {vulnerability: 0.05, cost: 5}
demand: {100: 0.6, 50: 0.4}
optimize: {minimize: cost}
require:
  availability: {at_least: 0.997}
  floor: {at_most: 12}
