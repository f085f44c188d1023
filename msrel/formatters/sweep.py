"""The rows of a sweep, each printed as it comes. The first result decides the columns."""

import json
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import chain
from typing import NamedTuple

from msrel.analysis.sweep_grid import Variation, as_data
from msrel.engine.result import Result
from msrel.formatters import markdown, numbers, spreadsheet
from msrel.formatters.evaluation import figure_row
from msrel.formatters.figures import HEADLINES, headline, with_unit
from msrel.formatters.formats import Failure, Record
from msrel.formatters.layout import Column, Page, Table, Text, model_page
from msrel.formatters.screen import Screen, width_of, wrap

_GAP = "  "
_NUMBER_WIDTH, _NINES_WIDTH, _BOUNDS_WIDTH = 11, 13, 26
_MARKS = {True: Text("PASS", "good"), False: Text("FAIL", "bad"), None: Text("")}
# What a narrow table keeps longest.
_FIRST = ("availability", "passed", "cost", "unavailability", "deficiency", "mean_performance")


class Row(NamedTuple):
    values: Sequence[str]
    outcome: Result | Failure


def figure_names(result: Result) -> list[str]:
    """The figures that a result has, or would have at another point."""
    names = [line.key for line in HEADLINES if line.value(result) is not None]
    if "mean_performance" in names and "conditional_mean" not in names:
        names.append("conditional_mean")
    for mode, each in result.modes.items():
        shared = ("cost", *each.resources)
        names += [f"modes.{mode}.{name}" for name in figure_names(each) if name not in shared]
    for stage, each in result.stages.items():
        names += [f"stages.{stage}.{name}" for name in figure_names(each)]
    return [*names, *(f"details.{key}" for key in result.details), *result.resources]


def heading(key: str, result: Result) -> str:
    line = headline(key)
    return with_unit(line.label, result.unit if line.unit == "{}" else None)


def lines(
    rows: Iterable[Row],
    grid: Sequence[Variation],
    figure: str,
    bounded: bool,
    format_name: str,
    screen: Screen,
) -> Iterator[str]:
    """With `bounded`, any row may have bounds, whether or not the first has."""
    paths = [variation.path for variation in grid]
    if format_name == "json":
        yield from (_json(row, paths) for row in rows)
        return
    first, rows = _first_result(iter(rows))
    bounded = bounded or bool(first and not first.exact)
    if format_name == "csv":
        yield from _csv(rows, paths, first, bounded)
    elif first and format_name == "markdown":
        yield from _markdown(rows, paths, first, _keys(first, figure))
    elif first:
        yield from _Terminal(grid, first, figure, bounded, screen).lines(rows)


def _first_result(rows: Iterator[Row]) -> tuple[Result | None, Iterable[Row]]:
    held = []
    for row in rows:
        held.append(row)
        if isinstance(row.outcome, Result):
            return row.outcome, chain(held, rows)
    return None, held


def _varied(row: Row, paths: Sequence[str]) -> Record:
    return dict(zip(paths, map(as_data, row.values), strict=True))


def _json(row: Row, paths: Sequence[str]) -> str:
    outcome = row.outcome
    record = outcome.record() if isinstance(outcome, Failure) else outcome.to_dict()
    return json.dumps({"varied": _varied(row, paths), **record}, allow_nan=False) + "\n"


def _csv(
    rows: Iterable[Row], paths: Sequence[str], first: Result | None, bounded: bool
) -> Iterator[str]:
    def record(row: Row) -> Record:
        outcome = row.outcome
        own = outcome.record() if isinstance(outcome, Failure) else figure_row(outcome)
        return {**own, **_varied(row, paths)}

    columns = [*paths, *(spreadsheet.keys(figure_row(first)) if first else ["file"])]
    columns += _bounds_columns(first) if first and bounded else ()
    return spreadsheet.streamed(map(record, rows), [*dict.fromkeys(columns), "error"])


def _bounds_columns(result: Result) -> Iterator[str]:
    """Each mode and each stage has `bounds` of its own."""
    for name in figure_names(replace(result, modes={}, stages={}, cost=None, resources={})):
        yield from (f"bounds.{name}.low", f"bounds.{name}.high")
    for section, parts in (("modes", result.modes), ("stages", result.stages)):
        for name, part in parts.items():
            yield from (f"{section}.{name}.{column}" for column in _bounds_columns(part))


def _keys(first: Result, figure: str) -> list[str]:
    """Of the figures of modes, a table has the availabilities."""
    names = figure_names(first)
    usual = [n for n in names if not n.startswith("modes.") or n.endswith(".availability")]
    return [*dict.fromkeys([figure, *usual]), *["passed"] * bool(first.requirements)]


def _heading(key: str, first: Result) -> str:
    return "Result" if key == "passed" else heading(key, first)


def _cell(key: str, result: Result) -> Text:
    if key == "passed":
        return _MARKS[result.passed]
    line = headline(key)
    return Text(line.bounds(result) or line.text(result))


def _why(failure: Failure) -> Text:
    return Text(f"error: {failure.problems[0].message}", "bad")


def _page(first: Result) -> Page:
    return model_page(first.name, first.file)


def _markdown(
    rows: Iterable[Row], paths: Sequence[str], first: Result, keys: Sequence[str]
) -> Iterator[str]:
    columns = [Column(text) for text in (*paths, *(_heading(key, first) for key in keys))]
    yield markdown.draw(_page(first)._replace(parts=[Table("", columns, [])]))
    for values, outcome in rows:
        if isinstance(outcome, Failure):
            cells = [_why(outcome), *[Text("")] * (len(keys) - 1)]
        else:
            cells = [_cell(key, outcome) for key in keys]
        yield markdown.table_row([*values, *cells]) + "\n"


class _Terminal:
    """Widths are fixed before the numbers are known, so figures start at the left of theirs."""

    def __init__(
        self, grid: Sequence[Variation], first: Result, figure: str, bounded: bool, screen: Screen
    ) -> None:
        self.first, self.screen = first, screen
        self.headings = [self._path_lines(each) for each in grid]
        self.widths = [
            max(width_of(screen.text(text)) for text in (*lines, *each.values))
            for each, lines in zip(grid, self.headings, strict=True)
        ]
        keys = _keys(first, figure)
        widths = {key: self._width(key, bounded) for key in keys}
        room = screen.width - sum(self.widths) - len(_GAP) * (len(grid) - 1)
        kept: set[str] = set()
        for key in dict.fromkeys([figure, *(key for key in _FIRST if key in keys), *keys]):
            if not kept or widths[key] + len(_GAP) <= room:
                kept.add(key)
                room -= widths[key] + len(_GAP)
        self.keys = [key for key in keys if key in kept]
        self.left_out = [key for key in keys if key not in kept]
        self.widths += [widths[key] for key in self.keys]
        self.headings += [wrap(screen.text(_heading(k, first)), widths[k]) for k in self.keys]

    def _path_lines(self, variation: Variation) -> list[str]:
        """A long path is broken after its dots."""
        steps = self.screen.text(variation.path).replace(" ", "\0").replace(".", ". ")
        width = max(_NUMBER_WIDTH, *map(width_of, steps.split()))
        return [line.replace(" ", "").replace("\0", " ") for line in wrap(steps, width)]

    def _width(self, key: str, bounded: bool) -> int:
        if key == "passed":
            return len(_heading(key, self.first))
        words = self.screen.text(_heading(key, self.first)).split()
        if key == "cost" or key in self.first.resources:
            return max(len(numbers.number(self.first.figure(key)[0])) + 3, *map(width_of, words))
        plain = _NINES_WIDTH if key.rpartition(".")[2] == "availability" else _NUMBER_WIDTH
        return max(_BOUNDS_WIDTH if bounded else plain, *map(width_of, words))

    def lines(self, rows: Iterable[Row]) -> Iterator[str]:
        page = _page(self.first)
        yield self._prose(Text(page.title, "strong")) + self._prose(Text(page.subtitle, "faint"))
        yield "\n"
        for at in range(-max(map(len, self.headings)), 0):
            yield self._line([Text(h[at] if -at <= len(h) else "") for h in self.headings])
        yield self._line([Text("-" * width, "faint") for width in self.widths])
        inexact = False
        for values, outcome in rows:
            if isinstance(outcome, Failure):
                cells = [_why(outcome)]
            else:
                cells = [_cell(key, outcome) for key in self.keys]
                inexact |= not outcome.exact
            yield self._line([*map(Text, values), *cells])
        if inexact or self.left_out:
            yield "\n"
        if inexact:
            yield self._prose(Text("Not exact: each true figure lies in its range.", "caution"))
        if self.left_out:
            note = "--figure NAME shows one of them, and --format csv all."
            yield self._prose(Text(f"No room for {', '.join(self.left_out)}; {note}", "faint"))

    def _line(self, cells: Sequence[Text]) -> str:
        pieces = []
        for cell, width in zip(cells, self.widths, strict=False):
            text = self.screen.text(cell.text)
            pieces.append(self.screen.paint(text, cell.tone) + " " * (width - width_of(text)))
        return _GAP.join(pieces).rstrip() + "\n"

    def _prose(self, text: Text) -> str:
        wrapped = wrap(self.screen.text(text.text), self.screen.width)
        return "".join(self.screen.paint(line, text.tone) + "\n" for line in wrapped if line)
