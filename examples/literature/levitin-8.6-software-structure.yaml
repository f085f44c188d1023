# Levitin, The Universal Generating Function in Reliability Analysis and Optimization, example 8.6.
# A program has five steps. Each runs versions, a few at a time, until k of them are right.
# Which versions should be bought, and in which order started, for the best chance of ending
# before the deadline? Other settings: --set demand.below=300; --set require.cost.at_most=100.
name: Software versions within a budget
type: time
elements:
  a1: {performance: 17, reliability: 0.71, cost: 5}
  a2: {performance: 10, reliability: 0.85, cost: 15}
  a3: {performance: 20, reliability: 0.85, cost: 7}
  a4: {performance: 32, reliability: 0.89, cost: 8}
  a5: {performance: 30, reliability: 0.95, cost: 12}
  a6: {performance: 75, reliability: 0.98, cost: 6}
  b1: {performance: 28, reliability: 0.82, cost: 11}
  b2: {performance: 55, reliability: 0.82, cost: 8}
  b3: {performance: 35, reliability: 0.88, cost: 18}
  b4: {performance: 55, reliability: 0.9, cost: 10}
  b5: {performance: 58, reliability: 0.93, cost: 16}
  c1: {performance: 17, reliability: 0.8, cost: 4}
  c2: {performance: 20, reliability: 0.8, cost: 3}
  c3: {performance: 38, reliability: 0.86, cost: 4}
  c4: {performance: 38, reliability: 0.9, cost: 6}
  c5: {performance: 48, reliability: 0.9, cost: 5}
  c6: {performance: 50, reliability: 0.94, cost: 4}
  c7: {performance: 41, reliability: 0.98, cost: 9}
  c8: {performance: 63, reliability: 0.98, cost: 6}
  d1: {performance: 17, reliability: 0.75, cost: 12}
  d2: {performance: 10, reliability: 0.85, cost: 16}
  d3: {performance: 20, reliability: 0.93, cost: 17}
  d4: {performance: 32, reliability: 0.97, cost: 17}
  e1: {performance: 30, reliability: 0.7, cost: 5}
  e2: {performance: 54, reliability: 0.8, cost: 9}
  e3: {performance: 40, reliability: 0.8, cost: 11}
  e4: {performance: 65, reliability: 0.8, cost: 7}
  e5: {performance: 70, reliability: 0.89, cost: 12}
blocks:
  step1:
    software:
      k: 1
      concurrency: 1
      versions: [{choose: {order: [a1, a2, a3, a4, a5, a6], min: 1}}]
  step2:
    software:
      k: 2
      concurrency: 2
      versions: [{choose: {order: [b1, b2, b3, b4, b5], min: 2}}]
  step3:
    software:
      k: 3
      concurrency: 4
      versions: [{choose: {order: [c1, c2, c3, c4, c5, c6, c7, c8], min: 3}}]
  step4:
    software:
      k: 2
      concurrency: 1
      versions: [{choose: {order: [d1, d2, d3, d4], min: 2}}]
  step5:
    software:
      k: 1
      concurrency: 3
      versions: [{choose: {order: [e1, e2, e3, e4, e5], min: 1}}]
system: {series: [step1, step2, step3, step4, step5]}
demand: {below: 250}
optimize: {maximize: availability}
require:
  cost: {at_most: 160}
