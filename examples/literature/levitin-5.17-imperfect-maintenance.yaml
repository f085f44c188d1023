# Levitin, The Universal Generating Function in Reliability Analysis and Optimization, example 5.17.
# Part of a refinery ages for 25 years. Whenever its reliability is found too low, the next action
# of a sequence is taken. Which sequence costs least, with the repairs in between?
# The diagram is the one that gives the times and reliabilities of tables 5.50 to 5.53.
name: Refinery with imperfect maintenance
time: 25
elements:
  e1: {performance: 0.4, repair_cost: 0.9, weibull: {rate: 0.05, shape: 1.8, constant_rate: 0.0001}}
  e2: {performance: 0.4, repair_cost: 0.9, weibull: {rate: 0.05, shape: 1.8, constant_rate: 0.0001}}
  e3: {performance: 0.4, repair_cost: 0.9, weibull: {rate: 0.05, shape: 1.8}}
  e4: {performance: 0.4, repair_cost: 0.8, weibull: {rate: 0.07, shape: 1.2, constant_rate: 0.0003}}
  e5: {performance: 0.6, repair_cost: 0.5, weibull: {rate: 0.01, shape: 1.5}}
  e6: {performance: 1.3, repair_cost: 2.4, weibull: {rate: 0.01, shape: 1.8, constant_rate: 0.00007}}
  e7: {performance: 0.6, repair_cost: 1.3, weibull: {rate: 0.02, shape: 1.8}}
  e8: {performance: 0.5, repair_cost: 0.4, weibull: {rate: 0.008, shape: 2, constant_rate: 0.0001}}
  e9: {performance: 0.4, repair_cost: 0.7, weibull: {rate: 0.02, shape: 2.1}}
  e10: {performance: 1, repair_cost: 1.2, weibull: {rate: 0.034, shape: 1.6}}
  e11: {performance: 1, repair_cost: 1.9, weibull: {rate: 0.008, shape: 1.9, constant_rate: 0.0004}}
system:
  series:
    - parallel: [e1, e2, e3, e4, e5]
    - e6
    - parallel: [e7, e8, e9]
    - parallel: [e10, e11]
demand: 0.8
maintenance:
  step: 0.125
  threshold: 0.9 # change it together with the requirement
  allow_dips: true # the book acts only after a check finds the reliability too low
  actions:
    1: {elements: e1, age_factor: 1, cost: 2.2}
    2: {elements: e1, age_factor: 0.56, cost: 2.9}
    3: {elements: e1, age_factor: 0, cost: 4.1}
    4: {elements: e2, age_factor: 1, cost: 2.2}
    5: {elements: e2, age_factor: 0.56, cost: 2.9}
    6: {elements: e2, age_factor: 0, cost: 4.1}
    7: {elements: e3, age_factor: 1, cost: 2.2}
    8: {elements: e3, age_factor: 0.56, cost: 2.9}
    9: {elements: e3, age_factor: 0, cost: 4.1}
    10: {elements: e4, age_factor: 0.76, cost: 3.7}
    11: {elements: e4, age_factor: 0, cost: 5.5}
    12: {elements: e5, age_factor: 1, cost: 7.3}
    13: {elements: e5, age_factor: 0.6, cost: 9}
    14: {elements: e5, age_factor: 0, cost: 14.2}
    15: {elements: e6, age_factor: 0.56, cost: 15.3}
    16: {elements: e6, age_factor: 0, cost: 19}
    17: {elements: e7, age_factor: 0.75, cost: 4.3}
    18: {elements: e7, age_factor: 0, cost: 6.5}
    19: {elements: e8, age_factor: 0.8, cost: 5}
    20: {elements: e8, age_factor: 0, cost: 6.2}
    21: {elements: e9, age_factor: 1, cost: 3}
    22: {elements: e9, age_factor: 0.65, cost: 3.8}
    23: {elements: e9, age_factor: 0, cost: 5.4}
    24: {elements: e10, age_factor: 1, cost: 8.5}
    25: {elements: e10, age_factor: 0.7, cost: 10.5}
    26: {elements: e10, age_factor: 0, cost: 14}
    27: {elements: e11, age_factor: 1, cost: 8.5}
    28: {elements: e11, age_factor: 0.56, cost: 12}
    29: {elements: e11, age_factor: 0, cost: 14}
  sequence:
    choose:
      max: 25
      from: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15,
             16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29]
optimize: {minimize: cost}
require:
  availability: {at_least: 0.9}
