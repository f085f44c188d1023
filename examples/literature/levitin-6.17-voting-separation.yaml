# Levitin, The Universal Generating Function in Reliability Analysis and Optimization, example 6.17.
# Five voting units are housed at a few sites. A site is lost with probability 0.2, and its units
# then abstain. Which units share a site, and with which weights and threshold?
# For another number of sites: --set ccgs.site.choose.groups=5.
name: Sites, weights and threshold for five voting units
elements:
  unit1: {availability: 1}
  unit2: {availability: 1}
  unit3: {availability: 1}
  unit4: {availability: 1}
  unit5: {availability: 1}
system:
  voting:
    threshold: {choose: {between: [0, 1], step: 0.005}}
    units:
      - {weight: &weight {choose: {between: [0, 200], step: 1}}, needs: unit1,
         false_accept: 0.25, false_reject: 0.06, abstain: {if_true: 0.21, if_false: 0.27}}
      - {weight: *weight, needs: unit2,
         false_accept: 0.06, false_reject: 0.15, abstain: {if_true: 0.23, if_false: 0.4}}
      - {weight: *weight, needs: unit3,
         false_accept: 0.24, false_reject: 0.19, abstain: {if_true: 0.3, if_false: 0.08}}
      - {weight: *weight, needs: unit4,
         false_accept: 0.26, false_reject: 0.24, abstain: {if_true: 0.2, if_false: 0.31}}
      - {weight: *weight, needs: unit5,
         false_accept: 0.35, false_reject: 0.04, abstain: {if_true: 0.22, if_false: 0.13}}
ccgs:
  site:
    choose:
      place: [unit1, unit2, unit3, unit4, unit5]
      groups: 3
      each: {members: $items, probability: 0.2}
optimize: {maximize: availability}
