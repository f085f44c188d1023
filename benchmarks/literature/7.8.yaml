- example: "7.8"
  file: levitin-7.8-vulnerable-relay-line.yaml
  setting: "v = 0.06"
  book: 0.572
  best_known: 0.572323
  note: "the printed design gives 0.571381"
- example: "7.8"
  file: levitin-7.8-vulnerable-relay-line.yaml
  setting: "v = 0.3"
  set: ["system.relay_line.nodes.choose.each.ccg.probability=0.3"]
  book: 0.207
  best_known: 0.206604
