"""One figure of a sweep against its first variation, with a curve for each value of the others."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from itertools import product

from msrel.analysis.sweep_grid import Variation, size
from msrel.engine.result import Result
from msrel.formatters.plots import Axis, Chart, Limit, Series
from msrel.formatters.requirements import limit_text, sense_and_limit
from msrel.formatters.sweep import Row, heading
from msrel.model.errors import LimitError, Position, Problem

MOST_CURVES = 21  # as many as there are colours and dashes


class Curves:
    """Keeps of each row only what the chart needs."""

    def __init__(self, grid: Sequence[Variation], figure: str, log: Collection[str]) -> None:
        self.grid, self.figure, self.log = grid, figure, log
        self.count = size(grid[1:])
        if self.count > MOST_CURVES:
            message = (
                f"the plot would have {self.count:,} curves, and the limit is {MOST_CURVES};"
                " give first the --vary that goes along the x axis"
            )
            raise LimitError([Problem(Position("--plot"), message)])
        self._found: list[tuple[float | None, tuple[float, float] | None]] = []
        self._first: Result | None = None
        self._limits: set[Limit] = set()

    def noting(self, rows: Iterable[Row]) -> Iterator[Row]:
        for row in rows:
            if isinstance(result := row.outcome, Result):
                self._found.append(result.figure(self.figure))
                # A limit that is itself varied is no one line.
                self._limits = self._limits & self._of(result) if self._first else self._of(result)
                self._first = self._first or result
            else:
                self._found.append((None, None))
            yield row

    def _of(self, result: Result) -> set[Limit]:
        return {
            Limit(sense_and_limit(verdict)[1], f"required: {limit_text(verdict)}")
            for verdict in result.requirements
            if verdict.measure == self.figure
        }

    def chart(self) -> Chart:
        """At least one row must have had a result."""
        assert self._first is not None
        first, along, others = self._first, self.grid[0], self.grid[1:]
        xs = along.numbers()
        places = sorted(enumerate(xs or range(len(along.values))), key=lambda place: place[1])
        series = []
        for offset, values in enumerate(product(*(each.values for each in others))):
            found = [self._found[index * self.count + offset] for index, _ in places]
            label = ", ".join(f"{v.path} = {text}" for v, text in zip(others, values, strict=True))
            band = [bounds or (None if y is None else (y, y)) for y, bounds in found]
            series.append(
                Series(
                    label,
                    [x for _, x in places],
                    [y for y, _ in found],
                    "line" if xs else "points",
                    band if any(bounds for _, bounds in found) else (),
                )
            )
        x = Axis(along.path, "x" in self.log) if xs else Axis(along.path, names=along.values)
        y = Axis(heading(self.figure, first), "y" in self.log)
        bounded = any(each.band for each in series)
        note = "Not exact: the true figure lies within the bounds drawn." if bounded else ""
        return Chart(first.name or first.file or "", x, y, series, sorted(self._limits), note)
