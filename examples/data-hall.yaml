# Chillers and air handlers hang on the same two switchboards, and share causes
# of failure. Treating the stages as independent would give the wrong figure.
name: Data hall cooling
unit: kW

elements:
  # A board's performance is the most cooling that it can power.
  board_a: {performance: 800, availability: 0.9995}
  board_b: {performance: 800, availability: 0.9995}
  chiller_a: {performance: 400, availability: 0.985, count: 2}
  chiller_b: {performance: 400, availability: 0.985, count: 2}
  handler_a: {performance: 250, mttf: 15000, mttr: 36, count: 3}
  handler_b: {performance: 250, mttf: 15000, mttr: 36, count: 3}

# Each board is named in both blocks, and is the same board in both.
blocks:
  chilled_water:
    parallel:
      - series: [board_a, {parallel: [chiller_a]}]
      - series: [board_b, {parallel: [chiller_b]}]
  air:
    parallel:
      - series: [board_a, {parallel: [handler_a]}]
      - series: [board_b, {parallel: [handler_b]}]

system:
  series: [chilled_water, air]

ccgs:
  # The chillers are of one make: 2% of their outages hit all four together.
  same_make: {members: [chiller_a, chiller_b], beta: 0.02}

  # A member is spared if any protection that covers it holds.
  flood:
    members: [board_a, board_b, chiller_a]
    probability: 0.002
    protections:
      barrier: {members: [board_a, board_b, chiller_a], vulnerability: 0.1}
      plinth: {members: [board_b], vulnerability: 0.25}

demand: {700: 0.7, 1000: 0.3}
period: 8760

require:
  availability: {at_least: 0.998}
