- example: "6.4"
  file: levitin-6.4-bridge-separation.yaml
  setting: "flow, v = 0"
  set: ["decisions.v.one_of=[0]"]
  book: 0.9974
  best_known: 0.997390
- example: "6.4"
  file: levitin-6.4-bridge-separation.yaml
  setting: "flow, v = 0.05"
  book: 0.9333
  best_known: 0.933372
- example: "6.4"
  file: levitin-6.4-bridge-separation.yaml
  setting: "flow, v = 0.5"
  set: ["decisions.v.one_of=[0.5]"]
  book: 0.2866
  best_known: 0.286776
- example: "6.4"
  file: levitin-6.4-bridge-separation.yaml
  setting: "flow, no link"
  set:
    - "blocks.link.parallel=[]"
    - "blocks.link.ccg=null"
    - "elements.link1=null"
    - "elements.link2=null"
  book: 0.9053
  best_known: 0.905352
- example: "6.4"
  file: levitin-6.4-bridge-separation.yaml
  setting: "flow, unlimited link"
  set:
    - "blocks.link.parallel=[link1]"
    - "elements.link1={performance: 1000, availability: 1}"
    - "elements.link2=null"
  book: 0.9445
  best_known: 0.944527
- example: "6.4"
  file: levitin-6.4-bridge-separation.yaml
  setting: "flow, perfect link"
  set:
    - "blocks.link.parallel=[link1]"
    - "elements.link1={performance: 1000, availability: 1}"
    - "elements.link2=null"
    - "blocks.link.ccg=null"
  best_known: 0.946589
- example: "6.4"
  file: levitin-6.4-bridge-separation.yaml
  setting: "task, v = 0"
  set: ["type=task-competing", "demand=4", "decisions.v.one_of=[0]"]
  book: 0.9990
  best_known: 0.998999
- example: "6.4"
  file: levitin-6.4-bridge-separation.yaml
  setting: "task, v = 0.05"
  set: ["type=task-competing", "demand=4"]
  book: 0.9841
  best_known: 0.984098
- example: "6.4"
  file: levitin-6.4-bridge-separation.yaml
  setting: "task, v = 0.5"
  set: ["type=task-competing", "demand=4", "decisions.v.one_of=[0.5]"]
  book: 0.4255
  best_known: 0.425550
- example: "6.4"
  file: levitin-6.4-bridge-separation.yaml
  setting: "task, no link"
  set:
    - "type=task-competing"
    - "demand=4"
    - "blocks.link.parallel=[]"
    - "blocks.link.ccg=null"
    - "elements.link1=null"
    - "elements.link2=null"
  book: 0.9841
  best_known: 0.984098
- example: "6.4"
  file: levitin-6.4-bridge-separation.yaml
  setting: "task, unlimited link"
  set:
    - "type=task-competing"
    - "demand=4"
    - "blocks.link.parallel=[link1]"
    - "elements.link1={performance: .inf, availability: 1}"
    - "elements.link2=null"
  book: 0.9914
  best_known: 0.991380
- example: "6.4"
  file: levitin-6.4-bridge-separation.yaml
  setting: "task, perfect link"
  set:
    - "type=task-competing"
    - "demand=4"
    - "blocks.link.parallel=[link1]"
    - "elements.link1={performance: .inf, availability: 1}"
    - "elements.link2=null"
    - "blocks.link.ccg=null"
  best_known: 0.991874
