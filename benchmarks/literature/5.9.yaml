- example: "5.9"
  file: levitin-5.9-multilevel-protection.yaml
  setting: w = 5, S = 0.85
  book: 16.8
- example: "5.9"
  file: levitin-5.9-multilevel-protection.yaml
  setting: w = 5, S = 0.9
  set: [require.availability.at_least=0.9]
  book: 20.1
- example: "5.9"
  file: levitin-5.9-multilevel-protection.yaml
  setting: w = 5, S = 0.95
  set: [require.availability.at_least=0.95]
  book: 42.7
  best_known: 42.6
- example: "5.9"
  file: levitin-5.9-multilevel-protection.yaml
  setting: w = 6, S = 0.8
  set: [demand=6, require.availability.at_least=0.8]
  book: 17.2
- example: "5.9"
  file: levitin-5.9-multilevel-protection.yaml
  setting: w = 6, S = 0.85
  set: [demand=6]
  book: 22.6
- example: "5.9"
  file: levitin-5.9-multilevel-protection.yaml
  setting: w = 6, S = 0.9
  set: [demand=6, require.availability.at_least=0.9]
  book: 35.1
- example: "5.9"
  file: levitin-5.9-multilevel-protection.yaml
  setting: w = 7, S = 0.75
  set: [demand=7, require.availability.at_least=0.75]
  book: 14.4
- example: "5.9"
  file: levitin-5.9-multilevel-protection.yaml
  setting: w = 7, S = 0.8
  set: [demand=7, require.availability.at_least=0.8]
  book: 21.4
- example: "5.9"
  file: levitin-5.9-multilevel-protection.yaml
  setting: w = 7, S = 0.85
  set: [demand=7]
  book: 28.8
