- example: "6.36"
  file: levitin-6.36-window-groups.yaml
  setting: "r = 3, w = 1, 2 groups"
  set: ["demand=1"]
  book: 0.914646
  note: "the book prints only designs; its values here are theirs"
- example: "6.36"
  file: levitin-6.36-window-groups.yaml
  setting: "r = 3, w = 2, 2 groups"
  set: ["demand=2"]
  book: 0.880943
  best_known: 0.893721
- example: "6.36"
  file: levitin-6.36-window-groups.yaml
  setting: "r = 3, w = 3, 2 groups"
  set: ["demand=3"]
  book: 0.865979
- example: "6.36"
  file: levitin-6.36-window-groups.yaml
  setting: "r = 3, w = 4, 2 groups"
  set: ["demand=4"]
  book: 0.836205
  best_known: 0.836386
- example: "6.36"
  file: levitin-6.36-window-groups.yaml
  setting: "r = 3, w = 5, 2 groups"
  book: 0.733901
  best_known: 0.749713
- example: "6.36"
  file: levitin-6.36-window-groups.yaml
  setting: "r = 5, w = 7, 2 groups"
  set: ["system.sliding_window.size=5", "demand=7"]
  book: 0.862347
  best_known: 0.879528
- example: "6.36"
  file: levitin-6.36-window-groups.yaml
  setting: "r = 5, w = 8, 2 groups"
  set: ["system.sliding_window.size=5", "demand=8"]
  book: 0.833567
  best_known: 0.856415
- example: "6.36"
  file: levitin-6.36-window-groups.yaml
  setting: "r = 5, w = 9, 2 groups"
  set: ["system.sliding_window.size=5", "demand=9"]
  book: 0.804955
- example: "6.36"
  file: levitin-6.36-window-groups.yaml
  setting: "r = 5, w = 10, 2 groups"
  set: ["system.sliding_window.size=5", "demand=10"]
  book: 0.736493
  best_known: 0.781317
- example: "6.36"
  file: levitin-6.36-window-groups.yaml
  setting: "r = 5, w = 12, 2 groups"
  set: ["system.sliding_window.size=5", "demand=12"]
  book: 0.670703
  best_known: 0.745790
- example: "6.36"
  file: levitin-6.36-window-groups.yaml
  setting: "r = 5, w = 16, 2 groups"
  set: ["system.sliding_window.size=5", "demand=16"]
  book: 0.452738
  best_known: 0.565922
- example: "6.36"
  file: levitin-6.36-window-groups.yaml
  setting: "r = 3, w = 5, 3 groups"
  set: ["ccgs.supply.choose.groups=3"]
  book: 0.748529
  best_known: 0.750426
- example: "6.36"
  file: levitin-6.36-window-groups.yaml
  setting: "r = 5, w = 10, 3 groups"
  set: ["system.sliding_window.size=5", "demand=10", "ccgs.supply.choose.groups=3"]
  book: 0.783383
  best_known: 0.786916
- example: "6.36"
  file: levitin-6.36-window-groups.yaml
  setting: "r = 5, w = 10, 4 groups"
  set: ["system.sliding_window.size=5", "demand=10", "ccgs.supply.choose.groups=4"]
  book: 0.792173
  best_known: 0.801862
- example: "6.36"
  file: levitin-6.36-window-groups.yaml
  setting: "r = 5, w = 10, 5 groups"
  set: ["system.sliding_window.size=5", "demand=10", "ccgs.supply.choose.groups=5"]
  book: 0.810878
