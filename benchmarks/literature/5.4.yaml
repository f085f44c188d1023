- example: "5.4"
  file: levitin-5.4-staged-expansion.yaml
  setting: A = 0.95
  book: 4.127
- example: "5.4"
  file: levitin-5.4-staged-expansion.yaml
  setting: A = 0.97
  set: [require.availability.at_least=0.97]
  book: 6.519
  best_known: 6.459688
- example: "5.4"
  file: levitin-5.4-staged-expansion.yaml
  setting: A = 0.99
  set: [require.availability.at_least=0.99]
  book: 7.859
  best_known: 7.834172
