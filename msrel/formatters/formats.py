"""The formats of every command, given the command's `View` of one result."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from itertools import chain, islice
from typing import Any, Generic, NamedTuple, TypeAlias, TypeVar

from msrel.formatters.layout import Page
from msrel.formatters.screen import Screen
from msrel.model.errors import Problem

T = TypeVar("T")

Record: TypeAlias = Mapping[str, Any]

_MOST_FAILURES_BEFORE_HEADER = 100


class Failure(NamedTuple):
    """A file that gave no result."""

    file: str
    problems: tuple[Problem, ...]

    def record(self) -> Record:
        return {"file": self.file, "error": "\n".join(map(str, self.problems))}


class View(NamedTuple, Generic[T]):
    """How one kind of result is shown."""

    page: Callable[[T], Page]  # table and markdown
    record: Callable[[T], Record]  # json
    rows: Callable[[T], Iterable[Record]]  # csv
    own_formats: Mapping[str, Callable[[Iterable[T | Failure]], Iterator[str]]] = {}
    columns: Sequence[str] = ()  # what any result may have; with them, csv need not wait for all


def render(
    outcomes: Iterable[T | Failure], view: View[T], format_name: str, screen: Screen
) -> Iterator[str]:
    """The text of a batch, piece by piece as the outcomes come."""
    match format_name:
        case "table":
            from msrel.formatters import terminal

            return _pages(outcomes, lambda result: terminal.draw(view.page(result), screen))
        case "markdown":
            from msrel.formatters import markdown

            return _pages(outcomes, lambda result: markdown.draw(view.page(result)))
        case "json":
            return _json_lines(outcomes, view)
        case "csv":
            from msrel.formatters import spreadsheet

            if view.columns:
                return _streamed_csv(iter(outcomes), view)
            return spreadsheet.lines(_rows(outcomes, view))
    return view.own_formats[format_name](outcomes)


def _pages(outcomes: Iterable[T | Failure], draw: Callable[[T], str]) -> Iterator[str]:
    gap = ""
    for outcome in outcomes:
        if not isinstance(outcome, Failure):
            text = draw(outcome)
            yield gap + text
            gap = "\n" if text.count("\n") > 1 else ""


def _json_lines(outcomes: Iterable[T | Failure], view: View[T]) -> Iterator[str]:
    import json

    for outcome in outcomes:
        record = outcome.record() if isinstance(outcome, Failure) else view.record(outcome)
        yield json.dumps(record, allow_nan=False) + "\n"


def _streamed_csv(outcomes: Iterator[T | Failure], view: View[T]) -> Iterator[str]:
    """The first result adds its own columns, such as those of its resources."""
    from msrel.formatters import spreadsheet

    held = []
    for outcome in islice(outcomes, _MOST_FAILURES_BEFORE_HEADER):
        held.append(outcome)
        if not isinstance(outcome, Failure):
            break
    first = list(_rows(held, view))
    own = (key for row in first for key in spreadsheet.keys(row) if key != "error")
    columns = [*dict.fromkeys([*view.columns, *own]), "error"]
    yield from spreadsheet.streamed(chain(first, _rows(outcomes, view)), columns)


def _rows(outcomes: Iterable[T | Failure], view: View[T]) -> Iterator[Record]:
    for outcome in outcomes:
        yield from [outcome.record()] if isinstance(outcome, Failure) else view.rows(outcome)
