- example: "7.4"
  file: levitin-7.4-relay-line.yaml
  setting: "one at each node"
  set: ["system.relay_line.nodes.choose.max=1"]
  book: 0.59201
  best_known: 0.596325
- example: "7.4"
  file: levitin-7.4-relay-line.yaml
  setting: "any number at a node"
  book: 0.72319
  best_known: 0.723189
