source: 'Aksoy, Reliability Evaluation of Systems with Weighted Components, Examples 3.2 (mode
  F) and 3.3 (mode G), and section 3.1 (when: both)'
runs:
  - args: [evaluate]
    expect: {availability: 0.65512, unavailability: 0.34488}
  - args: [evaluate, --set, system.combined.mode=G]
    expect: {availability: 0.99672, unavailability: 0.00328}
  - args: [structure]
    expect: {paths: [[c2, c3, c5], [c1, c2, c4, c5]], cuts: [[c2], [c5], [c1, c3], [c3,
          c4]], irrelevant: [], equivalent: null}
  - args: [structure, --set, system.combined.mode=G]
    expect: {paths: [[c2], [c5], [c1, c3], [c3, c4]], cuts: [[c2, c3, c5], [c1, c2, c4,
          c5]], irrelevant: [], equivalent: null}
  - args: [formula]
    exit: 0
  - args: [formula, --set, system.combined.mode=G]
    exit: 0
  - args: [evaluate, --set, 'system.combined={f: 4, k: 3, mode: F, when: both, weights:
        [2, 3, 2, 1, 3], of: [c1, c2, c3, c4, c5]}']
    expect: {availability: 0.83782, unavailability: 0.16218}
  - args: [structure, --set, 'system.combined={f: 4, k: 3, mode: F, when: both, weights:
        [2, 3, 2, 1, 3], of: [c1, c2, c3, c4, c5]}']
    expect: {paths: [[c1, c2, c5], [c2, c3, c5], [c2, c4, c5], [c1, c2, c3, c4], [c1, c3,
          c4, c5]], cuts: [[c1, c2], [c1, c5], [c2, c3], [c2, c4], [c2, c5], [c3,
          c5], [c4, c5], [c1, c3, c4]], irrelevant: []}
  - args: [evaluate, --set, 'system.combined={f: 4, k: 3, mode: G, when: both, weights:
        [2, 3, 2, 1, 3], of: [c1, c2, c3, c4, c5]}']
    expect: {availability: 0.99102, unavailability: 0.00898}
  - args: [structure, --set, 'system.combined={f: 4, k: 3, mode: G, when: both, weights:
        [2, 3, 2, 1, 3], of: [c1, c2, c3, c4, c5]}']
    expect: {paths: [[c1, c2], [c1, c5], [c2, c3], [c2, c4], [c2, c5], [c3, c5], [c4, c5],
        [c1, c3, c4]], cuts: [[c1, c2, c5], [c2, c3, c5], [c2, c4, c5], [c1, c2,
          c3, c4], [c1, c3, c4, c5]], irrelevant: []}
---
name: Weighted (5, 4, 3) system
elements:
  c1: {reliability: 0.9}
  c2: {reliability: 0.8}
  c3: {reliability: 0.7}
  c4: {reliability: 0.6}
  c5: {reliability: 0.95}
system:
  combined:
    f: 4
    k: 3
    mode: F
    weights: [2, 3, 2, 1, 3]
    of: [c1, c2, c3, c4, c5]
