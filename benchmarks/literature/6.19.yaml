- example: "6.19"
  file: levitin-6.19-voting-symmetric.yaml
  setting: "symmetric"
  book: 0.936
  best_known: 0.936366
- example: "6.19"
  file: levitin-6.19-voting-asymmetric.yaml
  setting: "asymmetric"
  book: 0.954
  best_known: 0.953550
