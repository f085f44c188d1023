# Reactors and their three supplies, chosen together: Example 5.5 of Levitin,
# The Universal Generating Function in Reliability Analysis and Optimization.
# The book's cheapest design for an availability of 0.99 costs 33.69.
name: Reactors and their supplies
catalog:
  reactor1: {performance: 30, availability: 0.97, cost: 9.9}
  reactor2: {performance: 25, availability: 0.954, cost: 8.1}
  reactor3: {performance: 25, availability: 0.96, cost: 7.9}
  reactor4: {performance: 13, availability: 0.988, cost: 4.2}
  reactor5: {performance: 13, availability: 0.974, cost: 4}
  reactor6: {performance: 10, availability: 0.991, cost: 3}
  converter1: {performance: 1.8, availability: 0.98, cost: 0.59}
  converter2: {performance: 1, availability: 0.977, cost: 0.535}
  converter3: {performance: 0.75, availability: 0.982, cost: 0.37}
  converter4: {performance: 0.75, availability: 0.978, cost: 0.32}
  controller1: {performance: 2, availability: 0.995, cost: 0.205}
  controller2: {performance: 1.7, availability: 0.996, cost: 0.189}
  controller3: {performance: 0.7, availability: 0.997, cost: 0.091}
  pump1: {performance: 3, availability: 0.971, cost: 2.125}
  pump2: {performance: 2.6, availability: 0.973, cost: 2.72}
  pump3: {performance: 2.4, availability: 0.971, cost: 1.59}
  pump4: {performance: 2.2, availability: 0.976, cost: 1.42}
blocks:
  power:
    parallel: [{choose: {from: [converter1, converter2, converter3, converter4], max: 5}}]
  control:
    parallel: [{choose: {from: [controller1, controller2, controller3], max: 5}}]
  cooling:
    parallel: [{choose: {from: [pump1, pump2, pump3, pump4], max: 5}}]
system:
  resource_limited:
    supplies: {power: power, control: control, cooling: cooling}
    units:
      - choose:
          max: 6
          from:   # templates: each copy that is picked buys its own reactor
            - {unit: reactor1, needs: {power: 2.8, control: 2, cooling: 1.8}}
            - {unit: reactor2, needs: {power: 0.2, control: 0.5, cooling: 1.2}}
            - {unit: reactor3, needs: {power: 1.3, control: 2, cooling: 0.1}}
            - {unit: reactor4, needs: {power: 2, control: 1.5, cooling: 0.1}}
            - {unit: reactor5, needs: {power: 0.8, control: 1, cooling: 2}}
            - {unit: reactor6, needs: {power: 1, control: 0.6, cooling: 0.7}}
demand: {65: 0.6, 48: 0.1, 25: 0.1, 8: 0.2}
optimize: {minimize: cost}
require:
  availability: {at_least: 0.99}
