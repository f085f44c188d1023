"""`msrel sweep`."""

import sys
from collections.abc import Iterable, Iterator
from fractions import Fraction
from typing import TYPE_CHECKING

import click

from msrel.cli import batch, options, plotting, sources, streams
from msrel.cli.exit_codes import ExitCode
from msrel.cli.progress import Progress
from msrel.executor import Jobs
from msrel.formatters.formats import Failure
from msrel.model.errors import LimitError, ModelError, Position, Problem

if TYPE_CHECKING:
    from msrel.analysis.sweep import Point
    from msrel.analysis.sweep_grid import Variation
    from msrel.formatters.sweep import Row

MOST_POINTS = 100_000
_MOST_MESSAGES = 10


@click.command("sweep", short_help="Evaluate a model over a range or grid of values.")
@click.argument("file", type=click.Path(readable=False))
@click.option(
    "--vary",
    metavar="PATH=VALUES",
    multiple=True,
    required=True,
    help="VALUES is a,b,c or start:stop:step, with the stop included. Repeat it for a grid.",
)
@options.overrides
@options.output_format()
@options.approximation
@plotting.option("a figure against the first --vary")
@click.option(
    "--figure",
    metavar="NAME",
    default="availability",
    help="The figure to draw and to put first in the table, named as in JSON."
    " Default: availability.",
)
@click.option(
    "--log",
    type=click.Choice(("x", "y")),
    multiple=True,
    help="Make this axis of the plot logarithmic. May be repeated.",
)
@click.option(
    "--max-points",
    metavar="N",
    type=click.IntRange(min=1),
    default=MOST_POINTS,
    help=f"Refuse a grid of more than N points. Default: {MOST_POINTS}.",
)
@options.jobs
def command(
    file: str,
    vary: tuple[str, ...],
    overrides: tuple[str, ...],
    format_name: str,
    resolution: Fraction | None,
    prune: float | None,
    plot: str | None,
    figure: str,
    log: tuple[str, ...],
    max_points: int,
    jobs: Jobs,
) -> int:
    """Evaluate a model at each of some values, and print a row for each. PATH is any path that
    --set takes. A FILE of - is standard input.

    \b
    Examples:
      msrel sweep plant.yaml --vary elements.pump.count=2:6:1
      msrel sweep plant.yaml --vary time=0:8760:24 --plot ageing.svg
      msrel sweep plant.yaml --vary demand=50:150:10 --vary time=10,100
    """
    from msrel.analysis.sweep import sweep
    from msrel.analysis.sweep_grid import size
    from msrel.formatters.sweep import lines
    from msrel.formatters.sweep_chart import Curves

    [source] = sources.single([file])
    try:
        grid = _grid(vary, max_points, source.name)
        curves = Curves(grid, figure, log) if plot else None
        document = batch.parse(source, overrides)
        points = sweep(document, grid, resolution=resolution, prune=prune, figure=figure, jobs=jobs)
    except ModelError as error:
        return batch.refuse(error, source.name, format_name)
    if format_name != "table":
        streams.use_utf8()
    screen, bounded = streams.screen_of(sys.stdout), bool(resolution or prune)
    with Progress(size(grid), "points") as progress:
        tally = _Tally(source.name, figure, progress)
        rows = tally.rows(points)
        rows = curves.noting(rows) if curves else rows
        for text in lines(rows, grid, figure, bounded, format_name, screen):
            progress.write(text)
    if tally.failed:
        streams.tell(f"No result at {tally.failed:,} of {size(grid):,} points.\n")
    if plot and curves and tally.failed < size(grid):
        plotting.save_chart(plot, curves.chart())
    return tally.code


def _grid(texts: tuple[str, ...], most: int, file: str) -> "list[Variation]":
    from msrel.analysis.sweep_grid import TooManyPoints, read_grid

    try:
        return read_grid(texts, most)
    except ValueError as error:
        raise click.BadParameter(f"{error}.", param_hint="'--vary'") from None
    except TooManyPoints:
        message = (
            f"the grid has more than the limit of {most:,} points;"
            " take longer steps, or raise --max-points"
        )
        raise LimitError([Problem(Position(file), message)]) from None


class _Tally:
    """Turns points into rows, and on the way reports each mistake and warning once."""

    def __init__(self, file: str, figure: str, progress: Progress) -> None:
        self.file, self.figure, self.progress = file, figure, progress
        self.code, self.failed = ExitCode.DONE, 0
        self._warned: set[Problem] = set()
        self._told: set[Problem] = set()

    def rows(self, points: "Iterable[Point]") -> "Iterator[Row]":
        from msrel.formatters.sweep import Row, figure_names

        checked = False
        for values, outcome, model in points:
            self.progress.advance()
            if model and model.warnings:
                self._report(_fresh(model.warnings, self._warned), [])
            if isinstance(outcome, Exception):
                problems, code = batch.explain(outcome, Position(self.file))
                self.code, self.failed = max(self.code, code), self.failed + 1
                self._report([], _fresh(problems, self._told))
                yield Row(values, Failure(self.file, problems))
                continue
            if not checked and self.figure not in (names := figure_names(outcome)):
                message = f"this model has no {self.figure!r}; choose from {', '.join(names)}."
                raise click.BadParameter(message, param_hint="'--figure'")
            checked = True
            yield Row(values, outcome)

    def _report(self, warnings: list[Problem], mistakes: list[Problem]) -> None:
        if warnings or mistakes:
            from msrel.formatters.problems import describe

            self.progress.tell(describe(warnings, mistakes, streams.screen_of(sys.stderr)))


def _fresh(problems: Iterable[Problem], seen: set[Problem]) -> list[Problem]:
    """Those not seen before, until there have been enough."""
    fresh = [each for each in problems if each not in seen] if len(seen) < _MOST_MESSAGES else []
    seen.update(fresh)
    return fresh
