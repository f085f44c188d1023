source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  section 6.4.3 applied to Table 6.36, solutions A and B
runs:
  - args: [importance]
    expect: {measure: availability, value: 0.9146464295962, importance: {supply1: {up: 0.9714796369952,
          down: 0.6873136, birnbaum: 0.2841660369952, achievement_worth: 1.062136805611,
          reduction_worth: 1.330755610825, fussell_vesely: 0.2485472224459, relative_achievement: 0.06213680561147,
          risk_achievement_worth: 3.663424957158, risk_reduction_worth: 2.992723843994,
          criticality: 0.6658562392896}, supply2: {up: 0.9681493169952, down: 0.70063488,
          birnbaum: 0.2675144369952, achievement_worth: 1.058495704644, reduction_worth: 1.305453747316,
          fussell_vesely: 0.2339828185747, relative_achievement: 0.05849570464367,
          risk_achievement_worth: 3.507353220066, risk_reduction_worth: 2.679803456365,
          criticality: 0.6268383050164}}}
  - args: [importance, --set, 'ccgs.supply1.members=[me1, me2, me4, me5, me7, me8, me10]',
      --set, 'ccgs.supply2.members=[me3, me6, me9]', --demand, '4']
    expect: {measure: availability, value: 0.8362050102804, importance: {supply1: {up: 0.9302182628505,
          down: 0.460152, birnbaum: 0.4700662628505, achievement_worth: 1.112428473179,
          reduction_worth: 1.817236500722, fussell_vesely: 0.4497138927143, relative_achievement: 0.1124284731786,
          risk_achievement_worth: 3.29587614935, risk_reduction_worth: 2.347247237033,
          criticality: 0.5739690373376}, supply2: {up: 0.8909737128505, down: 0.6171302,
          birnbaum: 0.2738435128505, achievement_worth: 1.065496740508, reduction_worth: 1.354989612047,
          fussell_vesely: 0.2619869620333, relative_achievement: 0.06549674050832,
          risk_achievement_worth: 2.337493965202, risk_reduction_worth: 1.502344012641,
          criticality: 0.3343734913006}}}
---
name: Sliding window with two common supplies
elements:
  me1:  {states: {0: 0.03, 2: 0.22, 5: 0.75}}
  me2:  {states: {0: 0.1, 1: 0.1, 2: 0.4, 4: 0.4}}
  me3:  {states: {0: 0.17, 6: 0.83}}
  me4:  {states: {0: 0.05, 3: 0.25, 5: 0.4, 6: 0.3}}
  me5:  {states: {0: 0.08, 1: 0.2, 2: 0.15, 4: 0.45, 5: 0.12}}
  me6:  {states: {0: 0.01, 4: 0.22, 5: 0.77}}
  me7:  {states: {0: 0.2, 3: 0.1, 4: 0.1, 5: 0.6}}
  me8:  {states: {0: 0.05, 4: 0.25, 6: 0.7}}
  me9:  {states: {0: 0.2, 3: 0.1, 4: 0.15, 5: 0.55}}
  me10: {states: {0: 0.05, 2: 0.25, 6: 0.7}}
system:
  sliding_window:
    size: 3
    of: [me1, me2, me3, me4, me5, me6, me7, me8, me9, me10]
ccgs:
  supply1: {members: [me1, me4, me6, me7, me9, me10], probability: 0.2}
  supply2: {members: [me2, me3, me5, me8], probability: 0.2}
demand: 1
