- example: "8.6"
  file: levitin-8.6-software-structure.yaml
  setting: "w = 250, cost at most 160"
  book: 0.913
  best_known: 0.921530
- example: "8.6"
  file: levitin-8.6-software-structure.yaml
  setting: "w = 250, cost at most 140"
  set: ["require.cost.at_most=140"]
  book: 0.868
  best_known: 0.868402
- example: "8.6"
  file: levitin-8.6-software-structure.yaml
  setting: "w = 250, cost at most 120"
  set: ["require.cost.at_most=120"]
  book: 0.752
  best_known: 0.775758
- example: "8.6"
  file: levitin-8.6-software-structure.yaml
  setting: "w = 250, cost at most 100"
  set: ["require.cost.at_most=100"]
  book: 0.598
  best_known: 0.609542
- example: "8.6"
  file: levitin-8.6-software-structure.yaml
  setting: "w = 300, cost at most 160"
  set: ["demand.below=300"]
  book: 0.951
  best_known: 0.952142
- example: "8.6"
  file: levitin-8.6-software-structure.yaml
  setting: "w = 300, cost at most 140"
  set: ["demand.below=300", "require.cost.at_most=140"]
  book: 0.889
  best_known: 0.902684
- example: "8.6"
  file: levitin-8.6-software-structure.yaml
  setting: "w = 300, cost at most 120"
  set: ["demand.below=300", "require.cost.at_most=120"]
  book: 0.813
  best_known: 0.821354
- example: "8.6"
  file: levitin-8.6-software-structure.yaml
  setting: "w = 300, cost at most 100"
  set: ["demand.below=300", "require.cost.at_most=100"]
  book: 0.672
  best_known: 0.699299
