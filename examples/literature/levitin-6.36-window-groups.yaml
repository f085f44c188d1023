# Levitin, The Universal Generating Function in Reliability Analysis and Optimization, the second
# example numbered 6.36. Any r neighbours in a row of ten must together give w. Each element is fed
# by one of at most B supplies, which fail with all that they feed. Which share a supply?
# The order of the row is inferred; the book prints designs, but not their reliabilities.
# r is system.sliding_window.size, w the demand, and B ccgs.supply.choose.groups.
name: Common supplies along a sliding window
elements:
  e1: {states: {0: 0.03, 2: 0.22, 5: 0.75}}
  e2: {states: {0: 0.1, 1: 0.1, 2: 0.4, 4: 0.4}}
  e3: {states: {0: 0.17, 6: 0.83}}
  e4: {states: {0: 0.05, 3: 0.25, 5: 0.4, 6: 0.3}}
  e5: {states: {0: 0.08, 1: 0.2, 2: 0.15, 4: 0.45, 5: 0.12}}
  e6: {states: {0: 0.01, 4: 0.22, 5: 0.77}}
  e7: {states: {0: 0.2, 3: 0.1, 4: 0.1, 5: 0.6}}
  e8: {states: {0: 0.05, 4: 0.25, 6: 0.7}}
  e9: {states: {0: 0.2, 3: 0.1, 4: 0.15, 5: 0.55}}
  e10: {states: {0: 0.05, 2: 0.25, 6: 0.7}}
system:
  sliding_window: {size: 3, of: [e1, e2, e3, e4, e5, e6, e7, e8, e9, e10]}
ccgs:
  supply:
    choose:
      place: [e1, e2, e3, e4, e5, e6, e7, e8, e9, e10]
      groups: 2
      each: {members: $items, probability: 0.2}
demand: 5
optimize: {maximize: availability}
