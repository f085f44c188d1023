"""A chart, apart from how it is drawn. All text is raw: `svg` and `png` keep it so."""

import math
from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple, TypeAlias

# "steps" holds each value up to the next x; "steps_before" holds it from the x before.
Style: TypeAlias = Literal["line", "steps", "steps_before", "bars", "points"]
Point: TypeAlias = tuple[float, float]

# Okabe and Ito's colours, which stay apart under colour blindness.
COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#333333")
LIMIT_COLOUR = "#b3261e"
MOST_MARKED = 30  # a line of no more points shows each


class Axis(NamedTuple):
    """`low` and `high` fix an end. With `names`, the values 0, 1, 2... stand for them."""

    label: str = ""
    log: bool = False
    low: float | None = None
    high: float | None = None
    names: Sequence[str] = ()

    def shows(self, value: float | None) -> bool:
        return value is not None and math.isfinite(value) and (value > 0 or not self.log)


class Series(NamedTuple):
    """A value that its axis cannot show (None, infinite, 0 on a log axis) leaves a gap."""

    label: str  # for the legend; none if empty
    xs: Sequence[float]
    ys: Sequence[float | None]
    style: Style = "line"
    band: Sequence[tuple[float, float] | None] = ()  # the low and high bound at each x


class Limit(NamedTuple):
    """A dashed line at one value of an axis."""

    value: float
    label: str = ""
    axis: Literal["x", "y"] = "y"


class Chart(NamedTuple):
    title: str
    x: Axis
    y: Axis
    series: Sequence[Series]
    limits: Sequence[Limit] = ()
    note: str = ""
    width: int = 720
    height: int = 420

    def runs(self, series: Series) -> Iterator[list[Point]]:
        """The unbroken stretches of a series."""
        run: list[Point] = []
        for x, y in zip(series.xs, series.ys, strict=True):
            if y is not None and self.x.shows(x) and self.y.shows(y):
                run.append((x, y))
            elif run:
                yield run
                run = []
        if run:
            yield run

    def footnote(self) -> str:
        """The note, and a word on any points that are left out."""
        shown = sum(len(run) for series in self.series for run in self.runs(series))
        total = sum(len(series.xs) for series in self.series)
        why = "undefined, infinite or off the log scale"
        if not (self.x.log or self.y.log):
            why = "undefined or infinite"
        missing = f"Not drawn: {total - shown:,} of {total:,} points ({why})."
        return f"{self.note} {missing if shown < total else ''}".strip()


def stepped(points: Sequence[Point], style: Style) -> list[Point]:
    """The corners of the line through points.

    >>> stepped([(0, 5), (1, 7)], "steps"), stepped([(0, 5), (1, 7)], "steps_before")
    ([(0, 5), (1, 5), (1, 7)], [(0, 5), (0, 7), (1, 7)])
    """
    if not style.startswith("steps"):
        return list(points)
    corners = list(points[:1])
    for x, y in points[1:]:
        corners += [(x, corners[-1][1]) if style == "steps" else (corners[-1][0], y), (x, y)]
    return corners


def shortened(text: str, length: int) -> str:
    return text if len(text) <= length else text[: max(length - 1, 1)] + "\u2026"
