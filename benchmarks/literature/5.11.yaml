- example: "5.11"
  file: levitin-5.11-structure-and-multilevel-protection.yaml
  setting: S = 0.85
  note: the book's designs are only drawn
- example: "5.11"
  file: levitin-5.11-structure-and-multilevel-protection.yaml
  setting: S = 0.9
  set: [require.availability.at_least=0.9]
- example: "5.11"
  file: levitin-5.11-structure-and-multilevel-protection.yaml
  setting: S = 0.95
  set: [require.availability.at_least=0.95]
- example: "5.11"
  file: levitin-5.11-structure-and-multilevel-protection.yaml
  setting: S = 0.99
  set: [require.availability.at_least=0.99]
