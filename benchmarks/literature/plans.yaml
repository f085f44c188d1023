- example: "5.4"
  file: levitin-5.4-staged-expansion.yaml
  setting: A = 0.95
  book: 4.127
  best_known: 4.127
  note: the best known is the book's design
- example: "5.16"
  file: levitin-5.16-staged-construction.yaml
  setting: from nothing
  book: 1783.23
  best_known: 1784.1164
  note: the book's design costs 1784.23
- example: "5.16"
  file: levitin-5.16-staged-modernisation.yaml
  setting: from the present system
  book: 542.55
  best_known: 534.3378
- example: "5.17"
  file: levitin-5.17-imperfect-maintenance.yaml
  setting: w = 0.8, R = 0.9
  book: 34.824
  best_known: 34.502
- example: "5.17"
  file: levitin-5.17-imperfect-maintenance.yaml
  setting: w = 0.8, R = 0.95
  set: [maintenance.threshold=0.95, require.availability.at_least=0.95]
  book: 63.669
  best_known: 51.581619
  note: the book's design costs 51.582
- example: "5.17"
  file: levitin-5.17-imperfect-maintenance.yaml
  setting: w = 1, R = 0.9
  set: [demand=1]
  book: 51.301
  best_known: 49.928
