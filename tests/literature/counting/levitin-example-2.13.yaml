source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 2.13, equation (2.49), and the 3-out-of-8 line of Example 2.9
runs:
  - args: [evaluate]
    expect: {availability: 0.96309, unavailability: 0.03691}
  - args: [evaluate, --set, system.consecutive.circular=true]
    expect: {availability: 0.95499, unavailability: 0.04501}
  - args: [evaluate, --set, system.consecutive.circular=true, --set, system.consecutive.k=5]
    expect: {availability: 0.99999, unavailability: 1.0e-05}
  - args: [evaluate, --set, system.consecutive.k=1]
    expect: {availability: 0.59049, unavailability: 0.40951}
  - args: [evaluate, --set, system.consecutive.mode=G]
    expect: {availability: 0.98739, unavailability: 0.01261}
  - args: [evaluate, --set, elements.unit.count=8, --set, system.consecutive.k=3]
    expect: {availability: 0.99450261, unavailability: 0.00549739}
  - args: [structure]
    expect: {paths: [[unit.2, unit.4], [unit.1, unit.3, unit.4], [unit.1, unit.3, unit.5],
        [unit.2, unit.3, unit.5]], cuts: [[unit.1, unit.2], [unit.2, unit.3], [
          unit.3, unit.4], [unit.4, unit.5]], irrelevant: []}
  - args: [structure, --set, system.consecutive.circular=true]
    expect: {paths: [[unit.1, unit.2, unit.4], [unit.1, unit.3, unit.4], [unit.1, unit.3,
          unit.5], [unit.2, unit.3, unit.5], [unit.2, unit.4, unit.5]], cuts: [
        [unit.1, unit.2], [unit.1, unit.5], [unit.2, unit.3], [unit.3, unit.4],
        [unit.4, unit.5]], irrelevant: []}
---
name: Consecutive 2-out-of-5 of identical elements
elements:
  unit: {reliability: 0.9, count: 5}
system:
  consecutive:
    k: 2
    mode: F
    circular: false
    of: [unit]
