- example: "6.21"
  file: levitin-6.21-voting-time-limit.yaml
  setting: "P0 = 0.7"
  book: 0.9375
  best_known: 0.937605
  note: "the printed design gives 0.937493"
- example: "6.21"
  file: levitin-6.21-voting-time-limit.yaml
  setting: "P0 = 0.5"
  set: ["system.voting.prior=0.5"]
  book: 0.9143
  best_known: 0.914329
- example: "6.21"
  file: levitin-6.21-voting-time-limit.yaml
  setting: "P0 = 0.3"
  set: ["system.voting.prior=0.7"]
  book: 0.9345
  best_known: 0.934472
