"""A CSV file as a table of text, whose columns can be read as numbers."""

import errno
import os
import re
import stat
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar

from msrel.loader.csv.header import MissingColumns, find_header, fold
from msrel.loader.csv.numbers import (
    COMMA,
    POINT,
    decimal_marks,
    may_be_item_numbers,
    plain,
    readings,
)
from msrel.loader.csv.records import MAX_CELLS, Sheet, refuse, too_large
from msrel.loader.csv.rows import Body
from msrel.loader.csv.totals import ends_in_total
from msrel.loader.encoding import decode
from msrel.model.errors import ModelError, Position, Problem

__all__ = ["CsvTable", "MissingColumns", "read_table"]

MAX_BYTES = 50_000_000
MAX_LINES = 2_000_000
_LONGEST_QUOTED_CELL = 40
_USUAL_DECIMAL_MARK = {",": POINT, ";": COMMA}
_PERCENT_HEADER = re.compile(r"(?i)%|(?<![a-z])(?:per ?cent(?:age)?|pct|prozent)(?![a-z])")

_source: ContextVar[Callable[[str], bytes] | None] = ContextVar("source", default=None)


class CsvTable:
    """`rows` hold stripped text and are as wide as `headers`. Both are indexed from 0."""

    def __init__(self, body: Body, wanted: Iterable[str]) -> None:
        self.headers = body.headers
        self.rows = body.rows
        self._body = body
        self._wanted = set(map(fold, wanted))
        self._marks: dict[int, set[str]] = {}

    def column(self, header: str) -> int | None:
        """The index of the column with this header, whatever its case and spacing."""
        name = fold(header)
        found = [index for index, each in enumerate(self.headers) if each and fold(each) == name]
        if len(found) > 1:
            position = self._body.records.position(self._body.header.line, found[1])
            message = (
                f"columns {found[0] + 1} and {found[1] + 1} are both headed {header!r}; "
                "rename or delete one"
            )
            raise ModelError([Problem(position, message)])
        return found[0] if found else None

    def position(self, row: int, column: int) -> Position:
        return self._body.records.position(self._body.lines[row], column)

    def numbers(self, column: int, rows: Iterable[int] | None = None) -> list[str]:
        """The cells of `rows` (by default all) as text like 0.95, 1e-5 or 90%, or blank."""
        chosen = range(len(self.rows)) if rows is None else list(rows)
        cells = [self.rows[row][column] for row in chosen]
        decimal = self._decimal_mark(column)
        meanings = {cell: _number(cell, decimal) for cell in set(cells)}
        refuse(self._unread_cells(column, chosen, meanings))
        numbers = [meanings[cell] for cell in cells]
        if _PERCENT_HEADER.search(self.headers[column]):
            refuse(self._doubtful_percentages(column, chosen, numbers))
        if len(chosen) == len(self.rows) and ends_in_total(self.rows, numbers):
            message = (
                "this is the sum of the rows above, so it looks like a totals row; "
                "delete it, or move it up if it is data"
            )
            refuse([self._body.problem(len(self.rows) - 1, column, message)])
        return numbers

    def _unread_cells(
        self, column: int, rows: Iterable[int], meanings: dict[str, str]
    ) -> Iterator[Problem]:
        for row in rows:
            cell = self.rows[row][column]
            if not cell:
                yield from self._body.blank_problems(row, column)
            elif not meanings[cell]:
                yield self._body.problem(row, column, _why_unread(cell, self.headers[column]))

    def _doubtful_percentages(
        self, column: int, rows: Sequence[int], numbers: Sequence[str]
    ) -> Iterator[Problem]:
        """Under 'FOR %', 0.5 would pass for a probability. A value above 1 cannot."""
        bare = {row: n for row, n in zip(rows, numbers, strict=True) if n and n[-1] != "%"}
        row = next((row for row, number in bare.items() if 0 < float(number) <= 1), None)
        if row is not None and max(map(float, bare.values())) <= 1:
            message = (
                f"{bare[row]} under {self.headers[column]!r} may be a fraction or a percentage; "
                f"write {bare[row]}% in the cell, or take the percent out of the header"
            )
            yield self._body.problem(row, column, message)

    def _decimal_mark(self, column: int) -> str | None:
        """Take the nearest evidence: this column, the others in use, then the rest of the file."""
        delimiter = self._body.records.delimiter
        marks = self._marks_in([column]) or self._marks_beside(self._wanted)
        if not marks:
            marks = self._marks_beside(set(map(fold, self.headers)))
            if marks and delimiter in _USUAL_DECIMAL_MARK:
                # An unused column may come from anywhere, so it cannot overrule the delimiter.
                marks.add(_USUAL_DECIMAL_MARK[delimiter])
            elif delimiter == "," and not any(COMMA in row[column] for row in self.rows):
                marks = {POINT}
        if delimiter == ";" and len(self.headers) > 1 and marks == {POINT}:
            # Where semicolons are usual a comma does not group, so 1,500 beside 0.9 is in doubt.
            cells = [row[column] for row in self.rows if COMMA in row[column]]
            if cells and POINT not in decimal_marks(cells):
                return None
        return marks.pop() if len(marks) == 1 else None

    def _marks_beside(self, names: set[str]) -> set[str]:
        return self._marks_in(
            column
            for column, header in enumerate(self.headers)
            if fold(header) in names and not may_be_item_numbers([row[column] for row in self.rows])
        )

    def _marks_in(self, columns: Iterable[int]) -> set[str]:
        marks: set[str] = set()
        for column in columns:
            if column not in self._marks:
                self._marks[column] = decimal_marks(row[column] for row in self.rows)
            marks |= self._marks[column]
        return marks


def read_table(
    path: str | os.PathLike[str], shown_as: str, required: Sequence[str], known: Sequence[str] = ()
) -> CsvTable:
    """Read the table whose header has all of `required`, and may have any of `known`.

    Raises MissingColumns, ModelError for a file that cannot be read safely, or OSError.
    """
    text = decode(read_bytes(path, shown_as), shown_as)
    if text.count("\n") > MAX_LINES:
        raise too_large(shown_as, f"{MAX_LINES:,} lines")
    if max(map(text.count, ",;\t|")) > MAX_CELLS:
        raise too_large(shown_as, f"{MAX_CELLS:,} cells")
    header = find_header(Sheet(text, shown_as), required, known)
    return CsvTable(Body(header), [*required, *known])


@contextmanager
def reading_with(read: Callable[[str], bytes]) -> Iterator[None]:
    """Inside, the bytes of a table come from `read`: for a machine that lacks the files."""
    token = _source.set(read)
    try:
        yield
    finally:
        _source.reset(token)


def read_bytes(path: str | os.PathLike[str], shown_as: str) -> bytes:
    if read := _source.get():
        return read(os.fspath(path))
    # Looked at before it is opened: opening a pipe waits for a writer.
    try:
        status = os.stat(path)
    except ValueError as error:
        raise OSError(errno.EINVAL, "No file can have this name") from error
    mode = status.st_mode
    if not stat.S_ISREG(mode):
        kind = "a directory" if stat.S_ISDIR(mode) else "a pipe or a device"
        raise ModelError([Problem(Position(shown_as), f"this is {kind}; name a CSV file")])
    if not status.st_size:
        return b""  # The kernel's own files claim to be empty, and reading some never ends.
    with open(path, "rb") as file:
        data = file.read(MAX_BYTES + 1)
    if len(data) > MAX_BYTES:
        raise too_large(shown_as, f"{MAX_BYTES // 1_000_000} MB")
    return data


def _number(cell: str, decimal: str | None) -> str:
    """The one number that the cell means, or blank."""
    if decimal and (number := plain(cell, decimal)):
        return number
    possible = readings(cell)
    return possible[0] if len(possible) == 1 else ""


def _why_unread(cell: str, header: str) -> str:
    if possible := readings(cell):
        grouped, fractional = sorted(possible, key=len)
        digits = fractional.removesuffix("%")
        unambiguous = f"{digits}0{fractional.removeprefix(digits)}"
        return (
            f"{cell!r} in column {header!r} is ambiguous: the file does not show whether its mark "
            f"separates thousands or decimals; write {grouped} or {unambiguous}"
        )
    if len(cell) > _LONGEST_QUOTED_CELL:
        cell = cell[:_LONGEST_QUOTED_CELL] + "..."
    advice = "write one such as 12, 0.95, 1e-5 or 90%, with no unit"
    if cell.startswith(("#", "=")):
        advice = "it is a spreadsheet formula or error, so save the value in its place"
    return f"{cell!r} in column {header!r} is not a number; {advice}"
