- example: "6.10"
  file: levitin-6.10-switch-topology.yaml
  setting: "closed 5, open 0.1"
  book: 0.955
  best_known: 0.954517
  note: "the book's design gives 0.954450"
- example: "6.10"
  file: levitin-6.10-switch-topology.yaml
  setting: "closed 7, open 0.1"
  set: ["demand.closed=7"]
  book: 0.918
  best_known: 0.918251
- example: "6.10"
  file: levitin-6.10-switch-topology.yaml
  setting: "closed 10, open below 3"
  set: ["demand.closed=10", "demand.open=2.9"]
  book: 0.924
  best_known: 0.924419
- example: "6.10"
  file: levitin-6.10-switch-topology.yaml
  setting: "closed 10, open 3"
  set: ["demand.closed=10", "demand.open=3"]
  best_known: 0.948197
  note: "the book's design gives 0.942420"
