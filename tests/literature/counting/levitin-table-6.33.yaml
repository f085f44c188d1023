source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 6.32, Tables 6.32 and 6.33
runs:
  - args: [evaluate]
    expect: {availability: 0.9314727047736, unavailability: 0.06852729522642, mean_performance: 9.100030532899,
      deficiency: 0.167980426573}
    printed: {availability: 0.931}
  - args: [evaluate, --set, system.sliding_window.size=3, --set, 'system.sliding_window.of=[me5,
        me1, me8, me9, me6, me4, me7, me3, me10, me2]', --demand, '8']
    expect: {availability: 0.7879233282549, unavailability: 0.2120766717451, mean_performance: 9.271157587908,
      deficiency: 0.6061919301907}
    printed: {availability: 0.788}
  - args: [evaluate, --set, system.sliding_window.size=3, --set, 'system.sliding_window.of=[me5,
        me9, me3, me1, me4, me7, me10, me8, me6, me2]', --demand, '10']
    expect: {availability: 0.5357060724452, unavailability: 0.4642939275548, mean_performance: 9.114691361166,
      deficiency: 1.595484772739}
    printed: {availability: 0.536}
  - args: [evaluate, --set, system.sliding_window.size=5, --set, 'system.sliding_window.of=[me2,
        me5, me1, me4, me6, me8, me10, me3, me7, me9]', --demand, '10']
    expect: {availability: 0.9903483433507, unavailability: 0.0096516566493, mean_performance: 17.84748058812,
      deficiency: 0.02148557361728}
    printed: {availability: 0.99}
  - args: [evaluate, --set, system.sliding_window.size=5, --set, 'system.sliding_window.of=[me9,
        me7, me3, me10, me1, me6, me8, me4, me5, me2]', --demand, '15']
    expect: {availability: 0.8655041316959, unavailability: 0.1344958683041, mean_performance: 18.15900648162,
      deficiency: 0.3752109872004}
    printed: {availability: 0.866}
  - args: [evaluate, --set, system.sliding_window.size=5, --set, 'system.sliding_window.of=[me2,
        me5, me4, me8, me3, me6, me10, me7, me1, me9]', --demand, '20']
    expect: {availability: 0.420455626514, unavailability: 0.579544373486, mean_performance: 18.28576190196,
      deficiency: 2.397718969438}
    printed: {availability: 0.42}
---
name: Best orders of ten elements under a sliding window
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
    of: [me2, me1, me6, me5, me4, me8, me7, me10, me3, me9]
demand: 6
