# Levitin, The Universal Generating Function in Reliability Analysis and Optimization, example 5.9.
# An attack is certain, and destroys an element if every protection round it gives way. Which of
# 29 protections are the cheapest that let the system survive often enough?
# The diagram and protection 15 (taken as the twin of 13) are inferred. With them every design of
# tables 5.25 to 5.27 has its printed survivability and cost, except that the fullest costs 68.3
# and not 79.7. Other settings: --demand 7, --set require.availability.at_least=0.8.
name: Protections within protections
elements:
  e1: {states: {7: 0.75, 5: 0.15, 3: 0.05, 0: 0.05}}
  e2: {states: {7: 0.75, 5: 0.15, 3: 0.05, 0: 0.05}}
  e3: {states: {4: 0.75, 2: 0.15, 0: 0.1}}
  e4: {states: {4: 0.75, 2: 0.15, 0: 0.1}}
  e5: {states: {4: 0.75, 2: 0.15, 0: 0.1}}
  e6: {states: {4: 0.75, 2: 0.15, 0: 0.1}}
  e7: {states: {5: 0.85, 3: 0.05, 0: 0.1}}
  e8: {states: {5: 0.85, 3: 0.05, 0: 0.1}}
  e9: {states: {6: 0.1, 4: 0.7, 2: 0.15, 0: 0.05}}
  e10: {states: {8: 0.8, 5: 0.15, 0: 0.05}}
  e11: {states: {8: 0.95, 0: 0.05}}
  e12: {states: {10: 0.85, 7: 0.1, 0: 0.05}}
blocks:
  head:
    parallel:
      - series: [e1, {parallel: [e3, e4]}]
      - series: [e2, {parallel: [e5, e6]}]
  middle: {parallel: [e7, e8, e9]}
  tail: {parallel: [e10, {series: [e11, e12]}]}
system: {series: [head, middle, tail]}
ccgs:
  attack:
    probability: 1
    protections:
      p1: {choose: {one_of: [null, {members: [e1], vulnerability: 0.05, cost: 1.5}]}}
      p2: {choose: {one_of: [null, {members: [e2], vulnerability: 0.05, cost: 1.5}]}}
      p3: {choose: {one_of: [null, {members: [e3], vulnerability: 0.1, cost: 1}]}}
      p4: {choose: {one_of: [null, {members: [e4], vulnerability: 0.1, cost: 1}]}}
      p5: {choose: {one_of: [null, {members: [e5], vulnerability: 0.1, cost: 1}]}}
      p6: {choose: {one_of: [null, {members: [e6], vulnerability: 0.1, cost: 1}]}}
      p7: {choose: {one_of: [null, {members: [e7], vulnerability: 0.15, cost: 0.8}]}}
      p8: {choose: {one_of: [null, {members: [e8], vulnerability: 0.15, cost: 0.8}]}}
      p9: {choose: {one_of: [null, {members: [e9], vulnerability: 0.15, cost: 0.8}]}}
      p10: {choose: {one_of: [null, {members: [e10], vulnerability: 0.05, cost: 2.2}]}}
      p11: {choose: {one_of: [null, {members: [e11], vulnerability: 0.15, cost: 1.3}]}}
      p12: {choose: {one_of: [null, {members: [e12], vulnerability: 0.15, cost: 1.5}]}}
      p13: {choose: {one_of: [null, {members: [e3, e4], vulnerability: 0.4, cost: 1.5}]}}
      p14: {choose: {one_of: [null, {members: [e3, e4], vulnerability: 0.15, cost: 2.2}]}}
      p15: {choose: {one_of: [null, {members: [e5, e6], vulnerability: 0.4, cost: 1.5}]}}
      p16: {choose: {one_of: [null, {members: [e5, e6], vulnerability: 0.15, cost: 2.2}]}}
      p17: {choose: {one_of: [null, {members: [e1, e3, e4], vulnerability: 0.2, cost: 3.8}]}}
      p18: {choose: {one_of: [null, {members: [e2, e5, e6], vulnerability: 0.2, cost: 3.8}]}}
      p19: {choose: {one_of: [null, {members: [head], vulnerability: 0.4, cost: 7.2}]}}
      p20_to_22:    # at most one of these
        choose:
          one_of:
            none: null
            p20: {members: [e7, e8], vulnerability: 0.3, cost: 3}
            p21: {members: [e8, e9], vulnerability: 0.3, cost: 3}
            p22: {members: [e7, e9], vulnerability: 0.3, cost: 3}
      p23: {choose: {one_of: [null, {members: [middle], vulnerability: 0.15, cost: 4.2}]}}
      p24: {choose: {one_of: [null, {members: [e11, e12], vulnerability: 0.35, cost: 3}]}}
      p25: {choose: {one_of: [null, {members: [e11, e12], vulnerability: 0.1, cost: 5}]}}
      p26: {choose: {one_of: [null, {members: [tail], vulnerability: 0.25, cost: 4.3}]}}
      p27_to_28:    # at most one of these
        choose:
          one_of:
            none: null
            p27: {members: [head, middle], vulnerability: 0.35, cost: 5.2}
            p28: {members: [middle, tail], vulnerability: 0.35, cost: 5.2}
      p29: {choose: {one_of: [null, {members: [head, middle, tail], vulnerability: 0.3, cost: 7}]}}
demand: 5
optimize: {minimize: cost}
require:
  availability: {at_least: 0.85}
