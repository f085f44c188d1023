# Levitin, The Universal Generating Function in Reliability Analysis and Optimization, example 5.6.
# Oil passes four components. The elements of each are shared out among casings; a casing is lost
# with all that is in it, and its price depends on how many it holds.
# The diagram is inferred: with the four in series, the figures of tables 5.18 and 5.19 come out.
# Other settings: --set decisions.v.one_of=[0.01], --set require.cost.at_most=40.
name: Separating the elements of an oil line
unit: t/min
decisions:
  v: {one_of: [0.05]}    # the probability that a casing is lost
elements:
  e1: {performance: 1.2, availability: 0.97}
  e2: {performance: 1.4, availability: 0.95}
  e3: {performance: 1.6, availability: 0.94}
  e4: {performance: 1.8, availability: 0.93}
  e5: {performance: 2, availability: 0.98}
  e6: {performance: 5, availability: 0.98}
  e7: {performance: 5, availability: 0.98}
  e8: {performance: 2, availability: 0.99}
  e9: {performance: 2.5, availability: 0.97}
  e10: {performance: 3.5, availability: 0.98}
  e11: {performance: 1.1, availability: 0.98}
  e12: {performance: 1.1, availability: 0.98}
  e13: {performance: 1.3, availability: 0.99}
  e14: {performance: 1.3, availability: 0.99}
  e15: {performance: 1.4, availability: 0.98}
  e16: {performance: 1.4, availability: 0.98}
blocks:
  first:
    parallel:
      - choose:
          place: [e1, e2, e3, e4, e5]
          each:
            parallel: $items
            ccg: {probability: $v, cost: {1: 5, 2: 6, 3: 7, 4: 8, 5: 9}}
  second:
    parallel:
      - choose:
          place: [e6, e7]
          each:
            parallel: $items
            ccg: {probability: $v, cost: {1: 9, 2: 11}}
  third:
    parallel:
      - choose:
          place: [e8, e9, e10]
          each:
            parallel: $items
            ccg: {probability: $v, cost: {1: 2, 2: 3, 3: 4}}
  fourth:
    parallel:
      - choose:
          place: [e11, e12, e13, e14, e15, e16]
          each:
            parallel: $items
            ccg: {probability: $v, cost: {1: 4, 2: 4.4, 3: 4.7, 4: 5, 5: 5.2, 6: 5.5}}
system: {series: [first, second, third, fourth]}
demand: 5
optimize: {maximize: availability}
require:
  cost: {at_most: 50}
