# Two lines of two valves each feed a burner. A closed path must carry the fuel, and an open one
# must stop it. More lines help the first, more valves in a line the second.
#
#   msrel evaluate examples/isolation-valves.yaml --set blocks.line.count=3
#   msrel evaluate examples/isolation-valves.yaml --demand "{closed: 80, open: 0}"
name: Burner isolation valves
type: switch-flow
unit: kg/h

elements:
  solenoid: {performance: 40, closes: 0.995, opens: 0.98, cost: 2}
  motorised: {performance: 50, closes: 0.99, opens: 0.995, cost: 5}

blocks:
  line: {series: [solenoid, motorised], count: 2}

system: {parallel: [line]}

ccgs:
  control_fault: {probability: 0.0001}   # no valve obeys either command

demand: {closed: 40, open: 0}

require:
  availability: {at_least: 0.999}
  modes.open.unavailability: {at_most: 0.0005}
