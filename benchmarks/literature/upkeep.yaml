- example: "5.12"
  file: levitin-5.12-growth-repairable.yaml
  setting: repairable, 30,000 hours
  book: 0.991
  best_known: 0.990978
  note: the best known is the book's design
- example: "5.12"
  file: levitin-5.12-growth-mission.yaml
  setting: no repair, cost 10,000
  book: 0.9548
  best_known: 0.954816
  note: the best known is the book's design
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
- example: "5.15"
  file: levitin-5.15-redundancy-and-replacement.yaml
  setting: no limits
  book: 794.41
- example: "5.15"
  file: levitin-5.15-redundancy-and-replacement.yaml
  setting: A 0.99
  set: [require.availability.at_least=0.99]
  book: 821.21
  best_known: 816.2015
- example: "5.15"
  file: levitin-5.15-redundancy-and-replacement.yaml
  setting: A 0.999, 2 months of maintenance
  set: [require.availability.at_least=0.999, require.maintenance_time.at_most=2]
  book: 1097.79
  best_known: 1094.4235
