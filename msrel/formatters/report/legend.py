"""The key to the block diagram. It explains only what the diagram uses."""

import re
from collections.abc import Sequence

from msrel.formatters import safe
from msrel.formatters.report import shapes
from msrel.formatters.report.marks import Marks
from msrel.formatters.report.shapes import Badge, dot, rect, text

_MOST_CAUSES = 16
_MOST_BADGES = 8

# The class that a drawing uses, a sample, and its meaning.
_SYMBOLS = (
    ("element", rect(1, 3, 18, 12, "element"), "element: performance · availability or law"),
    (
        "sheet",
        rect(5, 1, 14, 11, "sheet") + rect(1, 5, 14, 11, "element"),
        "separate copies, and their number",
    ),
    (
        "shared",
        dot(10, 9, 6.5) + text(10, 12, "=", "letter white"),
        "the same thing wherever its name appears",
    ),
    ("reference", rect(1, 3, 18, 12, "reference"), "drawn in another diagram"),
    ("voter", dot(10, 9, 7, "voter"), "voter, or a function of the branches"),
    ("source", dot(10, 9, 6, "node source"), "source"),
    ("sink", dot(10, 9, 6, "node sink"), "sink"),
)


def _mark(svg: str) -> str:
    return f'<svg class="mark" width="20" height="18">{svg}</svg>'


def badges(marks: Sequence[Badge]) -> str:
    rest = f" +{len(marks) - _MOST_BADGES:,}" if len(marks) > _MOST_BADGES else ""
    return "".join(_mark(shapes.badge(mark, 10, 9)) for mark in marks[:_MOST_BADGES]) + rest


def legend(drawings: str, marks: Marks) -> str:
    # A quotation mark in a user's text is escaped, so this finds only classes.
    used = set(" ".join(re.findall('class="([^"]*)"', drawings)).split())
    symbols = [f"{_mark(svg)} {words}" for name, svg, words in _SYMBOLS if name in used]
    causes = [
        f"{badges([mark])} {'protection' if mark.protects else 'common cause'}"
        f" <strong>{safe.xml(mark.name)}</strong>"
        for mark in list(marks.of_cause.values())[:_MOST_CAUSES]
    ]
    if (rest := len(marks.of_cause) - len(causes)) > 0:
        causes.append(f"and {rest:,} more, listed under Inputs")
    return "".join(
        f'<ul class="legend">{"".join(f"<li>{entry}</li>" for entry in entries)}</ul>'
        for entries in (causes, symbols)
        if entries
    )
