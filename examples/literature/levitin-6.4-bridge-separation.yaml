# Levitin, The Universal Generating Function in Reliability Analysis and Optimization, example 6.4.
# Two components in series are each split in two, and a link joins the halves into a bridge. Each
# of the five parts can be lost as a whole. Which elements go into which half?
# The diagram is inferred from the printed survivabilities, which it gives to within 0.0005.
# Other settings: --set decisions.v.one_of=[0.5]; --set type=task-competing --demand 4;
# without a link, --set blocks.link.parallel=[].
name: Splitting two components into a bridge
decisions:
  v: {one_of: [0.05]}    # the probability that a part is lost
  first: {place: [a1, a2, a3, a4, a5, a6], into: 2}
  second: {place: [b1, b2, b3, b4], into: 2}
elements:
  a1: {performance: 8, availability: 0.83, count: 2}
  a2: {performance: 6, availability: 0.82, count: 2}
  a3: {performance: 6, availability: 0.807, count: 2}
  a4: {performance: 4, availability: 0.86, count: 2}
  a5: {performance: 4, availability: 0.825, count: 2}
  a6: {performance: 2, availability: 0.82, count: 2}
  b1: {performance: 15, availability: 0.821, count: 2}
  b2: {performance: 10, availability: 0.803, count: 2}
  b3: {performance: 10, availability: 0.815, count: 2}
  b4: {performance: 5, availability: 0.806, count: 2}
  link1: {performance: 6, availability: 0.871}
  link2: {performance: 4, availability: 0.893}
blocks:
  arm1: {parallel: $first.1, ccg: {probability: $v}}
  arm2: {parallel: $first.2, ccg: {probability: $v}}
  arm3: {parallel: $second.1, ccg: {probability: $v}}
  arm4: {parallel: $second.2, ccg: {probability: $v}}
  link: {parallel: [link1, link2], ccg: {probability: $v}}
system:
  bridge: {in: [arm1, arm2], out: [arm3, arm4], link: link}
demand: 25
optimize: {maximize: availability}
