"""Numbers as spreadsheets write them: decimal points or commas, and grouped thousands."""

import re
from collections.abc import Iterable, Sequence

POINT, COMMA = ".", ","


def _grammar(decimal: str, group: str) -> re.Pattern[str]:
    grouped = (
        rf"[1-9]\d{{0,2}}(?P<group>[{group} '\u2019])\d{{3}}(?:(?P=group)\d{{3}})*"
        rf"|[1-9]\d?(?:[{group}]\d\d)+[{group}]\d{{3}}"  # lakhs and crores
    )
    return re.compile(
        rf"(?P<sign>[-+\u2212]?)(?=[{decimal}]?\d)(?P<whole>\d*|(?:{grouped})(?![.,]?\d*[eE]))"
        rf"(?:[{decimal}](?P<fraction>\d*))?(?P<exponent>[eE][-+\u2212]?\d+)? *(?P<percent>%?)",
        re.ASCII,
    )


_GRAMMARS = {POINT: _grammar(POINT, COMMA), COMMA: _grammar(COMMA, POINT)}
_SIMPLE = {mark: re.compile(rf"-?\d+(?:[{mark}]\d+)?", re.ASCII) for mark in _GRAMMARS}
_ITEM_NUMBER = re.compile(r"[1-9]\d*(?:\.\d\d?)?")
_NO_GROUPS = str.maketrans("", "", ".,' \u2019")


def plain(cell: str, decimal: str) -> str | None:
    """The cell as plain decimal text, or None if it is no number with that decimal mark.

    >>> plain("1.234,5", COMMA), plain("1.234,5", POINT), plain("90 %", POINT)
    ('1234.5', None, '90%')
    """
    if _SIMPLE[decimal].fullmatch(cell):
        return cell.replace(COMMA, POINT)
    match = _GRAMMARS[decimal].fullmatch(cell)
    if not match:
        return None
    whole = match["whole"].translate(_NO_GROUPS) or "0"
    fraction = f".{match['fraction']}" if match["fraction"] else ""
    text = f"{match['sign']}{whole}{fraction}{match['exponent'] or ''}{match['percent']}"
    return text.replace("\u2212", "-").removeprefix("+")


def readings(cell: str) -> list[str]:
    """Every number that the cell could mean.

    >>> readings("1,000"), readings("0,125"), readings("n/a")
    (['1000', '1.000'], ['0.125'], [])
    """
    return list(dict.fromkeys(filter(None, (plain(cell, mark) for mark in _GRAMMARS))))


def is_number(cell: str) -> bool:
    return any(grammar.fullmatch(cell) for grammar in _GRAMMARS.values())


def may_be_item_numbers(cells: Sequence[str]) -> bool:
    """Labels like 1.1, 1.2, 2.1 have a point in every country."""
    seen: set[str] = set()
    for cell in cells:
        if POINT in cell and is_number(cell):
            if cell in seen or not _ITEM_NUMBER.fullmatch(cell):
                return False
            seen.add(cell)
    return bool(seen)


def decimal_marks(cells: Iterable[str]) -> set[str]:
    """The decimal marks proved by cells that can be read in one way only."""
    cells = {cell for cell in cells if POINT in cell or COMMA in cell}
    return {
        mark
        for mark, other in ((POINT, COMMA), (COMMA, POINT))
        if any(
            not _GRAMMARS[other].fullmatch(cell)
            for cell in filter(_GRAMMARS[mark].fullmatch, cells)
        )
    }
