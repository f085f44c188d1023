source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 6.25, Figure 6.27A
runs:
  - args: [evaluate, --distribution]
    expect: {availability: 0.62866044, unavailability: 0.37133956, mean_performance: 4.0044321729,
      deficiency: 0.6442273615, distribution: {0: 0.00729154, 1: 0.056090178, 2: 0.1388328255,
        3: 0.1691250165, 4: 0.2448250272, 5: 0.2252050128, 6: 0.0645299136, 7: 0.0880538688,
        9: 0.0060466176}}
  - args: [evaluate, --distribution, --set, system.sliding_window.size=2, --demand, '2']
    expect: {availability: 0.5842941561, unavailability: 0.4157058439, mean_performance: 1.9535346153,
      deficiency: 0.4959586199, distribution: {0: 0.080252776, 1: 0.3354530679,
        2: 0.2942804601, 3: 0.142627392, 4: 0.1413396864, 6: 0.0060466176}}
  - args: [evaluate, --distribution, --set, system.sliding_window.size=5, --demand, '8']
    expect: {availability: 0.6738012864, unavailability: 0.3261987136, mean_performance: 8.5277056662,
      deficiency: 0.7023214538, distribution: {0: 5.5e-05, 1: 0.0007611111, 2: 0.0041968503,
        3: 0.0126961344, 4: 0.0283333221, 5: 0.0587542653, 6: 0.0968937876, 7: 0.1245082428,
        8: 0.167226768, 9: 0.1622952288, 10: 0.12282192, 11: 0.134789184, 12: 0.027713664,
        13: 0.052907904, 15: 0.0060466176}}
  - args: [evaluate, --distribution, --set, system.sliding_window.size=8, --demand, '14']
    expect: {availability: 0.7631778528, unavailability: 0.2368221472, mean_performance: 15.7941,
      deficiency: 0.58830116, distribution: {0: 2.8e-08, 1: 6.471e-07, 2: 6.5367e-06,
        3: 3.88647e-05, 4: 0.0001592595, 5: 0.0005151681, 6: 0.0014390109, 7: 0.0035040033,
        8: 0.0074670741, 9: 0.0145175436, 10: 0.0256903488, 11: 0.0406761588, 12: 0.0605296476,
        13: 0.082277856, 14: 0.0994612608, 15: 0.11917692, 16: 0.1203479856, 17: 0.1135000512,
        18: 0.1141765632, 19: 0.061096032, 20: 0.0809994816, 21: 0.0136048896, 22: 0.0347680512,
        24: 0.0060466176}}
  - args: [evaluate, --distribution, --set, system.sliding_window.size=10, --demand, '18']
    expect: {availability: 0.8328305952, unavailability: 0.1671694048, mean_performance: 21.0,
      deficiency: 0.4283481984, distribution: {0: 1.0e-10, 1: 3.0e-09, 2: 4.05e-08,
        3: 3.3e-07, 4: 1.863e-06, 5: 8.0676e-06, 6: 2.9079e-05, 7: 9.1368e-05, 8: 0.0002540565,
        9: 0.000634635, 10: 0.0014512689, 11: 0.003048678, 12: 0.005901498, 13: 0.01067256,
        14: 0.017964018, 15: 0.0281195712, 16: 0.041675472, 17: 0.057316896, 18: 0.073728144,
        19: 0.091119168, 20: 0.1005250176, 21: 0.10917504, 22: 0.109594944, 23: 0.090699264,
        24: 0.098257536, 25: 0.045349632, 26: 0.068024448, 27: 0.010077696, 28: 0.030233088,
        30: 0.0060466176}}
---
name: Sliding window over ten identical elements
elements:
  me: {states: {0: 0.1, 1: 0.3, 3: 0.6}, count: 10}
system:
  sliding_window:
    size: 3
    of: [me]
demand: 4
