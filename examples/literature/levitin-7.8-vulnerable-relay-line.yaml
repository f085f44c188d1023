# Levitin, The Universal Generating Function in Reliability Analysis and Optimization, example 7.8.
# Thirteen relays go to the thirteen nodes of a line; a relay's performance is how many nodes ahead
# it reaches. A node can be destroyed with all that stands at it. Where does each relay go?
# The design printed for v = 0.06 gives 0.5714, not its printed 0.572; the best design gives that.
# Other setting: --set system.relay_line.nodes.choose.each.ccg.probability=0.3.
name: Relays at vulnerable nodes of a line
elements:
  e1: {performance: 3, availability: 0.3}
  e2: {performance: 4, availability: 0.35}
  e3: {performance: 3, availability: 0.4}
  e4: {performance: 2, availability: 0.45}
  e5: {performance: 1, availability: 0.5}
  e6: {performance: 1, availability: 0.55}
  e7: {performance: 4, availability: 0.6}
  e8: {performance: 3, availability: 0.65}
  e9: {performance: 2, availability: 0.7}
  e10: {performance: 1, availability: 0.75}
  e11: {performance: 3, availability: 0.8}
  e12: {performance: 2, availability: 0.85}
  e13: {performance: 4, availability: 0.9}
system:
  relay_line:
    nodes:
      choose:
        place: [e1, e2, e3, e4, e5, e6, e7, e8, e9, e10, e11, e12, e13]
        into: 13
        each: {max: $items, ccg: {probability: 0.06}}
optimize: {maximize: availability}
