# Telemetry is passed from mast to mast along a pipeline, to a control room past the last one.
#   msrel evaluate examples/pipeline-radio.yaml --distribution
name: Pipeline telemetry
type: time
unit: ms
elements:  # a level is how many masts ahead a radio is heard, which depends on the weather
  long: {states: {0: 0.002, 1: 0.018, 2: 0.18, 3: 0.8}, count: 3}
  short: {states: {0: 0.005, 1: 0.095, 2: 0.9}, count: 3}
system:
  relay_line:
    nodes:
      - [long.1, short.1]
      - [short.2]
      - [long.2]
      - []  # a mast with no radio
      - [short.3]
      - [long.3]
    delays: {long: 40, short: 15}
ccgs:
  lightning: {members: [long.1, short.1], probability: 0.0005}
demand: 100
require:
  availability: {at_least: 0.95}
