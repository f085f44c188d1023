# Three pumps feed one filter. The plant needs two pumps' worth of water by day
# and one by night. To see what a fourth pump buys:
#   msrel evaluate examples/cooling-loop.yaml --set elements.pump.count=4
name: Cooling loop
unit: m3/h

elements:
  pump: {performance: 50, availability: 0.97, count: 3}
  filter:
    states: {0: 0.01, 60: 0.04, 120: 0.95} # blocked, fouled, clean

# Flows in parallel add up; a series passes what its weakest part passes.
system:
  series:
    - parallel: [pump]
    - filter

# The pumps share a pit, so one flood stops them all.
ccgs:
  flooding: {members: [pump], probability: 0.001}

demand: {100: 0.6, 50: 0.4} # level: share of the time

require:
  availability: {at_least: 0.95}
