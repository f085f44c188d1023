- example: "5.13"
  file: levitin-5.13-cyclic-replacement.yaml
  setting: maintenance cost, A 0.98
  set: [optimize.minimize=cost, require.availability.at_least=0.98]
  book: 384.4
- example: "5.13"
  file: levitin-5.13-cyclic-replacement.yaml
  setting: total cost, 3 months of maintenance
  set: [require.maintenance_time.at_most=3]
  book: 856.4
- example: "5.13"
  file: levitin-5.13-cyclic-replacement.yaml
  setting: total cost, 5.5 months, A 0.985
  set: [require.maintenance_time.at_most=5.5, require.availability.at_least=0.985]
  book: 690.9
  best_known: 690.96
  note: the book's design, whose printed total is a sum of rounded terms
