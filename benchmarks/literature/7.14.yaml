- example: "7.14"
  file: levitin-7.14-network-upgrade.yaml
  setting: "w = 0.8, A = 0.7"
  set: ["demand=0.8", "require.availability.at_least=0.7"]
  book: 9.6
- example: "7.14"
  file: levitin-7.14-network-upgrade.yaml
  setting: "w = 0.8, A = 0.75"
  set: ["demand=0.8", "require.availability.at_least=0.75"]
  book: 11.2
- example: "7.14"
  file: levitin-7.14-network-upgrade.yaml
  setting: "w = 0.8, A = 0.8"
  set: ["demand=0.8", "require.availability.at_least=0.8"]
  book: 14.2
- example: "7.14"
  file: levitin-7.14-network-upgrade.yaml
  setting: "w = 0.8, A = 0.85"
  set: ["demand=0.8"]
  note: "no design is feasible"
- example: "7.14"
  file: levitin-7.14-network-upgrade.yaml
  setting: "w = 1.0, A = 0.7"
  set: ["require.availability.at_least=0.7"]
  book: 3.7
- example: "7.14"
  file: levitin-7.14-network-upgrade.yaml
  setting: "w = 1.0, A = 0.75"
  set: ["require.availability.at_least=0.75"]
  book: 5.0
- example: "7.14"
  file: levitin-7.14-network-upgrade.yaml
  setting: "w = 1.0, A = 0.8"
  set: ["require.availability.at_least=0.8"]
  book: 5.0
- example: "7.14"
  file: levitin-7.14-network-upgrade.yaml
  setting: "w = 1.0, A = 0.85"
  book: 7.5
- example: "7.14"
  file: levitin-7.14-network-upgrade.yaml
  setting: "w = 1.2, A = 0.7"
  set: ["demand=1.2", "require.availability.at_least=0.7"]
  book: 1.0
- example: "7.14"
  file: levitin-7.14-network-upgrade.yaml
  setting: "w = 1.2, A = 0.75"
  set: ["demand=1.2", "require.availability.at_least=0.75"]
  book: 1.0
- example: "7.14"
  file: levitin-7.14-network-upgrade.yaml
  setting: "w = 1.2, A = 0.8"
  set: ["demand=1.2", "require.availability.at_least=0.8"]
  book: 1.4
- example: "7.14"
  file: levitin-7.14-network-upgrade.yaml
  setting: "w = 1.2, A = 0.85"
  set: ["demand=1.2"]
  book: 2.4
