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
