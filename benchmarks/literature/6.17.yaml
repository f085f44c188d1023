- example: "6.17"
  file: levitin-6.17-voting-separation.yaml
  setting: "1 site"
  set: ["ccgs.site.choose.groups=1"]
  book: 0.710
  best_known: 0.709722
- example: "6.17"
  file: levitin-6.17-voting-separation.yaml
  setting: "2 sites"
  set: ["ccgs.site.choose.groups=2"]
  book: 0.824
  best_known: 0.824414
- example: "6.17"
  file: levitin-6.17-voting-separation.yaml
  setting: "3 sites"
  book: 0.843
  best_known: 0.843218
  note: "the book's design gives 0.842744"
- example: "6.17"
  file: levitin-6.17-voting-separation.yaml
  setting: "4 sites"
  set: ["ccgs.site.choose.groups=4"]
  book: 0.850
  best_known: 0.849860
- example: "6.17"
  file: levitin-6.17-voting-separation.yaml
  setting: "5 sites"
  set: ["ccgs.site.choose.groups=5"]
  book: 0.852
  best_known: 0.852363
  note: "the book's design gives 0.851785"
