- example: "5.17"
  file: levitin-5.17-imperfect-maintenance.yaml
  setting: w = 0.8, R = 0.9
  book: 34.824
  best_known: 34.125831
- example: "5.17"
  file: levitin-5.17-imperfect-maintenance.yaml
  setting: w = 0.8, R = 0.95
  set: [maintenance.threshold=0.95, require.availability.at_least=0.95]
  book: 63.669
  best_known: 49.703937
  note: the book's design costs 51.582
- example: "5.17"
  file: levitin-5.17-imperfect-maintenance.yaml
  setting: w = 1, R = 0.9
  set: [demand=1]
  book: 51.301
  best_known: 49.927134
- example: "5.17"
  file: levitin-5.17-imperfect-maintenance.yaml
  setting: w = 1, R = 0.95
  set: [demand=1, maintenance.threshold=0.95, require.availability.at_least=0.95]
  book: 82.625
  best_known: 80.856721
