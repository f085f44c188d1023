source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 4.12
runs:
  - args: [evaluate, --distribution]
    expect: {availability: 0.7289635381781, unavailability: 0.2710364618219, mean_performance: 58.35626665266,
      deficiency: 4.216990165922, conditional_mean: 69.10718218156, distribution: {
        0: 0.01486562594219, 15: 0.05076387386563, 30: 0.09980859724844, 40: 0.1055983647656,
        45: 0.07094151047812, 55: 0.1200617617219, 60: 0.04830422757656, 70: 0.1489885556344,
        80: 0.3406674827672}}
  - args: [evaluate, --demand, '70']
    expect: {availability: 0.4896560384016, unavailability: 0.5103439615984, mean_performance: 58.35626665266,
      deficiency: 15.05040817502, conditional_mean: 76.95728135773}
---
name: Chemical reactor whose mixers depend on the heating
elements:
  source: {performance: 25, availability: 0.95, count: 2}
  large_heater: {performance: 8, availability: 0.9, count: 2}
  small_heater: {performance: 5, availability: 0.85, count: 4}
  mixer:
    count: 2
    given: heating
    cases:
      - {below: 10, states: {0: 0.8, 15: 0.2}}
      - {below: 20, states: {0: 0.2, 15: 0.8}}
      - {below: 25, states: {0: 0.2, 15: 0.6, 30: 0.2}}
      - {below: 30, states: {0: 0.1, 15: 0.2, 30: 0.4, 40: 0.3}}
      - {states: {0: 0.1, 15: 0.1, 30: 0.1, 40: 0.7}}
blocks:
  heating:
    series:
      - parallel: [source]
      - parallel: [large_heater, small_heater]
system:
  parallel: [mixer]
demand: 45
