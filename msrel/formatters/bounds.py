"""How `bounds` shows the bounds of a k-within-m line."""

from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_EVEN
from typing import TYPE_CHECKING

from msrel.formatters import numbers
from msrel.formatters.formats import Record, View
from msrel.formatters.layout import Column, Page, Table

if TYPE_CHECKING:
    from msrel.analysis.window_bounds import Reliability, WindowBounds

# Of a figure and of its complement: outwards, so that a bound still holds as printed.
_DOWN = ROUND_FLOOR, ROUND_CEILING
_UP = ROUND_CEILING, ROUND_FLOOR
_NEAREST = ROUND_HALF_EVEN, ROUND_HALF_EVEN


def _page(found: "WindowBounds") -> Page:
    rows = [
        _row("Lower bound LB1", found.lower, _DOWN),
        _row("Lower bound LB2", found.lower2, _DOWN),
        _row("Exact", found.exact, _NEAREST),
        _row("Upper bound UB", found.upper, _UP),
    ]
    notes = [] if found.lower2 else ["LB2 needs weights of 1 and m of 2 or more."]
    notes += [] if found.exact else ["The exact value takes long; `msrel evaluate` tries harder."]
    columns = [Column("Figure", numeric=False), Column("Availability"), Column("Unavailability")]
    table = Table("Bounds on availability", columns, rows, " ".join(notes))
    return Page(found.name or found.file or "", (found.name and found.file) or "", [table])


def _row(label: str, figure: "Reliability | None", roundings: tuple[str, str]) -> list[str]:
    if figure is None:
        return [label, numbers.UNDEFINED, numbers.UNDEFINED]
    complement = numbers.number(figure.complement, rounding=roundings[1])
    return [label, numbers.probability(*figure, roundings), complement]


def _record(found: "WindowBounds") -> Record:
    bounds = {"lower": found.lower, "lower2": found.lower2, "upper": found.upper}
    return {
        "file": found.file,
        "name": found.name,
        **{key: bound and bound.value for key, bound in bounds.items()},
        **{f"{key}_complement": bound and bound.complement for key, bound in bounds.items()},
        "availability": found.exact and found.exact.value,
        "unavailability": found.exact and found.exact.complement,
    }


BOUNDS_VIEW: "View[WindowBounds]" = View(_page, _record, lambda found: [_record(found)])
