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
