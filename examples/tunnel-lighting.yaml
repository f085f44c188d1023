# A road tunnel stays open while drivers can see and the air is kept moving.
#
# One dark lamp does no harm, but three in a row leave a dark stretch, and eight
# anywhere make the whole tunnel too dim. The fans differ in thrust, so they have
# weights. To see what a stricter lighting rule would cost:
#   msrel evaluate examples/tunnel-lighting.yaml --set blocks.lighting.combined.k=2
name: Road tunnel

elements:
  lamp: {availability: 0.98, count: 60}
  large_fan: {availability: 0.97, count: 2}
  small_fan: {availability: 0.95, count: 3}

blocks:
  lighting:
    combined: {k: 3, f: 8, of: [lamp]}
  ventilation:
    k_of_n:
      k: 2.4 # kN of thrust
      of: [large_fan, small_fan]
      weights: [1.5, 1.5, 0.6, 0.6, 0.6]

system:
  series: [lighting, ventilation]

require:
  availability: {at_least: 0.99}
