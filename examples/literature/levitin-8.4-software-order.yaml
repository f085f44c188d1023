# Levitin, The Universal Generating Function in Reliability Analysis and Optimization, example 8.4.
# A program has five steps. Each runs versions, a few at a time, until k of them are right.
# In which order should the versions start, for the least mean time of the runs that succeed?
# For the best chance of ending before 300: --set 'demand={below: 300}' --set 'optimize={maximize: availability}'.
# For one version at a time, set blocks.step2.software.concurrency=1, and so for steps 3 and 5.
name: The order of software versions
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
    software:
      k: 1
      concurrency: 1
      versions: [{choose: {order: [a1, a2, a3, a4]}}]
  step2:
    software:
      k: 2
      concurrency: 2
      versions: [{choose: {order: [b1, b2, b3]}}]
  step3:
    software:
      k: 3
      concurrency: 4
      versions: [{choose: {order: [c1, c2, c3, c4, c5]}}]
  step4:
    software:
      k: 2
      concurrency: 1
      versions: [{choose: {order: [d1, d2, d3]}}]
  step5:
    software:
      k: 1
      concurrency: 3
      versions: [{choose: {order: [e1, e2, e3]}}]
system: {series: [step1, step2, step3, step4, step5]}
optimize: {minimize: conditional_mean}
