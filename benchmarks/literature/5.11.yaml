- example: "5.11"
  file: levitin-5.11-structure-and-multilevel-protection.yaml
  setting: S = 0.85
  best_known: 93.2
  note: the book's designs are only drawn
- example: "5.11"
  file: levitin-5.11-structure-and-multilevel-protection.yaml
  setting: S = 0.9
  set: [require.availability.at_least=0.9]
  best_known: 104.0
- example: "5.11"
  file: levitin-5.11-structure-and-multilevel-protection.yaml
  setting: S = 0.95
  set: [require.availability.at_least=0.95]
  best_known: 123.4
- example: "5.11"
  file: levitin-5.11-structure-and-multilevel-protection.yaml
  setting: S = 0.99
  set: [require.availability.at_least=0.99]
  best_known: 166.7
