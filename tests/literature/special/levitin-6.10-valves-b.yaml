source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 6.10, Table 6.15, configuration B
runs:
  - args: [evaluate]
    expect: {availability: 0.9321164184242, unavailability: 0.06788358157577, modes: {closed: {
          availability: 0.982982410669, unavailability: 0.01701758933101, mean_performance: 12.3022,
          deficiency: 0.0275178415218, conditional_mean: 12.45661139199}, open: {
          availability: 0.8812504261795, unavailability: 0.1187495738205, mean_performance: 0.4508,
          deficiency: 0.4389250426179, conditional_mean: 0.0}}}
    printed: {availability: 0.932}
  - args: [evaluate, --demand, '{closed: 7, open: 0.1}']
    expect: {availability: 0.9182507074191, unavailability: 0.08174929258087, modes: {closed: {
          availability: 0.9552509886588, unavailability: 0.04474901134121, mean_performance: 12.3022,
          deficiency: 0.1065543998407, conditional_mean: 12.66212907818}, open: {
          availability: 0.8812504261795, unavailability: 0.1187495738205, mean_performance: 0.4508,
          deficiency: 0.4389250426179, conditional_mean: 0.0}}}
    printed: {availability: 0.918}
  - args: [evaluate, --demand, '{closed: 10, open: 3}']
    expect: {availability: 0.8603196258556, unavailability: 0.1396803741444, modes: {closed: {
          availability: 0.7921816766474, unavailability: 0.2078183233526, mean_performance: 12.3022,
          deficiency: 0.5521302176746, conditional_mean: 13.60312577508}, open: {
          availability: 0.9284575750638, unavailability: 0.07154242493624, mean_performance: 0.4508,
          deficiency: 0.1241406098451, conditional_mean: 0.120664765257}}}
  - args: [evaluate, --demand, '{closed: 10, open: 2.9}']
    expect: {availability: 0.8515107170668, unavailability: 0.1484892829332, modes: {closed: {
          availability: 0.7921816766474, unavailability: 0.2078183233526, mean_performance: 12.3022,
          deficiency: 0.5521302176746, conditional_mean: 13.60312577508}, open: {
          availability: 0.9108397574861, unavailability: 0.08916024251388, mean_performance: 0.4508,
          deficiency: 0.1330566340965, conditional_mean: 0.06497154096195}}}
    printed: {availability: 0.852}
---
name: Ten valves, configuration B
type: switch-flow
elements:
  v1:  {performance: 2, closes: 0.86, opens: 0.82}
  v2:  {performance: 2, closes: 0.92, opens: 0.88}
  v3:  {performance: 2.5, closes: 0.95, opens: 0.89}
  v4:  {performance: 2.5, closes: 0.95, opens: 0.89}
  v5:  {performance: 3, closes: 0.9, opens: 0.86}
  v6:  {performance: 3, closes: 0.9, opens: 0.86}
  v7:  {performance: 4, closes: 0.87, opens: 0.83}
  v8:  {performance: 4, closes: 0.84, opens: 0.8}
  v9:  {performance: 5, closes: 0.87, opens: 0.81}
  v10: {performance: 5, closes: 0.82, opens: 0.8}
system:
  parallel:
    - series: [v1, v3]
    - series: [v2, v4]
    - series: [v5, v6]
    - series: [v7, v8]
    - series: [v9, v10]
demand: {closed: 5, open: 0.1}
