- example: "7.12"
  file: levitin-7.12-two-relays.yaml
  setting: "nodes survive with 0.9"
  book: null
  best_known: 0.7245
  note: the book gives formulas
- example: "7.12"
  file: levitin-7.12-two-relays.yaml
  setting: "nodes survive with 0.5"
  set: ["elements.node1.availability=0.5", "elements.node2.availability=0.5"]
  book: null
  best_known: 0.32
  note: the book gives formulas
