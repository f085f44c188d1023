- example: "6.16"
  file: levitin-6.16-voting-retuned.yaml
  setting: "unit 1"
  set:
    - "elements.unit2.availability=0"
    - "elements.unit3.availability=0"
    - "elements.unit4.availability=0"
  book: 0.650
- example: "6.16"
  file: levitin-6.16-voting-retuned.yaml
  setting: "unit 2"
  set:
    - "elements.unit1.availability=0"
    - "elements.unit3.availability=0"
    - "elements.unit4.availability=0"
  book: 0.615
- example: "6.16"
  file: levitin-6.16-voting-retuned.yaml
  setting: "unit 3"
  set:
    - "elements.unit1.availability=0"
    - "elements.unit2.availability=0"
    - "elements.unit4.availability=0"
  book: 0.700
- example: "6.16"
  file: levitin-6.16-voting-retuned.yaml
  setting: "unit 4"
  set:
    - "elements.unit1.availability=0"
    - "elements.unit2.availability=0"
    - "elements.unit3.availability=0"
  book: 0.755
- example: "6.16"
  file: levitin-6.16-voting-retuned.yaml
  setting: "units 1, 2"
  set: ["elements.unit3.availability=0", "elements.unit4.availability=0"]
  book: 0.772
  best_known: 0.754750
  note: the book's value fits counting "all abstain" as a right rejection
- example: "6.16"
  file: levitin-6.16-voting-retuned.yaml
  setting: "units 1, 3"
  set: ["elements.unit2.availability=0", "elements.unit4.availability=0"]
  book: 0.872
  best_known: 0.859250
  note: the book's value fits counting "all abstain" as a right rejection
- example: "6.16"
  file: levitin-6.16-voting-retuned.yaml
  setting: "units 1, 4"
  set: ["elements.unit2.availability=0", "elements.unit3.availability=0"]
  book: 0.838
  best_known: 0.816750
  note: the book's value fits counting "all abstain" as a right rejection
- example: "6.16"
  file: levitin-6.16-voting-retuned.yaml
  setting: "units 2, 3"
  set: ["elements.unit1.availability=0", "elements.unit4.availability=0"]
  book: 0.740
  best_known: 0.739700
- example: "6.16"
  file: levitin-6.16-voting-retuned.yaml
  setting: "units 2, 4"
  set: ["elements.unit1.availability=0", "elements.unit3.availability=0"]
  book: 0.795
  best_known: 0.788600
  note: the book's value fits counting "all abstain" as a right rejection
- example: "6.16"
  file: levitin-6.16-voting-retuned.yaml
  setting: "units 3, 4"
  set: ["elements.unit1.availability=0", "elements.unit2.availability=0"]
  book: 0.808
  best_known: 0.804200
  note: the book's value fits counting "all abstain" as a right rejection
- example: "6.16"
  file: levitin-6.16-voting-retuned.yaml
  setting: "units 1, 2, 3"
  set: ["elements.unit4.availability=0"]
  book: 0.867
  best_known: 0.866110
  note: the book's value fits counting "all abstain" as a right rejection
- example: "6.16"
  file: levitin-6.16-voting-retuned.yaml
  setting: "units 1, 2, 4"
  set: ["elements.unit3.availability=0"]
  book: 0.868
  best_known: 0.867570
- example: "6.16"
  file: levitin-6.16-voting-retuned.yaml
  setting: "units 1, 3, 4"
  set: ["elements.unit2.availability=0"]
  book: 0.889
  best_known: 0.888825
- example: "6.16"
  file: levitin-6.16-voting-retuned.yaml
  setting: "units 2, 3, 4"
  set: ["elements.unit1.availability=0"]
  book: 0.843
  best_known: 0.843381
- example: "6.16"
  file: levitin-6.16-voting-retuned.yaml
  setting: "all four units"
  book: 0.891
  best_known: 0.891224
- example: "6.16"
  file: levitin-6.16-voting-threshold-only.yaml
  setting: "unit 1; threshold only"
  set:
    - "elements.unit2.availability=0"
    - "elements.unit3.availability=0"
    - "elements.unit4.availability=0"
  book: 0.650
- example: "6.16"
  file: levitin-6.16-voting-threshold-only.yaml
  setting: "unit 2; threshold only"
  set:
    - "elements.unit1.availability=0"
    - "elements.unit3.availability=0"
    - "elements.unit4.availability=0"
  book: 0.615
- example: "6.16"
  file: levitin-6.16-voting-threshold-only.yaml
  setting: "unit 3; threshold only"
  set:
    - "elements.unit1.availability=0"
    - "elements.unit2.availability=0"
    - "elements.unit4.availability=0"
  book: 0.700
- example: "6.16"
  file: levitin-6.16-voting-threshold-only.yaml
  setting: "unit 4; threshold only"
  set:
    - "elements.unit1.availability=0"
    - "elements.unit2.availability=0"
    - "elements.unit3.availability=0"
  book: 0.755
- example: "6.16"
  file: levitin-6.16-voting-threshold-only.yaml
  setting: "units 1, 2; threshold only"
  set: ["elements.unit3.availability=0", "elements.unit4.availability=0"]
  book: 0.755
  best_known: 0.754750
- example: "6.16"
  file: levitin-6.16-voting-threshold-only.yaml
  setting: "units 1, 3; threshold only"
  set: ["elements.unit2.availability=0", "elements.unit4.availability=0"]
  book: 0.859
  best_known: 0.859250
- example: "6.16"
  file: levitin-6.16-voting-threshold-only.yaml
  setting: "units 1, 4; threshold only"
  set: ["elements.unit2.availability=0", "elements.unit3.availability=0"]
  book: 0.817
  best_known: 0.816750
- example: "6.16"
  file: levitin-6.16-voting-threshold-only.yaml
  setting: "units 2, 3; threshold only"
  set: ["elements.unit1.availability=0", "elements.unit4.availability=0"]
  book: 0.740
  best_known: 0.739700
- example: "6.16"
  file: levitin-6.16-voting-threshold-only.yaml
  setting: "units 2, 4; threshold only"
  set: ["elements.unit1.availability=0", "elements.unit3.availability=0"]
  book: 0.789
  best_known: 0.788600
- example: "6.16"
  file: levitin-6.16-voting-threshold-only.yaml
  setting: "units 3, 4; threshold only"
  set: ["elements.unit1.availability=0", "elements.unit2.availability=0"]
  book: 0.804
  best_known: 0.804200
- example: "6.16"
  file: levitin-6.16-voting-threshold-only.yaml
  setting: "units 1, 2, 3; threshold only"
  set: ["elements.unit4.availability=0"]
  book: 0.866
  best_known: 0.866110
- example: "6.16"
  file: levitin-6.16-voting-threshold-only.yaml
  setting: "units 1, 2, 4; threshold only"
  set: ["elements.unit3.availability=0"]
  book: 0.829
  best_known: 0.828510
- example: "6.16"
  file: levitin-6.16-voting-threshold-only.yaml
  setting: "units 1, 3, 4; threshold only"
  set: ["elements.unit2.availability=0"]
  book: 0.889
  best_known: 0.888825
- example: "6.16"
  file: levitin-6.16-voting-threshold-only.yaml
  setting: "units 2, 3, 4; threshold only"
  set: ["elements.unit1.availability=0"]
  book: 0.837
  best_known: 0.836930
- example: "6.16"
  file: levitin-6.16-voting-threshold-only.yaml
  setting: "all four units; threshold only"
  book: 0.891
  best_known: 0.891224
