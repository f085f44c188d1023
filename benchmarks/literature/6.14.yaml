- example: "6.14"
  file: levitin-6.14-voting-with-outages.yaml
  setting: "limited availability"
  book: 0.846
  best_known: 0.845643
