- example: "6.13"
  file: levitin-6.13-voting-weights.yaml
  setting: "five units"
  book: 0.982
  best_known: 0.981566
- example: "6.14"
  file: levitin-6.14-voting-with-outages.yaml
  setting: "limited availability"
  book: 0.846
  best_known: 0.845643
- example: "6.16"
  file: levitin-6.16-voting-retuned.yaml
  setting: "all four units"
  book: 0.891
  best_known: 0.891224
- example: "6.16"
  file: levitin-6.16-voting-retuned.yaml
  setting: "units 2, 3, 4"
  set: ["elements.unit1.availability=0"]
  book: 0.843
  best_known: 0.843381
- example: "6.16"
  file: levitin-6.16-voting-threshold-only.yaml
  setting: "units 2, 3, 4; threshold only"
  set: ["elements.unit1.availability=0"]
  book: 0.837
  best_known: 0.836930
- example: "6.17"
  file: levitin-6.17-voting-separation.yaml
  setting: "3 sites"
  book: 0.843
  best_known: 0.842953
  note: "the printed design gives 0.842744"
- example: "6.17"
  file: levitin-6.17-voting-separation.yaml
  setting: "5 sites"
  set: ["ccgs.site.choose.groups=5"]
  book: 0.852
  best_known: 0.852152
  note: "the printed design gives 0.851785"
- example: "6.17"
  file: levitin-6.17-voting-separation.yaml
  setting: "2 sites"
  set: ["ccgs.site.choose.groups=2"]
  book: 0.824
  best_known: 0.824398
- example: "6.19"
  file: levitin-6.19-voting-symmetric.yaml
  setting: "symmetric"
  book: 0.936
  best_known: 0.936366
- example: "6.19"
  file: levitin-6.19-voting-asymmetric.yaml
  setting: "asymmetric"
  book: 0.954
  best_known: 0.953550
- example: "6.21"
  file: levitin-6.21-voting-time-limit.yaml
  setting: "P0 = 0.7"
  book: 0.9375
  best_known: 0.937544
  note: "the printed design gives 0.937493"
- example: "6.21"
  file: levitin-6.21-voting-time-limit.yaml
  setting: "P0 = 0.5"
  set: ["system.voting.prior=0.5"]
  book: 0.9143
  best_known: 0.914329
- example: "6.21"
  file: levitin-6.21-voting-time-limit.yaml
  setting: "P0 = 0.3"
  set: ["system.voting.prior=0.7"]
  book: 0.9345
  best_known: 0.934468
