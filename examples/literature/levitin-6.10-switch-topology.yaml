# Levitin, The Universal Generating Function in Reliability Analysis and Optimization,
# example 6.10.
# Connect ten valves in series and in parallel. Each branch added helps the flow to start and
# makes it harder to stop. Equal valves are written with a count, which shrinks the search.
name: Network of ten valves
type: switch-flow
elements:
  v1: {performance: 2, closes: 0.86, opens: 0.82}
  v2: {performance: 2, closes: 0.92, opens: 0.88}
  v3: {performance: 2.5, closes: 0.95, opens: 0.89, count: 2}   # the book's 3 and 4
  v5: {performance: 3, closes: 0.90, opens: 0.86, count: 2}     # 5 and 6
  v7: {performance: 4, closes: 0.87, opens: 0.83}
  v8: {performance: 4, closes: 0.84, opens: 0.80}
  v9: {performance: 5, closes: 0.87, opens: 0.81}
  v10: {performance: 5, closes: 0.82, opens: 0.80}
system:
  choose: {topology: [v1, v2, v3, v5, v7, v8, v9, v10]}
# The book's figures for an open flow of 3 need it to stay below 3: use 2.9 to get them.
demand: {closed: 5, open: 0.1}
optimize: {maximize: availability}
