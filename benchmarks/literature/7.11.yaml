- example: "7.11"
  file: levitin-7.11-relay-network-equal.yaml
  setting: "3 equal relays"
  set: ["elements.relay.count=3"]
  book: 0.4515
  best_known: 0.451520
- example: "7.11"
  file: levitin-7.11-relay-network-equal.yaml
  setting: "4 equal relays"
  set: ["elements.relay.count=4"]
  book: 0.6115
  best_known: 0.611544
- example: "7.11"
  file: levitin-7.11-relay-network-equal.yaml
  setting: "5 equal relays"
  set: ["elements.relay.count=5"]
  book: 0.7665
  best_known: 0.766457
- example: "7.11"
  file: levitin-7.11-relay-network-equal.yaml
  setting: "6 equal relays"
  set: ["elements.relay.count=6"]
  book: 0.8693
  best_known: 0.869340
- example: "7.11"
  file: levitin-7.11-relay-network-equal.yaml
  setting: "7 equal relays"
  book: 0.9309
  best_known: 0.930863
- example: "7.11"
  file: levitin-7.11-relay-network-equal.yaml
  setting: "8 equal relays"
  set: ["elements.relay.count=8"]
  book: 0.9669
  best_known: 0.966878
- example: "7.11"
  file: levitin-7.11-relay-network-equal.yaml
  setting: "9 equal relays"
  set: ["elements.relay.count=9"]
  book: 0.9830
  best_known: 0.983012
- example: "7.11"
  file: levitin-7.11-relay-network-equal.yaml
  setting: "10 equal relays"
  set: ["elements.relay.count=10"]
  book: 0.9899
  best_known: 0.989918
- example: "7.11"
  file: levitin-7.11-relay-network-equal.yaml
  setting: "11 equal relays"
  set: ["elements.relay.count=11"]
  book: 0.9946
  best_known: 0.994605
- example: "7.11"
  file: levitin-7.11-relay-network-equal.yaml
  setting: "12 equal relays"
  set: ["elements.relay.count=12"]
  book: 0.9975
  best_known: 0.997470
- example: "7.11"
  file: levitin-7.11-relay-network-equal.yaml
  setting: "13 equal relays"
  set: ["elements.relay.count=13"]
  book: 0.9986
  best_known: 0.998577
- example: "7.11"
  file: levitin-7.11-relay-network-equal.yaml
  setting: "14 equal relays"
  set: ["elements.relay.count=14"]
  book: 0.9993
  best_known: 0.999348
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
- example: "7.11"
  file: levitin-7.11-relay-network-unlike.yaml
  setting: "7 unlike relays, one at each node"
  set: ["system.relay_network.transmitters.choose.max=1"]
  book: 0.7611
  best_known: 0.761114
