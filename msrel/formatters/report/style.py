"""The style sheet of the report, for the screen and for A4 or Letter."""

# One for each of `marks.COLOURS`, dark enough to carry a white letter.
_GROUPS = ("#0067a5", "#c2500a", "#007a5a", "#a1458a", "#8a6a00", "#5b4fc4", "#b3263e", "#4d5b68")

STYLE = """
* { box-sizing: border-box; print-color-adjust: exact; -webkit-print-color-adjust: exact }
html { background: #eef1f4; color: #1f2328; font: 14px/1.45 Helvetica, Arial, sans-serif }
body { max-width: 860px; margin: 24px auto; padding: 36px 48px; background: #fff;
  box-shadow: 0 1px 4px #0002; overflow-wrap: anywhere }
h1 { margin: 0; font-size: 27px; line-height: 1.2 }
h2 { margin: 28px 0 10px; padding-bottom: 4px; border-bottom: 2px solid #1f3a56; color: #1f3a56;
  font-size: 17px }
h3, caption, figcaption { margin: 0; padding: 6px 0 4px; font-size: 14px; font-weight: 600;
  text-align: left }
p { margin: 6px 0 }
.kicker { color: #1f3a56; font-size: 11px; font-weight: 600; letter-spacing: .1em;
  text-transform: uppercase }
.faint, summary { color: #59636e; font-size: 12.5px }
.good { color: #14692e; font-weight: 600 }
.bad { color: #b3261e; font-weight: 600 }
.caution { color: #7a5200 }
.verdict, p.caution { margin: 12px 0; padding: 9px 14px; border-left: 5px solid;
  background: #fff6df }
.verdict { font-size: 16px }
.verdict.good { background: #e8f5ec }
.verdict.bad { background: #fdecea }
.figures { display: grid; grid-template-columns: repeat(auto-fill, minmax(165px, 1fr)); gap: 8px;
  margin: 10px 0 }
.figures div { padding: 8px 12px; border: 1px solid #d8dee4; border-radius: 5px }
dt, small { color: #59636e; font-size: 12px; font-weight: 400 }
dd { margin: 0; font-size: 19px; font-weight: 600; line-height: 1.25 }
dd.bounds { color: #7a5200; font-size: 11.5px; font-weight: 400 }
.table { margin: 8px 0; overflow-x: auto }
table { width: 100%; border-collapse: collapse; font-size: 12.5px;
  font-variant-numeric: tabular-nums }
th, td { padding: 3px 8px; border-bottom: 1px solid #e3e6ea; text-align: left; vertical-align: top }
th { border-color: #b6bfc8; background: #f4f6f8; font-weight: 600; vertical-align: bottom;
  overflow-wrap: normal }
td { overflow-wrap: normal }
.unbroken { min-width: 10em; overflow-wrap: anywhere }
.figures small { display: inline-block }
svg[role] { font-family: inherit }
.number { text-align: right }
td.number, td.good, td.bad { white-space: nowrap }
td svg, .legend svg { vertical-align: middle }
.bar { display: block; height: 10px; margin-top: 4px; background: #0072b2 }
.track { display: block; width: 110px }
summary { cursor: pointer; margin: 6px 0 }
figure { margin: 10px 0 }
.diagram { display: block; max-width: 100%; height: auto; margin: 4px auto }
.charts { display: grid; grid-template-columns: 1fr 1fr; gap: 0 8px; align-items: start }
.legend { display: flex; flex-wrap: wrap; gap: 3px 18px; margin: 8px 0; padding: 0;
  font-size: 12px; list-style: none; color: #3d4650 }
.on-paper { display: none }

.diagram text, .mark text { font-family: Helvetica, Arial, sans-serif; text-anchor: middle;
  fill: #1f2328 }
svg .name { font-size: 12px; font-weight: 600 }
svg text.note { font-size: 10px; fill: #4d5762 }
svg text.count { font-size: 10px; font-weight: 600; fill: #1f3a56 }
svg text.big { font-size: 11px }
svg text.heading { font-size: 11px; font-weight: 600; fill: #1f3a56; text-anchor: start }
svg text.start { text-anchor: start }
svg text.letter { font-size: 9px; font-weight: 700; fill: var(--group) }
svg text.white { fill: #fff }
.wire, .bus { fill: none; stroke: #33414f; stroke-width: 1.3 }
.bus { stroke-width: 3 }
.dot { fill: #33414f }
.element, .sheet, .reference, .voter, .terminal, .node, .unit, .empty { fill: #fff; stroke: #33414f;
  stroke-width: 1.2 }
.element { fill: #f1f6fb }
.sheet { stroke-width: .8 }
.reference { fill: #fff9e8 }
.empty { stroke-dasharray: 3 3 }
.shared, .sink { stroke-width: 2.6 }
.source { fill: #33414f }
.frame { fill: #fbfcfd; stroke: #33414f; stroke-width: 1.2 }
.outline { fill: #fff; stroke: #8c97a3; stroke-dasharray: 4 3 }
.cause { fill: var(--group); stroke: #fff }
.guard { fill: #fff; stroke: var(--group); stroke-width: 1.3 }

@media screen and (max-width: 700px) {
  body { margin: 0; padding: 16px }
  .charts { grid-template-columns: 1fr }
}
@page { margin: 14mm 13mm;
  @bottom-right { content: counter(page) " / " counter(pages);
    font: 9px Helvetica, Arial, sans-serif } }
@media print {
  html { background: none }
  body { max-width: none; margin: 0; padding: 0; box-shadow: none }
  h2, h3, caption, thead { break-after: avoid }
  figure, tr, .short, .figures div, .legend { break-inside: avoid }
  .table { overflow: visible }
  .diagram { max-height: 205mm }
  details:not([open]) .on-paper { display: inline }
}
""" + "".join(f".c{index} {{ --group: {colour} }}\n" for index, colour in enumerate(_GROUPS))
