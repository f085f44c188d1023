source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Table 6.34, even allocation; with four elements, Example 6.33, allocation A
runs:
  - args: [evaluate]
    expect: {availability: 0.919747224, unavailability: 0.080252776, mean_performance: 1.2684256641,
      deficiency: 0.080252776}
    printed: {availability: 0.92}
  - args: [evaluate, --set, system.sliding_window.size=3, --demand, '2']
    expect: {availability: 0.86624883, unavailability: 0.13375117, mean_performance: 2.2076357301,
      deficiency: 0.14104271}
    printed: {availability: 0.866}
  - args: [evaluate, --set, system.sliding_window.size=4, --demand, '3']
    expect: {availability: 0.8284102308, unavailability: 0.1715897692, mean_performance: 3.1586231799,
      deficiency: 0.1900552602}
    printed: {availability: 0.828}
  - args: [evaluate, --set, elements.me.count=4, --set, system.sliding_window.size=3,
      --demand, '2']
    expect: {availability: 0.9558, unavailability: 0.0442, mean_performance: 2.61, deficiency: 0.0461}
  - args: [evaluate, --set, elements.me.count=4, --set, system.sliding_window.size=3,
      --demand, '3']
    expect: {availability: 0.6561, unavailability: 0.3439, mean_performance: 2.61, deficiency: 0.39}
  - args: [evaluate, --set, elements.me.count=4, --set, system.sliding_window.size=3,
      --demand, '4']
    expect: {availability: 0.0, unavailability: 1.0, mean_performance: 2.61, deficiency: 1.39}
---
name: Identical elements, one to a position
elements:
  me: {reliability: 0.9, count: 10}
system:
  sliding_window:
    size: 2
    of: [me]
demand: 1
