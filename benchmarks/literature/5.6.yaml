- example: "5.6"
  file: levitin-5.6-separation.yaml
  setting: "v = 0.05, cost at most 50"
  book: 0.8552
- example: "5.6"
  file: levitin-5.6-separation.yaml
  setting: "v = 0.05, any cost"
  set: ["require.cost.at_most=100"]
  book: 0.8771
- example: "5.6"
  file: levitin-5.6-separation.yaml
  setting: "v = 0.01, any cost"
  set: ["decisions.v.one_of=[0.01]", "require.cost.at_most=100"]
  book: 0.9509
