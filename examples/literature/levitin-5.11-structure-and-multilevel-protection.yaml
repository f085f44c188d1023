# Levitin, The Universal Generating Function in Reliability Analysis and Optimization, example 5.11.
# The substation of example 5.8 under a certain attack, with up to four layers round an element:
# shields hold elements, casings hold shields, and buildings and sites hold whole components.
# The book gives its designs only as drawings. It allows 10 elements in a component, in place of the
# limits on each layer here, and keeps every building within one site, which is not required here.
# It asks for 0.85, 0.9, 0.95 and 0.99: --set require.availability.at_least=0.95.
name: A substation with four layers of protection
catalog:
  transformer1: {performance: 1.2, availability: 0.97, cost: 3.1}
  transformer2: {performance: 1.6, availability: 0.92, cost: 4.2}
  transformer3: {performance: 1.8, availability: 0.94, cost: 4.7}
  transformer4: {performance: 2, availability: 0.93, cost: 5}
  transformer5: {performance: 5, availability: 0.86, cost: 11}
  transformer6: {performance: 5, availability: 0.91, cost: 14.5}
  capacitor1: {performance: 1.8, availability: 0.98, cost: 3.1}
  capacitor2: {performance: 3.6, availability: 0.98, cost: 6}
  capacitor3: {performance: 5.4, availability: 0.96, cost: 8.8}
  line1: {performance: 1.4, availability: 0.9, cost: 6.6}
  line2: {performance: 1.6, availability: 0.93, cost: 7}
  line3: {performance: 1.8, availability: 0.91, cost: 7.9}
  line4: {performance: 2, availability: 0.95, cost: 9.4}
  switchgear1: {performance: 1.4, availability: 0.86, cost: 2.6}
  switchgear2: {performance: 2.6, availability: 0.91, cost: 6}
  switchgear3: {performance: 3.8, availability: 0.93, cost: 7.9}
  switchgear4: {performance: 5, availability: 0.85, cost: 9.4}
blocks:
  transformers:
    parallel:
      - choose:
          min: 1
          max: 4
          from:
            - parallel:
                - choose:
                    min: 1
                    max: 3
                    from:
                      - parallel:
                          - choose:
                              from: [transformer1, transformer2, transformer3, transformer4, transformer5, transformer6]
                              min: 1
                              max: 4
                        protection:
                          choose:
                            one_of:
                              none: null
                              method 1: {against: attack, vulnerability: 0.4, cost: 0.2}
                              method 2: {against: attack, vulnerability: 0.3, cost: 2.1}
                              method 3: {against: attack, vulnerability: 0.1, cost: 10.7}
              protection:
                choose:
                  one_of:
                    none: null
                    method 1: {against: attack, vulnerability: 0.35, cost: 0.1}
                    method 2: {against: attack, vulnerability: 0.15, cost: 4.1}
                    method 3: {against: attack, vulnerability: 0.05, cost: 15.7}
  capacitors:
    parallel:
      - choose:
          min: 1
          max: 4
          from:
            - parallel:
                - choose:
                    min: 1
                    max: 3
                    from:
                      - parallel:
                          - choose:
                              from: [capacitor1, capacitor2, capacitor3]
                              min: 1
                              max: 4
                        protection:
                          choose:
                            one_of:
                              none: null
                              method 1: {against: attack, vulnerability: 0.1, cost: 1.2}
              protection:
                choose:
                  one_of:
                    none: null
                    method 1: {against: attack, vulnerability: 0.01, cost: 1}
  lines:
    parallel:
      - choose:
          min: 1
          max: 4
          from:
            - parallel:
                - choose:
                    min: 1
                    max: 3
                    from:
                      - parallel:
                          - choose:
                              from: [line1, line2, line3, line4]
                              min: 1
                              max: 4
                        protection:
                          choose:
                            one_of:
                              none: null
                              method 1: {against: attack, vulnerability: 0.5, cost: 2}
                              method 2: {against: attack, vulnerability: 0.37, cost: 4.5}
                              method 3: {against: attack, vulnerability: 0.13, cost: 12}
              protection:
                choose:
                  one_of:
                    none: null
                    method 1: {against: attack, vulnerability: 0.6, cost: 1}
                    method 2: {against: attack, vulnerability: 0.35, cost: 5.5}
                    method 3: {against: attack, vulnerability: 0.15, cost: 17}
  switchgear:
    parallel:
      - choose:
          min: 1
          max: 4
          from:
            - parallel:
                - choose:
                    min: 1
                    max: 3
                    from:
                      - parallel:
                          - choose:
                              from: [switchgear1, switchgear2, switchgear3, switchgear4]
                              min: 1
                              max: 4
                        protection:
                          choose:
                            one_of:
                              none: null
                              method 1: {against: attack, vulnerability: 0.2, cost: 1.5}
                              method 2: {against: attack, vulnerability: 0.05, cost: 4.7}
              protection:
                choose:
                  one_of:
                    none: null
                    method 1: {against: attack, vulnerability: 0.1, cost: 1.1}
                    method 2: {against: attack, vulnerability: 0.03, cost: 4.2}
system: {series: [transformers, capacitors, lines, switchgear]}
ccgs:
  attack:
    probability: 1
    protections:
      building:
        choose:
          place: [transformers, capacitors, lines, switchgear]
          each:
            choose:
              one_of:
                none: null
                method 1:
                  members: $items
                  vulnerability: {1: 0.42, 2: 0.44, 3: 0.5, 4: 0.55}
                  cost: {1: 2, 2: 2.2, 3: 2.9, 4: 3.5}
                method 2:
                  members: $items
                  vulnerability: {1: 0.23, 2: 0.25, 3: 0.3, 4: 0.35}
                  cost: {1: 4.1, 2: 4.6, 3: 6.4, 4: 7.3}
                method 3:
                  members: $items
                  vulnerability: {1: 0.17, 2: 0.19, 3: 0.25, 4: 0.3}
                  cost: {1: 5.4, 2: 6, 3: 7.7, 4: 8.5}
      site:
        choose:
          place: [transformers, capacitors, lines, switchgear]
          each:
            choose:
              one_of:
                none: null
                method 1:
                  members: $items
                  vulnerability: {1: 0.38, 2: 0.39, 3: 0.4, 4: 0.41}
                  cost: {1: 4, 2: 4.2, 3: 4.3, 4: 4.4}
                method 2:
                  members: $items
                  vulnerability: {1: 0.33, 2: 0.35, 3: 0.38, 4: 0.39}
                  cost: {1: 8.1, 2: 8.6, 3: 9.4, 4: 10.3}
demand: 5
optimize: {minimize: cost}
require:
  availability: {at_least: 0.85}
