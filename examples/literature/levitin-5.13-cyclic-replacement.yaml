# How often to replace each of the 14 elements of a desalination plant, so that maintenance and
# the water that is not supplied cost least. Levitin, The Universal Generating Function in
# Reliability Analysis and Optimization, example 5.13.
#
# The diagram is inferred: with it, the plans of table 5.37 give their printed costs and times,
# but for the plan for 0.97, whose 25 replacements of type 6 must read 15.
# Table 5.35 heads the column for x replacements with the age 120 / x, but its results take that
# column as the failures in a cycle of 120 / (x + 1), as equation 5.50 does. So do the ages here.
#
#   msrel optimize examples/literature/levitin-5.13-cyclic-replacement.yaml
name: Desalination plant, cyclic replacement
unit: "%"
period: 120   # months
demand: {100: 0.6, 80: 0.25, 50: 0.05, 20: 0.1}
deficiency_price: 10   # for 1% over one month

# Each copy has a number of replacements of its own.
catalog:
  type1:
    performance: 40
    expected_failures: {20: 25, 120/11: 10, 7.5: 5, 120/21: 2, 120/26: 1, 120/31: 0.5}
    minimal_repair: {time: 0.002, cost: 0.019}
    replacement: {time: 0.0007, cost: 3.01, count: &often {choose: {between: [5, 30], step: 5}}}
  type2:
    performance: 30
    expected_failures: {20: 26, 120/11: 9, 7.5: 2, 120/21: 0.6, 120/26: 0.2, 120/31: 0.05}
    minimal_repair: {time: 0.004, cost: 0.049}
    replacement: {time: 0.0007, cost: 2.21, count: *often}
  type3:
    performance: 60
    expected_failures: {20: 20, 120/11: 4, 7.5: 1, 120/21: 0.3, 120/26: 0.08, 120/31: 0.01}
    minimal_repair: {time: 0.008, cost: 0.023}
    replacement: {time: 0.0007, cost: 2.85, count: *often}
  type4:
    performance: 15
    expected_failures: {20: 36, 120/11: 14, 7.5: 9, 120/21: 6, 120/26: 4, 120/31: 3}
    minimal_repair: {time: 0.005, cost: 0.017}
    replacement: {time: 0.0007, cost: 2.08, count: *often}
  type5:
    performance: 15
    expected_failures: {20: 55, 120/11: 15, 7.5: 7, 120/21: 4, 120/26: 0.32, 120/31: 0.3}
    minimal_repair: {time: 0.003, cost: 0.029}
    replacement: {time: 0.0007, cost: 1.91, count: *often}
  type6:
    performance: 25
    expected_failures: {20: 31, 120/11: 9.5, 7.5: 5.6, 120/21: 4, 120/26: 2.7, 120/31: 2}
    minimal_repair: {time: 0.009, cost: 0.031}
    replacement: {time: 0.0007, cost: 0.95, count: *often}
  type7:
    performance: 100
    expected_failures: {20: 13, 120/11: 3.2, 7.5: 1.4, 120/21: 0.8, 120/26: 0.5, 120/31: 0.1}
    minimal_repair: {time: 0.002, cost: 0.05}
    replacement: {time: 0.0007, cost: 5.27, count: *often}
  type8:
    performance: 70
    expected_failures: {20: 5, 120/11: 2, 7.5: 1, 120/21: 0.4, 120/26: 0.1, 120/31: 0.01}
    minimal_repair: {time: 0.005, cost: 0.072}
    replacement: {time: 0.0007, cost: 4.41, count: *often}

system:
  series:
    - parallel:
        - {choose: {from: [type1], min: 2, max: 2}}
        - {choose: {from: [type2], min: 2, max: 2}}
    - parallel:
        - {choose: {from: [type3], min: 2, max: 2}}
    - parallel:
        - {choose: {from: [type4], min: 2, max: 2}}
        - {choose: {from: [type5], min: 2, max: 2}}
        - {choose: {from: [type6], min: 2, max: 2}}
    - parallel: [type7, type8]

optimize: {minimize: total_cost}
