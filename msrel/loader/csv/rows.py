"""The rows under a header, refusing those that would be misread as data."""

import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import pairwise

from msrel.loader.csv.header import Header, fold
from msrel.loader.csv.numbers import is_number
from msrel.loader.csv.records import MAX_CELLS, refuse, too_large
from msrel.loader.csv.totals import labelled_totals
from msrel.model.errors import ModelError, Problem

_NO_VALUE = {"", "?", "na", "n/a", "#n/a", "nan", "none", "null", "tbd"}
_REST_OF_NUMBER = re.compile(r"\d+(?:[eE][-+]?\d+)? *%?|\d{3}\.\d+")
_SAMPLED_ROWS = 50
_FILL_ROW = "give every column a cell, even an empty one"


class Body:
    """The data rows, each as wide as `headers`, and the line that each starts on."""

    def __init__(self, header: Header) -> None:
        self.header = header
        self.records = header.records
        self.width = max(column for column, cell in enumerate(header.cells) if cell) + 1
        self.headers = header.cells[: self.width]
        self.lines: list[int] = []
        self.rows: list[list[str]] = []
        self._collect()
        if self.width * len(self.rows) > MAX_CELLS:
            raise too_large(self.records.sheet.name, f"{MAX_CELLS:,} cells")
        refuse(self._problems())
        self._typed_lengths = list(map(len, self.rows))
        for row in self.rows:
            if len(row) != self.width:
                row[:] = (row + [""] * self.width)[: self.width]

    def problem(self, row: int, column: int, message: str) -> Problem:
        return Problem(self.records.position(self.lines[row], column), message)

    def blank_problems(self, index: int, column: int) -> Iterator[Problem]:
        """A blank number takes its default, which is wrong for a note or for a lost cell."""
        row = self.rows[index]
        if not any(map(is_number, row)):
            message = (
                "this row has no numbers, so it looks like a heading or a note; "
                "delete it, or fill in its numbers"
            )
            yield self.problem(index, 0, message)
        elif column >= (length := self._typed_lengths[index]):
            yield self.problem(index, length, f"{self._cell_count(row[:length])}; {_FILL_ROW}")

    def _collect(self) -> None:
        names = list(map(fold, self.headers))
        last = self.width - 1
        last_name = self.headers[last].casefold()
        for line, cells in self.records.read_from(self.header.body_line):
            is_header_again = (
                len(cells) > last
                and cells[last].casefold() == last_name
                and list(map(fold, cells[: self.width])) == names
            )
            is_comment = cells[0].startswith("# ") and not any(map(is_number, cells))
            if not (is_header_again or is_comment):
                self.lines.append(line)
                self.rows.append(cells)

    def _problems(self) -> Iterator[Problem]:
        if not self.rows:
            return
        yield from self._data_above_header()
        yield from self._units_row()
        marks_are_names = all(row[0].startswith("#") for row in self.rows)
        totals = labelled_totals(self.rows)
        for index, row in enumerate(self.rows):
            if index in totals:
                message = "a totals row would be counted as data; delete it, or rename it if it is"
                yield self.problem(index, 0, f"{message} data")
            elif row[0].startswith("#") and not marks_are_names and self.width > 1:
                message = "a row cannot be commented out in CSV; delete the row or its '#'"
                yield self.problem(index, 0, message)
            elif len(row) < self.width:
                yield from self._short_row(index)
            elif len(row) > self.width:
                yield from self._long_row(index)

    def _data_above_header(self) -> Iterator[Problem]:
        shapes = [_shape(row[: self.width]) for row in self.rows[:_SAMPLED_ROWS]]
        shapes = [shape for shape in shapes if "number" in shape]
        for line in range(self.header.line):
            try:
                cells, _ = self.records.read(line)
            except ModelError:
                continue  # A title may hold any quotes.
            if _shape(cells[: self.width]) in shapes and not cells[0].endswith(":"):
                message = (
                    f"this looks like data, but the header is on line {self.header.line + 1}; "
                    "keep one table in the file, with its header above every row"
                )
                yield Problem(self.records.position(line, 0), message)
                return

    def _units_row(self) -> Iterator[Problem]:
        first = self.rows[0]
        if len(self.rows) < 2 or any(map(is_number, first)):
            return
        for column, (cell, below) in enumerate(zip(first, self.rows[1], strict=False)):
            if is_number(below) and cell.casefold() not in _NO_VALUE:
                message = (
                    "this row has no numbers, so it looks like units or a second header row; "
                    "delete it, and write any percentages with their sign, as in 90%"
                )
                yield self.problem(0, column, message)
                return

    def _short_row(self, index: int) -> Iterator[Problem]:
        """Remarks may be left off the end. Any other lost cell may have shifted its neighbours."""
        row = self.rows[index]
        if len(row) > max(self._last_column_of_numbers, 0) and is_number(row[-1]):
            return
        advice = _FILL_ROW
        if len(row) == 1:
            advice = f"separate its cells with {self.records.delimiter!r}, or delete it if a note"
        yield self.problem(index, len(row), f"{self._cell_count(row)}; {advice}")

    def _long_row(self, index: int) -> Iterator[Problem]:
        row = self.rows[index]
        is_even = self._lengths == {len(self.header.cells)}
        beyond = row[self.width :]
        if is_even and not any(map(str.isdigit, beyond)):
            return
        if self.records.delimiter == "," and self._may_hold_split_number(row):
            advice = (
                'a comma in a number splits it in two, so write 0.95 or "0,95", and 1000 without '
                "a separator; give every column a header"
            )
        elif not is_even and (any(beyond) or self._is_shifted(row)):
            advice = (
                f"put quotes round a cell that holds {self.records.delimiter!r}, "
                "and give every column a header"
            )
        else:
            return
        yield self.problem(index, self.width, f"{self._cell_count(row)}; {advice}")

    def _may_hold_split_number(self, row: list[str]) -> bool:
        """An empty extra cell is a trailing delimiter, or an empty last cell pushed along."""
        if not any(row[self.width :]):
            if len(self._lengths) == 1 and len(row) > len(self.header.cells):
                return self._has_column_of_split_fractions
            if len(row) == min(self._lengths):
                return False
        return any(
            left.lstrip("-").isdigit() and _REST_OF_NUMBER.fullmatch(right)
            for left, right in pairwise(row)
        )

    def _is_shifted(self, row: list[str]) -> bool:
        """A delimiter inside a text moves the cells after it, and may push out an empty one."""
        usual = self._shortest_row
        kinds = zip(_shape(row), _shape(usual), strict=False)
        return len(row) > len(usual) and any(set(pair) == {"number", "text"} for pair in kinds)

    def _cell_count(self, row: list[str]) -> str:
        cells = "1 cell" if len(row) == 1 else f"{len(row)} cells"
        return f"this row has {cells} but the header has {self.width}"

    @cached_property
    def _lengths(self) -> set[int]:
        return set(map(len, self.rows))

    @cached_property
    def _shortest_row(self) -> list[str]:
        return min(self.rows, key=len)

    @cached_property
    def _has_column_of_split_fractions(self) -> bool:
        return any(
            all(row[column] == "0" and row[column + 1].isdigit() for row in self.rows)
            for column in range(self.width - 1)
        )

    @cached_property
    def _last_column_of_numbers(self) -> int:
        for column in reversed(range(self.width)):
            if any(is_number(row[column]) for row in self.rows if len(row) > column):
                return column
        return -1


def _shape(cells: Sequence[str]) -> list[str]:
    return [cell and ("number" if is_number(cell) else "text") for cell in cells]
