# An alarm from a dam must reach the sirens of two villages. The hilltops also hear each other.
#   msrel evaluate examples/flood-sirens.yaml --set elements.dam_radio.count=3
name: Flood warning
elements:  # 2 is full range, 1 is short range, 0 is down
  dam_radio: {states: {0: 0.01, 1: 0.09, 2: 0.9}, count: 2}
  north_radio: {states: {0: 0.004, 1: 0.046, 2: 0.95}}
  south_radio: {states: {0: 0.004, 1: 0.046, 2: 0.95}}
system:
  relay_network:
    source: dam
    sinks: [upper_village, lower_village]
    transmitters:
      - at: dam
        element: dam_radio  # both copies transmit
        reach: {1: [north_hill], 2: [north_hill, south_hill]}
      - at: north_hill
        element: north_radio
        reach: {1: [upper_village], 2: [upper_village, lower_village, south_hill]}
      - at: south_hill
        element: south_radio
        reach: {1: [lower_village], 2: [upper_village, lower_village, north_hill]}
ccgs:
  dam_power: {members: [dam_radio], probability: 0.0005}
require:
  availability: {at_least: 0.995}
