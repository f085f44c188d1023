- example: "6.35"
  file: levitin-6.35-window-placement.yaml
  setting: "10 elements"
  book: 0.765
  best_known: 0.764991
- example: "6.35"
  file: levitin-6.35-window-placement.yaml
  setting: "9 elements"
  set:
    - "system.sliding_window.of.choose.place=[e1, e2, e3, e4, e5, e6, e7, e8, e9]"
    - "elements.e10=null"
  book: 0.653
  best_known: 0.653237
- example: "6.35"
  file: levitin-6.35-window-placement.yaml
  setting: "8 elements"
  set:
    - "system.sliding_window.of.choose.place=[e1, e2, e3, e4, e5, e6, e7, e8]"
    - "elements.e9=null"
    - "elements.e10=null"
  book: 0.509
  best_known: 0.509003
- example: "6.35"
  file: levitin-6.35-window-placement.yaml
  setting: "7 elements"
  set:
    - "system.sliding_window.of.choose.place=[e1, e2, e3, e4, e5, e6, e7]"
    - "elements.e8=null"
    - "elements.e9=null"
    - "elements.e10=null"
  book: 0.213
  best_known: 0.212837
