- example: "6.33"
  file: levitin-6.33-window-four-places.yaml
  setting: "w = 2"
  best_known: 0.9963
  note: "the book gives formulas"
- example: "6.33"
  file: levitin-6.33-window-four-places.yaml
  setting: "w = 3"
  set: ["demand=3"]
  best_known: 0.9477
  note: "the book gives formulas"
- example: "6.33"
  file: levitin-6.33-window-four-places.yaml
  setting: "w = 4"
  set: ["demand=4"]
  best_known: 0.6561
  note: "the book gives formulas"
