source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 8.4, Table 8.7
runs:
  - args: [evaluate]
    expect: {availability: 0.9201473499038, unavailability: 0.07985265009618, mean_performance: inf,
      deficiency: null, conditional_mean: 313.0208043112}
    printed: {availability: 0.92, conditional_mean: 313.02}
  - args: [evaluate, --demand, '{below: 430}']
    expect: {availability: 0.8862591886179, unavailability: 0.1137408113821, mean_performance: inf,
      deficiency: inf, conditional_mean: 307.5115360049}
    printed: {availability: 0.886}
  - args: [evaluate, --set, 'blocks.step1.software.versions=[a2, a3, a1, a4]', --set,
      'blocks.step2.software.versions=[b1, b3, b2]', --set, 'blocks.step3.software.versions=[c4,
        c1, c2, c3, c5]', --set, 'blocks.step4.software.versions=[d2, d3, d1]']
    expect: {availability: 0.9201473499038, unavailability: 0.07985265009618, mean_performance: inf,
      deficiency: null, conditional_mean: 321.3305206225}
    printed: {availability: 0.92, conditional_mean: 321.33}
  - args: [evaluate, --set, 'blocks.step1.software.versions=[a2, a3, a1, a4]', --set,
      'blocks.step2.software.versions=[b1, b3, b2]', --set, 'blocks.step3.software.versions=[c4,
        c1, c2, c3, c5]', --set, 'blocks.step4.software.versions=[d2, d3, d1]',
      --demand, '{below: 430}']
    expect: {availability: 0.892201920284, unavailability: 0.107798079716, mean_performance: inf,
      deficiency: inf, conditional_mean: 316.7363965867}
    printed: {availability: 0.892}
  - args: [evaluate, --set, 'blocks.step1.software.versions=[a1, a2, a3, a4]', --set,
      'blocks.step2.software.versions=[b1, b2, b3]', --set, 'blocks.step3.software.versions=[c1,
        c2, c3, c4, c5]', --set, 'blocks.step4.software.versions=[d1, d2, d3]']
    expect: {availability: 0.9201473499038, unavailability: 0.07985265009618, mean_performance: inf,
      deficiency: null, conditional_mean: 316.18800293}
    printed: {availability: 0.92, conditional_mean: 316.19}
  - args: [evaluate, --set, 'blocks.step1.software.versions=[a1, a2, a3, a4]', --set,
      'blocks.step2.software.versions=[b1, b2, b3]', --set, 'blocks.step3.software.versions=[c1,
        c2, c3, c4, c5]', --set, 'blocks.step4.software.versions=[d1, d2, d3]',
      --demand, '{below: 430}']
    expect: {availability: 0.8860218273362, unavailability: 0.1139781726638, mean_performance: inf,
      deficiency: inf, conditional_mean: 310.5215361381}
    printed: {availability: 0.886}
  - args: [evaluate, --set, 'blocks.step1.software.versions=[a4, a3, a1, a2]', --set,
      'blocks.step2.software.versions=[b3, b2, b1]', --set, 'blocks.step3.software.versions=[c5,
        c3, c4, c2, c1]', --set, 'blocks.step4.software.versions=[d3, d1, d2]',
      --set, 'blocks.step5.software.versions=[e3, e2, e1]']
    expect: {availability: 0.9201473499038, unavailability: 0.07985265009618, mean_performance: inf,
      deficiency: null, conditional_mean: 469.62418142}
    printed: {availability: 0.92, conditional_mean: 469.62}
  - args: [evaluate, --set, 'blocks.step1.software.versions=[a4, a3, a1, a2]', --set,
      'blocks.step2.software.versions=[b3, b2, b1]', --set, 'blocks.step3.software.versions=[c5,
        c3, c4, c2, c1]', --set, 'blocks.step4.software.versions=[d3, d1, d2]',
      --set, 'blocks.step5.software.versions=[e3, e2, e1]', --demand, '{below: 430}']
    expect: {availability: 0, unavailability: 1, mean_performance: inf, deficiency: inf,
      conditional_mean: null}
---
name: Five software steps in their fastest order, one version at a time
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
    software: {k: 2, versions: [b3, b1, b2], concurrency: 1}
  step3:
    software: {k: 3, versions: [c1, c2, c4, c3, c5], concurrency: 1}
  step4:
    software: {k: 2, versions: [d2, d1, d3], concurrency: 1}
  step5:
    software: {k: 1, versions: [e1, e2, e3], concurrency: 1}
system:
  series: [step1, step2, step3, step4, step5]
