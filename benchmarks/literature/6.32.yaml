- example: "6.32"
  file: levitin-6.32-window-order.yaml
  setting: "r = 3, w = 6"
  book: 0.931
  best_known: 0.931473
- example: "6.32"
  file: levitin-6.32-window-order.yaml
  setting: "r = 3, w = 8"
  set: ["demand=8"]
  book: 0.788
  best_known: 0.787923
- example: "6.32"
  file: levitin-6.32-window-order.yaml
  setting: "r = 3, w = 10"
  set: ["demand=10"]
  book: 0.536
  best_known: 0.535706
- example: "6.32"
  file: levitin-6.32-window-order.yaml
  setting: "r = 5, w = 10"
  set: ["system.sliding_window.size=5", "demand=10"]
  book: 0.990
  best_known: 0.990348
- example: "6.32"
  file: levitin-6.32-window-order.yaml
  setting: "r = 5, w = 15"
  set: ["system.sliding_window.size=5", "demand=15"]
  book: 0.866
  best_known: 0.865504
- example: "6.32"
  file: levitin-6.32-window-order.yaml
  setting: "r = 5, w = 20"
  set: ["system.sliding_window.size=5", "demand=20"]
  book: 0.420
  best_known: 0.420456
