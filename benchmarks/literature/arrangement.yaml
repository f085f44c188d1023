- example: "6.10"
  file: levitin-6.10-switch-topology.yaml
  setting: "closed 5, open 0.1"
  book: 0.955
  best_known: 0.954517
  note: the book's design gives 0.954450
- example: "6.10"
  file: levitin-6.10-switch-topology.yaml
  setting: "closed 10, open 3"
  set: ["demand.closed=10", "demand.open=3"]
  book: null
  best_known: 0.948197
  note: the book's design gives 0.942420
- example: "6.10"
  file: levitin-6.10-switch-topology.yaml
  setting: "closed 7, open 0.1"
  set: ["demand.closed=7"]
  book: 0.918
  best_known: 0.918251
- example: "6.32"
  file: levitin-6.32-window-order.yaml
  setting: "r = 3, w = 6"
  book: 0.931
  best_known: 0.931473
- example: "6.32"
  file: levitin-6.32-window-order.yaml
  setting: "r = 3, w = 10"
  set: ["demand=10"]
  book: 0.536
  best_known: 0.535706
- example: "6.32"
  file: levitin-6.32-window-order.yaml
  setting: "r = 5, w = 15"
  set: ["system.sliding_window.size=5", "demand=15"]
  book: 0.866
  best_known: 0.865504
- example: "6.33"
  file: levitin-6.33-window-four-places.yaml
  setting: "w = 2"
  book: null
  best_known: 0.9963
  note: the book gives formulas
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
- example: "6.35"
  file: levitin-6.35-window-placement.yaml
  setting: "10 elements"
  book: 0.765
  best_known: 0.764991
- example: "6.35"
  file: levitin-6.35-window-placement.yaml
  setting: "9 elements"
  set:
    - system.sliding_window.of.choose.place=[e1, e2, e3, e4, e5, e6, e7, e8, e9]
    - elements.e10=null
  book: 0.653
  best_known: 0.653237
- example: "6.35"
  file: levitin-6.35-window-placement.yaml
  setting: "7 elements"
  set:
    - system.sliding_window.of.choose.place=[e1, e2, e3, e4, e5, e6, e7]
    - elements.e8=null
    - elements.e9=null
    - elements.e10=null
  book: 0.213
  best_known: 0.212837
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
- example: "7.11"
  file: levitin-7.11-relay-network-equal.yaml
  setting: "7 equal relays"
  book: 0.9309
  best_known: 0.930863
- example: "7.11"
  file: levitin-7.11-relay-network-equal.yaml
  setting: "15 equal relays"
  set: ["elements.relay.count=15"]
  book: 0.9996
  best_known: 0.999586
- example: "7.11"
  file: levitin-7.11-relay-network-unlike.yaml
  setting: "7 unlike relays"
  book: 0.8868
  best_known: 0.886760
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
- example: "7.14"
  file: levitin-7.14-network-upgrade.yaml
  setting: "w = 0.8, A = 0.8"
  set: ["demand=0.8", "require.availability.at_least=0.8"]
  book: 14.2
  best_known: 14.2
- example: "7.14"
  file: levitin-7.14-network-upgrade.yaml
  setting: "w = 1.0, A = 0.85"
  book: 7.5
  best_known: 7.5
- example: "7.14"
  file: levitin-7.14-network-upgrade.yaml
  setting: "w = 1.2, A = 0.85"
  set: ["demand=1.2"]
  book: 2.4
  best_known: 2.4
