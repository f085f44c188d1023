source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 8.4, Table 8.6
runs:
  - args: [evaluate]
    expect: {availability: 0.9201473499038, unavailability: 0.07985265009618, mean_performance: inf,
      deficiency: null, conditional_mean: 211.9085568751}
    printed: {availability: 0.92, conditional_mean: 211.91}
  - args: [evaluate, --demand, '{below: 300}']
    expect: {availability: 0.9139914399578, unavailability: 0.08600856004217, mean_performance: inf,
      deficiency: inf, conditional_mean: 211.1441860685}
    printed: {availability: 0.914}
  - args: [evaluate, --set, 'blocks.step1.software.versions=[a2, a3, a1, a4]', --set,
      'blocks.step2.software.versions=[b3, b1, b2]', --set, 'blocks.step3.software.versions=[c4,
        c3, c5, c2, c1]', --set, 'blocks.step4.software.versions=[d3, d2, d1]',
      --set, 'blocks.step5.software.versions=[e1, e2, e3]']
    expect: {availability: 0.9201473499038, unavailability: 0.07985265009618, mean_performance: inf,
      deficiency: null, conditional_mean: 220.2182731864}
    printed: {availability: 0.92, conditional_mean: 220.22}
  - args: [evaluate, --set, 'blocks.step1.software.versions=[a2, a3, a1, a4]', --set,
      'blocks.step2.software.versions=[b3, b1, b2]', --set, 'blocks.step3.software.versions=[c4,
        c3, c5, c2, c1]', --set, 'blocks.step4.software.versions=[d3, d2, d1]',
      --set, 'blocks.step5.software.versions=[e1, e2, e3]', --demand, '{below: 300}']
    expect: {availability: 0.9148712339003, unavailability: 0.08512876609971, mean_performance: inf,
      deficiency: inf, conditional_mean: 219.5642499978}
    printed: {availability: 0.915}
  - args: [evaluate, --set, 'blocks.step1.software.versions=[a1, a2, a3, a4]', --set,
      'blocks.step2.software.versions=[b1, b2, b3]', --set, 'blocks.step3.software.versions=[c1,
        c2, c3, c4, c5]', --set, 'blocks.step4.software.versions=[d1, d2, d3]',
      --set, 'blocks.step5.software.versions=[e1, e2, e3]']
    expect: {availability: 0.9201473499038, unavailability: 0.07985265009618, mean_performance: inf,
      deficiency: null, conditional_mean: 213.8400997101}
    printed: {availability: 0.92, conditional_mean: 213.84}
  - args: [evaluate, --set, 'blocks.step1.software.versions=[a1, a2, a3, a4]', --set,
      'blocks.step2.software.versions=[b1, b2, b3]', --set, 'blocks.step3.software.versions=[c1,
        c2, c3, c4, c5]', --set, 'blocks.step4.software.versions=[d1, d2, d3]',
      --set, 'blocks.step5.software.versions=[e1, e2, e3]', --demand, '{below: 300}']
    expect: {availability: 0.909349662203, unavailability: 0.09065033779698, mean_performance: inf,
      deficiency: inf, conditional_mean: 212.587137136}
    printed: {availability: 0.909}
  - args: [evaluate, --set, 'blocks.step1.software.versions=[a4, a3, a1, a2]', --set,
      'blocks.step2.software.versions=[b2, b1, b3]', --set, 'blocks.step3.software.versions=[c5,
        c2, c1, c3, c4]', --set, 'blocks.step4.software.versions=[d1, d3, d2]',
      --set, 'blocks.step5.software.versions=[e2, e3, e1]']
    expect: {availability: 0.9201473499038, unavailability: 0.07985265009618, mean_performance: inf,
      deficiency: null, conditional_mean: 277.666824033}
    printed: {availability: 0.92, conditional_mean: 277.67}
  - args: [evaluate, --set, 'blocks.step1.software.versions=[a4, a3, a1, a2]', --set,
      'blocks.step2.software.versions=[b2, b1, b3]', --set, 'blocks.step3.software.versions=[c5,
        c2, c1, c3, c4]', --set, 'blocks.step4.software.versions=[d1, d3, d2]',
      --set, 'blocks.step5.software.versions=[e2, e3, e1]', --demand, '{below: 300}']
    expect: {availability: 0.7761582651403, unavailability: 0.2238417348597, mean_performance: inf,
      deficiency: inf, conditional_mean: 270.44554789}
    printed: {availability: 0.776}
---
name: Five software steps in their fastest order
type: time
elements:
  a1: {performance: 17, reliability: 0.71}
  a2: {performance: 20, reliability: 0.85}
  a3: {performance: 32, reliability: 0.89}
  a4: {performance: 75, reliability: 0.98}
  b1: {performance: 28, reliability: 0.85}
  b2: {performance: 55, reliability: 0.85}
  b3: {performance: 58, reliability: 0.93}
  c1: {performance: 17, reliability: 0.8}
  c2: {performance: 20, reliability: 0.8}
  c3: {performance: 38, reliability: 0.86}
  c4: {performance: 41, reliability: 0.98}
  c5: {performance: 63, reliability: 0.98}
  d1: {performance: 17, reliability: 0.75}
  d2: {performance: 20, reliability: 0.93}
  d3: {performance: 32, reliability: 0.97}
  e1: {performance: 30, reliability: 0.7}
  e2: {performance: 54, reliability: 0.8}
  e3: {performance: 70, reliability: 0.89}
blocks:
  step1:
    software: {k: 1, versions: [a2, a1, a3, a4], concurrency: 1}
  step2:
    software: {k: 2, versions: [b1, b3, b2], concurrency: 2}
  step3:
    software: {k: 3, versions: [c5, c4, c3, c2, c1], concurrency: 4}
  step4:
    software: {k: 2, versions: [d2, d1, d3], concurrency: 1}
  step5:
    software: {k: 1, versions: [e1, e3, e2], concurrency: 3}
system:
  series: [step1, step2, step3, step4, step5]
