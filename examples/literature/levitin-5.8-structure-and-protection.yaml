# Levitin, The Universal Generating Function in Reliability Analysis and Optimization, example 5.8.
# The cheapest substation that survives an attack often enough. Each component has some separate
# sites; each site has its own equipment, and a level of protection that sets its chance to be lost.
# The book gives its designs only as a drawing, and no limits: 6 sites of 5 are assumed here.
# It asks for 0.85, 0.9, 0.95 and 0.99: --set require.availability.at_least=0.95.
name: A substation on separate sites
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
          max: 6
          from:
            - parallel:
                - choose:
                    from: [transformer1, transformer2, transformer3, transformer4, transformer5, transformer6]
                    min: 1
                    max: 5
              ccg:
                choose:
                  one_of:
                    outdoor: {probability: 0.35, cost: 0.1}
                    indoor: {probability: 0.15, cost: 4.1}
                    underground: {probability: 0.05, cost: 15.7}
  capacitors:
    parallel:
      - choose:
          min: 1
          max: 6
          from:
            - parallel:
                - choose:
                    from: [capacitor1, capacitor2, capacitor3]
                    min: 1
                    max: 5
              ccg: {probability: 0.01, cost: 1}
  lines:
    parallel:
      - choose:
          min: 1
          max: 6
          from:
            - parallel:
                - choose:
                    from: [line1, line2, line3, line4]
                    min: 1
                    max: 5
              ccg:
                choose:
                  one_of:
                    overhead: {probability: 0.6, cost: 1}
                    insulated: {probability: 0.35, cost: 5.5}
                    underground: {probability: 0.15, cost: 17}
  switchgear:
    parallel:
      - choose:
          min: 1
          max: 6
          from:
            - parallel:
                - choose:
                    from: [switchgear1, switchgear2, switchgear3, switchgear4]
                    min: 1
                    max: 5
              ccg:
                choose:
                  one_of:
                    outdoor: {probability: 0.1, cost: 1.1}
                    indoor: {probability: 0.03, cost: 4.2}
system: {series: [transformers, capacitors, lines, switchgear]}
demand: 5
optimize: {minimize: cost}
require:
  availability: {at_least: 0.85}
