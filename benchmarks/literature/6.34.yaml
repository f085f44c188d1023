- example: "6.34"
  file: levitin-6.34-window-equal-elements.yaml
  setting: "r = 2, w = 1"
  set: ["system.sliding_window.size=2", "demand=1"]
  book: 0.951
  best_known: 0.950990
- example: "6.34"
  file: levitin-6.34-window-equal-elements.yaml
  setting: "r = 3, w = 2"
  book: 0.941
  best_known: 0.941288
- example: "6.34"
  file: levitin-6.34-window-equal-elements.yaml
  setting: "r = 4, w = 3"
  set: ["system.sliding_window.size=4", "demand=3"]
  book: 0.983
  best_known: 0.982953
