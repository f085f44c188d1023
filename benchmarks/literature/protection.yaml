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
- example: "5.8"
  file: levitin-5.8-structure-and-protection.yaml
  setting: "S = 0.85"
  best_known: 153.4
  note: "the book's designs are only drawn"
- example: "5.8"
  file: levitin-5.8-structure-and-protection.yaml
  setting: "S = 0.99"
  set: ["require.availability.at_least=0.99"]
  best_known: 261.4
- example: "5.9"
  file: levitin-5.9-multilevel-protection.yaml
  setting: "w = 5, S = 0.95"
  set: ["require.availability.at_least=0.95"]
  book: 42.7
  best_known: 42.6
- example: "5.9"
  file: levitin-5.9-multilevel-protection.yaml
  setting: "w = 5, S = 0.85"
  book: 16.8
  best_known: 16.8
- example: "5.11"
  file: levitin-5.11-structure-and-multilevel-protection.yaml
  setting: "S = 0.85"
  note: "the book's designs are only drawn"
- example: "6.4"
  file: levitin-6.4-bridge-separation.yaml
  setting: "flow, v = 0.05"
  book: 0.9333
  best_known: 0.933372
- example: "6.4"
  file: levitin-6.4-bridge-separation.yaml
  setting: "task, v = 0.05"
  set: ["type=task-competing", "demand=4"]
  book: 0.9841
  best_known: 0.984098
- example: "6.36"
  file: levitin-6.36-window-groups.yaml
  setting: "r = 3, w = 5, 2 groups"
  book: 0.733901
  best_known: 0.749713
  note: "the book's value is that of its printed design"
- example: "6.36"
  file: levitin-6.36-window-groups.yaml
  setting: "r = 5, w = 8, 2 groups"
  set: ["system.sliding_window.size=5", "demand=8"]
  book: 0.833567
  best_known: 0.856415
- example: "6.36"
  file: levitin-6.36-window-groups.yaml
  setting: "r = 5, w = 10, 4 groups"
  set: ["system.sliding_window.size=5", "demand=10", "ccgs.supply.choose.groups=4"]
  book: 0.792173
  best_known: 0.801862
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
- example: "7.13"
  file: levitin-7.13-vulnerable-relay-network.yaml
  setting: "6 relays"
  book: 0.6491
  best_known: 0.649127
- example: "7.13"
  file: levitin-7.13-vulnerable-relay-network.yaml
  setting: "14 relays"
  set: ["elements.relay.count=14"]
  book: 0.8333
  best_known: 0.833323
