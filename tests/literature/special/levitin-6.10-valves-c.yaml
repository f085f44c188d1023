source: Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
  Example 6.10, Table 6.15, configuration C
runs:
  - args: [evaluate]
    expect: {availability: 0.837691235251, unavailability: 0.162308764749, modes: {closed: {
          availability: 0.9984917392501, unavailability: 0.001508260749859, mean_performance: 14.57140832,
          deficiency: 0.00122592044441, conditional_mean: 14.58709407815}, open: {
          availability: 0.6768907312519, unavailability: 0.3231092687481, mean_performance: 1.0198352,
          deficiency: 0.9875242731252, conditional_mean: 0.0}}}
  - args: [evaluate, --demand, '{closed: 7, open: 0.1}']
    expect: {availability: 0.836226485765, unavailability: 0.163773514235, modes: {closed: {
          availability: 0.995562240278, unavailability: 0.004437759722005, mean_performance: 14.57140832,
          deficiency: 0.009508126045424, conditional_mean: 14.61470869358}, open: {
          availability: 0.6768907312519, unavailability: 0.3231092687481, mean_performance: 1.0198352,
          deficiency: 0.9875242731252, conditional_mean: 0.0}}}
    printed: {availability: 0.836}
  - args: [evaluate, --demand, '{closed: 10, open: 3}']
    expect: {availability: 0.9424200740168, unavailability: 0.05757992598316, modes: {closed: {
          availability: 0.9584807819363, unavailability: 0.04151921806371, mean_performance: 14.57140832,
          deficiency: 0.1087044508022, conditional_mean: 14.88284466314}, open: {
          availability: 0.9263593660974, unavailability: 0.07364063390262, mean_performance: 1.0198352,
          deficiency: 0.1803137012543, conditional_mean: 0.667774969064}}}
  - args: [evaluate, --demand, '{closed: 10, open: 2.9}']
    expect: {availability: 0.924419236432, unavailability: 0.07558076356801, modes: {closed: {
          availability: 0.9584807819363, unavailability: 0.04151921806371, mean_performance: 14.57140832,
          deficiency: 0.1087044508022, conditional_mean: 14.88284466314}, open: {
          availability: 0.8903576909277, unavailability: 0.1096423090723, mean_performance: 1.0198352,
          deficiency: 0.1912779321615, conditional_mean: 0.5734712876987}}}
    printed: {availability: 0.924}
---
name: Ten valves, configuration C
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
    - v3
    - v4
    - series: [v5, v7]
    - series: [v6, v8]
    - series:
        - parallel: [v1, v9]
        - parallel: [v2, v10]
demand: {closed: 5, open: 0.1}
