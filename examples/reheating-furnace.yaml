# A slab passes eight burners in a row. It leaves hot enough only if every three
# neighbouring burners give 5 MW between them, so one may fail, but not two that
# are close together. The block gives the heat of the weakest such stretch.
#
# To ask also for 3 MW from every two neighbours:
#   msrel evaluate examples/reheating-furnace.yaml --demand 1 --set \
#     'system={sliding_window: {of: [entry, main, soak], \
#     limits: [{size: 3, at_least: 5}, {size: 2, at_least: 3}]}}'
name: Reheating furnace
unit: MW

elements:
  entry: {states: {0: 0.01, 2: 0.04, 4: 0.95}}
  main: {states: {0: 0.005, 1.5: 0.025, 3: 0.97}, count: 5}
  soak: {performance: 2.5, availability: 0.99, count: 2}

system:
  sliding_window:
    size: 3
    of: [entry, main, soak]

demand: 5

require:
  availability: {at_least: 0.98}
