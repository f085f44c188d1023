source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 6.29
runs:
  - args: [evaluate]
    expect: {availability: 0.1073741824, unavailability: 0.8926258176}
    printed: {availability: 0.1074}
  - args: [evaluate, --set, 'system.sliding_window.limits=[{size: 3, at_least: 2}, {size:
        5, at_least: 1}, {size: 7, at_least: 1}]']
    expect: {availability: 0.59768832, unavailability: 0.40231168}
  - args: [evaluate, --set, 'system.sliding_window.limits=[{size: 3, at_least: 2}, {size:
        5, at_least: 3}, {size: 7, at_least: 1}]']
    expect: {availability: 0.59768832, unavailability: 0.40231168}
  - args: [evaluate, --set, 'system.sliding_window.limits=[{size: 3, at_least: 1}, {size:
        5, at_least: 4}, {size: 7, at_least: 1}]']
    expect: {availability: 0.4764729344, unavailability: 0.5235270656}
  - args: [evaluate, --set, 'system.sliding_window.limits=[{size: 3, at_least: 2}, {size:
        5, at_least: 4}, {size: 7, at_least: 1}]']
    expect: {availability: 0.4764729344, unavailability: 0.5235270656}
  - args: [evaluate, --set, 'system.sliding_window.limits=[{size: 3, at_least: 1}, {size:
        5, at_least: 1}, {size: 7, at_least: 6}]']
    expect: {availability: 0.4160749568, unavailability: 0.5839250432}
  - args: [evaluate, --set, 'system.sliding_window.limits=[{size: 3, at_least: 2}, {size:
        5, at_least: 4}, {size: 7, at_least: 6}]']
    expect: {availability: 0.4160749568, unavailability: 0.5839250432}
  - args: [evaluate, --set, 'system.sliding_window.limits=[{size: 3, at_least: 2}, {size:
        5, at_least: 3}, {size: 7, at_least: 5}]']
    expect: {availability: 0.5905580032, unavailability: 0.4094419968}
---
name: Three sliding windows over ten identical elements
elements:
  me: {reliability: 0.8, count: 10}
system:
  sliding_window:
    limits:
      - {size: 3, at_least: 3}
      - {size: 5, at_least: 5}
      - {size: 7, at_least: 7}
    of: [me]
