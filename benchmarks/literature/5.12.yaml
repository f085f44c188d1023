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
