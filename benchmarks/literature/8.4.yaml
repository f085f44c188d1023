- example: "8.4"
  file: levitin-8.4-software-order.yaml
  setting: "least mean time"
  book: 211.91
  best_known: 211.90856
- example: "8.4"
  file: levitin-8.4-software-order.yaml
  setting: "greatest mean time"
  set: ["optimize={maximize: conditional_mean}"]
  book: 277.67
  best_known: 277.66682
- example: "8.4"
  file: levitin-8.4-software-order.yaml
  setting: "R(300)"
  set: ["demand={below: 300}", "optimize={maximize: availability}"]
  book: 0.915
  best_known: 0.914871
- example: "8.4"
  file: levitin-8.4-software-order.yaml
  setting: "one at a time, least mean time"
  set:
    - "blocks.step2.software.concurrency=1"
    - "blocks.step3.software.concurrency=1"
    - "blocks.step5.software.concurrency=1"
  book: 313.02
  best_known: 313.02080
- example: "8.4"
  file: levitin-8.4-software-order.yaml
  setting: "one at a time, greatest mean time"
  set:
    - "blocks.step2.software.concurrency=1"
    - "blocks.step3.software.concurrency=1"
    - "blocks.step5.software.concurrency=1"
    - "optimize={maximize: conditional_mean}"
  book: 469.62
  best_known: 469.62418
- example: "8.4"
  file: levitin-8.4-software-order.yaml
  setting: "one at a time, R(430)"
  set:
    - "blocks.step2.software.concurrency=1"
    - "blocks.step3.software.concurrency=1"
    - "blocks.step5.software.concurrency=1"
    - "demand={below: 430}"
    - "optimize={maximize: availability}"
  book: 0.892
  best_known: 0.892202
