# Two mains run from a reservoir to a town, with a cross-connection halfway:
#
#               +-- north_upper --+-- north_lower --+
#   reservoir --+             crossover             +-- town
#               +-- south_upper --+-- south_lower --+
#
# No nesting of series and parallel describes this; it is a bridge. To see what
# the cross-connection is worth:
#   msrel evaluate examples/water-mains.yaml --set elements.crossover.availability=0
name: Water mains
unit: L/s

elements:
  north_upper: {performance: 300, availability: 0.99}
  south_upper: {performance: 200, availability: 0.98}
  north_lower: {performance: 200, availability: 0.985}
  south_lower: {performance: 300, availability: 0.99}
  crossover: {performance: 150, availability: 0.95}

system:
  bridge:
    in: [north_upper, south_upper]
    out: [north_lower, south_lower] # in the order of the mains that feed them
    link: crossover

demand: {180: 0.35, 280: 0.5, 450: 0.15} # night, day, summer peak

require:
  availability: {at_least: 0.97}
