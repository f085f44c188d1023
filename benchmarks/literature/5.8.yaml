- example: "5.8"
  file: levitin-5.8-structure-and-protection.yaml
  setting: S = 0.85
  best_known: 153.4
  note: the book's designs are only drawn
- example: "5.8"
  file: levitin-5.8-structure-and-protection.yaml
  setting: S = 0.9
  set: [require.availability.at_least=0.9]
  best_known: 173.3
- example: "5.8"
  file: levitin-5.8-structure-and-protection.yaml
  setting: S = 0.95
  set: [require.availability.at_least=0.95]
  best_known: 195.7
- example: "5.8"
  file: levitin-5.8-structure-and-protection.yaml
  setting: S = 0.99
  set: [require.availability.at_least=0.99]
  best_known: 261.4
