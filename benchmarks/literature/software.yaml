- example: "8.4"
  file: levitin-8.4-software-order.yaml
  setting: "least mean time"
  book: 211.91
  best_known: 211.90856
- example: "8.4"
  file: levitin-8.4-software-order.yaml
  setting: "R(300)"
  set: ["demand={below: 300}", "optimize={maximize: availability}"]
  book: 0.915
  best_known: 0.914871
- example: "8.4"
  file: levitin-8.4-software-order.yaml
  setting: "one at a time, R(430)"
  set:
    - "demand={below: 430}"
    - "optimize={maximize: availability}"
    - "blocks.step2.software.concurrency=1"
    - "blocks.step3.software.concurrency=1"
    - "blocks.step5.software.concurrency=1"
  book: 0.892
  best_known: 0.892202
- example: "8.6"
  file: levitin-8.6-software-structure.yaml
  setting: "w = 250, cost at most 160"
  book: 0.913
  best_known: 0.921530
- example: "8.6"
  file: levitin-8.6-software-structure.yaml
  setting: "w = 250, cost at most 120"
  set: ["require.cost.at_most=120"]
  book: 0.752
  best_known: 0.775758
- example: "8.6"
  file: levitin-8.6-software-structure.yaml
  setting: "w = 300, cost at most 100"
  set: ["demand.below=300", "require.cost.at_most=100"]
  book: 0.672
  best_known: 0.699299
