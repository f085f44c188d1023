"""The tables by level of demand and of performance. A long one shows chosen levels."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from msrel.formatters import numbers
from msrel.formatters.figures import with_unit
from msrel.formatters.layout import Column, Table

if TYPE_CHECKING:
    from msrel.engine.result import Result
    from msrel.ugf import Distribution

_MOST_ROWS = 16

# A summary has both ends and the levels where the running total of probability passes each of
# these. They crowd towards the bad end, where the risk is.
_DEMAND_MARKS = (0.001, 0.01, 0.05, 0.1, 0.25, 0.5, 0.75, 0.9)
_PERFORMANCE_MARKS = (1e-9, 1e-6, 1e-5, 1e-4, 0.001, 0.01, 0.1, 0.25, 0.5, 0.75, 0.9)

_RARE_LEVELS_LOST = (
    "A level with under 1e-7 of the probability on either side of it may have lost its digits, "
    "or be missing. The running totals and all other figures keep theirs."
)


def demand_table(result: "Result", comparison: str) -> Table:
    """The figures at each level of demand."""
    weights = _Weights(
        [row.probability for row in result.by_demand], comparison in ("at_least", "above")
    )
    chosen = weights.chosen(_DEMAND_MARKS)
    whole = len(chosen) == len(result.by_demand)
    rows = [result.by_demand[index] for index in chosen]
    headings = (
        with_unit("Demand", result.unit),
        "Probability" if whole else weights.running_heading,
        "Availability",
        "Unavailability",
        with_unit("Deficiency", result.unit),
    )
    columns = (
        numbers.levels([row.demand for row in rows]),
        [weights.own(index) if whole else weights.running(index) for index in chosen],
        [numbers.probability(row.availability, row.unavailability) for row in rows],
        [numbers.probability(row.unavailability, row.availability) for row in rows],
        [numbers.number(row.deficiency) for row in rows],
    )
    title = f"By demand (performance {comparison.replace('_', ' ')} the level)"
    return _table(title, headings, columns, len(result.by_demand), "--format json")


def distribution_table(result: "Result", higher_is_better: bool, *, whole: bool) -> Table:
    table = terms_table(
        result.distribution, result.unit, higher_is_better, whole=whole, option="--distribution"
    )
    if not result.rare_levels_lost:
        return table
    return table._replace(note=f"{table.note} {_RARE_LEVELS_LOST}".lstrip())


def terms_table(
    distribution: "Distribution",
    unit: str | None,
    higher_is_better: bool,
    *,
    whole: bool,
    option: str,
) -> Table:
    """The probability of each level of performance, and of doing no better."""
    weights = _Weights(distribution.probabilities, not higher_is_better)
    chosen = range(len(distribution)) if whole else weights.chosen(_PERFORMANCE_MARKS)
    headings = (with_unit("Performance", unit), "Probability", weights.running_heading)
    columns = (
        numbers.levels(distribution.levels[chosen].tolist()),
        [weights.own(index) for index in chosen],
        [weights.running(index) for index in chosen],
    )
    title = "Performance distribution"
    return _table(title, headings, columns, len(distribution), option)


def _table(
    title: str, headings: Sequence[str], columns: Sequence[list[str]], total: int, option: str
) -> Table:
    rows = list(zip(*columns, strict=True))
    note = f"{len(rows)} of {total:,} levels; {option} gives them all." if len(rows) < total else ""
    return Table(title, [Column(heading) for heading in headings], rows, note)


class _Weights:
    """The probabilities of ascending levels, with totals that run from the bad end."""

    def __init__(self, probabilities: Any, high_is_bad: bool) -> None:
        self._own = np.asarray(probabilities, dtype=float)
        below = np.concatenate([[0.0], np.cumsum(self._own[:-1])])
        above = np.concatenate([np.cumsum(self._own[:0:-1])[::-1], [0.0]])
        self._worse, self._better = (above, below) if high_is_bad else (below, above)
        self.running_heading = "This or more" if high_is_bad else "This or less"

    def own(self, index: int) -> str:
        return numbers.probability(self._own[index], self._worse[index] + self._better[index])

    def running(self, index: int) -> str:
        if not self._better[index]:
            return "1"
        return numbers.probability(self._worse[index] + self._own[index], self._better[index])

    def chosen(self, marks: Sequence[float]) -> Sequence[int]:
        count = len(self._own)
        if count <= _MOST_ROWS:
            return range(count)
        running = self._worse + self._own
        passing = (np.where(running >= mark, running, np.inf).argmin() for mark in marks)
        return sorted({0, count - 1, *map(int, passing)})
