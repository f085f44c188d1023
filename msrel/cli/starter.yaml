# A model to start from. Change it, then run:
#   msrel evaluate FILE    for the figures
#   msrel check FILE       to test them against `require`
name: Pumping station
unit: m3/h

# What series and parallel mean. In a flow, a series passes what its weakest
# part passes, and parallel parts add up. The others are flow-single-path,
# task-shared, task-competing and time.
type: flow

elements:
  # Up or down, with a known availability. `count` makes independent copies.
  pump: {performance: 50, availability: 0.97, count: 3}

  # Up or down, by mean times to failure and to repair.
  main: {performance: 150, mttf: 20000, mttr: 24}

  # Any number of levels, each with its probability.
  strainer:
    states: {0: 0.002, 75: 0.018, 150: rest}

# Blocks nest. A name used twice is one physical thing, and is counted once.
system:
  series:
    - strainer
    - parallel: [pump]
    - main

# Common causes take out all their members together.
ccgs:
  power_cut: {members: [pump], probability: 0.001}

# One level, or several with the share of time at each.
demand: {50: 0.4, 100: 0.6}

# Hours in a year: adds the expected time short, and the demand not served.
period: 8760

require:
  availability: {at_least: 0.98}
