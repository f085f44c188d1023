"""Recognising rows that summarise a table, and would be counted as one more of its rows."""

import math
import re
from collections.abc import Sequence

_SUM = (
    r"(?:grand |sub[- ]?)?total(?:s|e|es|t)?|totaal|totaux|sum|summe|summa|suma|somme"
    r"|gesamt(?:summe)?|insgesamt|zwischensumme|average|mittelwert|итого|合计|合計|[Σ∑]"
)
_TOTAL = re.compile(rf"(?i)(?:{_SUM})(?: \D*| ?\(.*\))?:?|\D* (?:sub)?total:?")
# Each of these could also name a unit or a load level, so it needs a second sign.
_SUMMARY = re.compile(
    rf"(?i)\b(?:{_SUM}|all|overall|mean|avg|median|m(?:ax|in)(?:imum)?|peak|count|std|stdev)\b"
)
_WHOLE = re.compile(rf"(?i)\b(?:{_SUM}|all|overall|combined)\b")
# With nothing else to mark it, a last value equal to the sum of fewer may be chance.
_FEWEST_TERMS_OF_A_BARE_TOTAL = 6


def labelled_totals(rows: Sequence[Sequence[str]]) -> set[int]:
    """Rows labelled like Total, and those like Peak under a list of hours or dates."""
    labels = [row[0] or next(filter(None, row)) for row in rows]
    worded = [index for index, label in enumerate(labels) if not label[0].isdigit()]
    is_footer = bool(worded) and worded[0] == len(rows) - len(worded) >= 2
    return {
        index
        for index in worded
        if _TOTAL.fullmatch(labels[index]) or (is_footer and _SUMMARY.match(labels[index]))
    }


def ends_in_total(rows: Sequence[Sequence[str]], numbers: Sequence[str]) -> bool:
    """Whether the last of `numbers`, a whole column, is the sum of the rest and not by chance."""
    values = [float(number) for number in numbers if number and number[-1] != "%"]
    if len(values) < 3 or not numbers[-1] or numbers[-1][-1] == "%" or not values[-1]:
        return False
    terms = sum(map(bool, values[:-1]))
    # A sheet sums its cells before it rounds them for display.
    decimals = numbers[-1].partition(".")[2]
    rounding = 0.1 ** len(decimals) * math.sqrt(terms) if decimals.isdigit() else 0
    slack = min(rounding, abs(values[-1]) / 100)
    if not math.isclose(sum(values[:-1]), values[-1], rel_tol=1e-9, abs_tol=slack):
        return False
    *above, last = rows
    if len(last) == 1:
        return terms >= _FEWEST_TERMS_OF_A_BARE_TOTAL
    return any(
        _WHOLE.search(cell) and not _WHOLE.search(above[-1][column])
        if cell
        else all(row[column] for row in above)
        for column, cell in enumerate(last)
    )
