source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 6.20 with the outages of 6.3.3; availabilities chosen
runs:
  - args: [evaluate]
    expect: {availability: 0.965314568, unavailability: 0.034685432, details: {mean_decision_time: 2.3793808}}
---
name: Timed units listed out of order, with shared supplies
elements:
  mains:   {availability: 0.9}
  battery: {availability: 0.8}
system:
  voting:
    threshold: 0.6
    prior: 0.7
    units:
      - {weight: {accept: 2, reject: 3}, false_accept: 0.01, false_reject: 0.03,
         needs: mains, time: 4}
      - {weight: {accept: 5, reject: 3}, false_accept: 0.02, false_reject: 0.02,
         abstain: 0.01, needs: battery, time: 1}
      - {weight: {accept: 3, reject: 4}, false_accept: 0.02, false_reject: 0.05,
         abstain: 0.02, needs: mains, time: 2}
