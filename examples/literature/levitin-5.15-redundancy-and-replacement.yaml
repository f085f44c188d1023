# What to buy for each of the four stages of a desalination plant, and how often to replace it, so
# that equipment, maintenance and the water that is not supplied cost least. Levitin, The Universal
# Generating Function in Reliability Analysis and Optimization, example 5.15.
#
# The text carries over the price of 10 from example 5.13, but every row of table 5.41 has its
# printed figures with a price of 1. The ages are 120 / (x + 1) for x replacements, as there.
# The book gives all copies of a version the same number of replacements; here each has its own.
#
#   msrel optimize examples/literature/levitin-5.15-redundancy-and-replacement.yaml
name: Desalination plant, redundancy and replacement
unit: "%"
period: 120   # months
demand: {100: 0.6, 80: 0.25, 50: 0.05, 20: 0.1}
deficiency_price: 1   # for 1% over one month

catalog:
  filter1:
    performance: 60
    cost: 29
    expected_failures: {20: 33, 120/11: 8, 7.5: 4.1, 120/21: 2, 120/26: 1, 120/31: 0.7}
    minimal_repair: {time: 0.01, cost: 0.65}
    replacement: {time: 0.0007, cost: 8.11, count: &often {choose: {between: [5, 30], step: 5}}}
  filter2:
    performance: 40
    cost: 20
    expected_failures: {20: 45, 120/11: 10, 7.5: 5, 120/21: 2, 120/26: 1, 120/31: 0.75}
    minimal_repair: {time: 0.016, cost: 0.81}
    replacement: {time: 0.0007, cost: 8.01, count: *often}
  filter3:
    performance: 30
    cost: 17.1
    expected_failures: {20: 36, 120/11: 8, 7.5: 2, 120/21: 0.6, 120/26: 0.2, 120/31: 0.15}
    minimal_repair: {time: 0.016, cost: 0.81}
    replacement: {time: 0.0007, cost: 4.61, count: *often}
  filter4:
    performance: 30
    cost: 15.9
    expected_failures: {20: 56, 120/11: 9, 7.5: 1.8, 120/21: 0.9, 120/26: 0.2, 120/31: 0.15}
    minimal_repair: {time: 0.004, cost: 0.49}
    replacement: {time: 0.0007, cost: 3.23, count: *often}
  filter5:
    performance: 25
    cost: 14
    expected_failures: {20: 43, 120/11: 6, 7.5: 3, 120/21: 0.9, 120/26: 0.2, 120/31: 0.16}
    minimal_repair: {time: 0.012, cost: 0.4}
    replacement: {time: 0.0007, cost: 3.01, count: *often}
  filter6:
    performance: 20
    cost: 12.3
    expected_failures: {20: 42, 120/11: 7, 7.5: 3, 120/21: 1, 120/26: 0.3, 120/31: 0.22}
    minimal_repair: {time: 0.012, cost: 0.4}
    replacement: {time: 0.0007, cost: 2.91, count: *often}
  filter7:
    performance: 15
    cost: 10.1
    expected_failures: {20: 16, 120/11: 4, 7.5: 0.6, 120/21: 0.1, 120/26: 0.03, 120/31: 0.02}
    minimal_repair: {time: 0.012, cost: 0.4}
    replacement: {time: 0.0007, cost: 2.24, count: *often}
  filter8:
    performance: 10
    cost: 9.4
    expected_failures: {20: 6, 120/11: 2.3, 7.5: 0.4, 120/21: 0.05, 120/26: 0.03, 120/31: 0.02}
    minimal_repair: {time: 0.022, cost: 0.45}
    replacement: {time: 0.0007, cost: 1.9, count: *often}
  pump1:
    performance: 65
    cost: 8.8
    expected_failures: {20: 120, 120/11: 14, 7.5: 1, 120/21: 0.3, 120/26: 0.08, 120/31: 0.06}
    minimal_repair: {time: 0.024, cost: 0.43}
    replacement: {time: 0.0007, cost: 6.85, count: *often}
  pump2:
    performance: 25
    cost: 5.1
    expected_failures: {20: 36, 120/11: 4, 7.5: 0.9, 120/21: 0.2, 120/26: 0.06, 120/31: 0.04}
    minimal_repair: {time: 0.02, cost: 0.39}
    replacement: {time: 0.0007, cost: 3.08, count: *often}
  pump3:
    performance: 15
    cost: 3.7
    expected_failures: {20: 155, 120/11: 35, 7.5: 7, 120/21: 4, 120/26: 0.32, 120/31: 0.23}
    minimal_repair: {time: 0.012, cost: 0.49}
    replacement: {time: 0.0007, cost: 1.71, count: *often}
  membrane1:
    performance: 100
    cost: 9
    expected_failures: {20: 23, 120/11: 3.2, 7.5: 1.4, 120/21: 0.8, 120/26: 0.5, 120/31: 0.4}
    minimal_repair: {time: 0.018, cost: 0.19}
    replacement: {time: 0.0007, cost: 5.27, count: *often}
  membrane2:
    performance: 70
    cost: 7.1
    expected_failures: {20: 15, 120/11: 4, 7.5: 1, 120/21: 0.4, 120/26: 0.1, 120/31: 0.01}
    minimal_repair: {time: 0.018, cost: 0.19}
    replacement: {time: 0.0007, cost: 3.41, count: *often}
  membrane3:
    performance: 25
    cost: 4.6
    expected_failures: {20: 31, 120/11: 9.5, 7.5: 5.6, 120/21: 4, 120/26: 2.7, 120/31: 2}
    minimal_repair: {time: 0.018, cost: 0.19}
    replacement: {time: 0.0007, cost: 0.95, count: *often}
  power1:
    performance: 50
    cost: 4.5
    expected_failures: {20: 64, 120/11: 21, 7.5: 3, 120/21: 1.1, 120/26: 0.4, 120/31: 0.28}
    minimal_repair: {time: 0.008, cost: 0.109}
    replacement: {time: 0.0007, cost: 4.01, count: *often}
  power2:
    performance: 35
    cost: 2.9
    expected_failures: {20: 58, 120/11: 19, 7.5: 2.2, 120/21: 0.8, 120/26: 0.3, 120/31: 0.24}
    minimal_repair: {time: 0.012, cost: 0.121}
    replacement: {time: 0.0007, cost: 2.21, count: *often}
  power3:
    performance: 22
    cost: 1.95
    expected_failures: {20: 47, 120/11: 11, 7.5: 2, 120/21: 0.8, 120/26: 0.6, 120/31: 0.5}
    minimal_repair: {time: 0.009, cost: 0.138}
    replacement: {time: 0.0007, cost: 1.36, count: *often}

blocks:
  filters:
    parallel:
      - choose:
          from: [filter1, filter2, filter3, filter4, filter5, filter6, filter7, filter8]
          min: 1
          max: 7
  pumps:
    parallel:
      - choose:
          from: [pump1, pump2, pump3]
          min: 1
          max: 7
  membranes:
    parallel:
      - choose:
          from: [membrane1, membrane2, membrane3]
          min: 1
          max: 7
  supplies:
    parallel:
      - choose:
          from: [power1, power2, power3]
          min: 1
          max: 7
system: {series: [filters, pumps, membranes, supplies]}

optimize: {minimize: total_cost}
