# How long does an order take? In a model of `type: time`, stages in series add
# their times, the fastest of parallel ones counts, and a failed one never ends.
name: Order processing
type: time
unit: ms

elements:
  gateway:
    states: {5: 0.9899, 40: 0.01, .inf: 0.0001}
  # Both replicas are asked, and the first answer is used.
  stock_lookup:
    states: {20: 0.9, 120: 0.09, .inf: 0.01}
    count: 2
  main_payment:
    states: {150: 0.93, 600: 0.06, .inf: 0.01}
  spare_payment: {performance: 400, availability: 0.98}
  ledger: {performance: 30, availability: 0.9998}

system:
  series:
    - gateway
    - parallel: [stock_lookup]
    - parallel: [main_payment, spare_payment]
    - ledger

# Lower is better, so this is a deadline. An order that never ends makes the
# mean time infinite: read the mean when available, that of the orders on time.
demand: 500

require:
  availability: {at_least: 0.995}
  conditional_mean: {at_most: 250}
