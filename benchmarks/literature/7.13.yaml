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
