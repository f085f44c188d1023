- example: "6.13"
  file: levitin-6.13-voting-weights.yaml
  setting: "five units"
  book: 0.982
  best_known: 0.981566
