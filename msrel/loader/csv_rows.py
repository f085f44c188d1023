"""The rows under a header, refusing those that would be misread as data."""

import math
import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import pairwise

from msrel.loader.csv_header import Header, fold
from msrel.loader.csv_numbers import is_number
from msrel.loader.csv_records import refuse
from msrel.model.errors import ModelError, Problem

_TOTAL = re.compile(
    r"(?i)(?:(?:grand |sub[- ]?)?total(?:s|e|es|t)?|totaal|totaux|sum|summe|summa|suma|somme"
    r"|gesamt(?:summe)?|insgesamt|zwischensumme|average|mittelwert|итого|合计|合計)"
    r"(?: [^\d]*)?:?|[^\d]* (?:sub)?total:?"
)
_NO_VALUE = {"", "-", "?", "na", "n/a", "#n/a", "nan", "none", "null", "tbd"}
# With nothing else to mark it, a last value equal to the sum of fewer may be chance.
_FEWEST_TERMS_OF_A_BARE_TOTAL = 6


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
        refuse(self._problems())
        for row in self.rows:
            if len(row) != self.width:
                row[:] = (row + [""] * self.width)[: self.width]

    def problem(self, row: int, column: int, message: str) -> Problem:
        return Problem(self.records.position(self.lines[row], column), message)

    def refuse_unlabelled_total(self, column: int, numbers: Sequence[str]) -> None:
        """Refuse a last row that holds the sum of `numbers`, the whole column, above it."""
        values = [float(number) for number in numbers if number and number[-1] != "%"]
        if len(values) < 3 or not numbers[-1] or not values[-1]:
            return
        if not math.isclose(sum(values[:-1]), values[-1], rel_tol=1e-9):
            return
        has_gap = any(
            not cell and all(row[index] for row in self.rows[:-1])
            for index, cell in enumerate(self.rows[-1])
        )
        terms = sum(map(bool, values[:-1]))
        if has_gap or (self.width == 1 and terms >= _FEWEST_TERMS_OF_A_BARE_TOTAL):
            message = (
                "this is the sum of the rows above, so it looks like a totals row; "
                "delete it, or move it up if it is data"
            )
            raise ModelError([self.problem(len(self.rows) - 1, column, message)])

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
        for index, row in enumerate(self.rows):
            if _TOTAL.fullmatch(row[0] or next(filter(None, row))):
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
        shape = _shape(self.rows[0][: self.width])
        if "number" not in shape:
            return
        for line in range(self.header.line):
            try:
                cells, _ = self.records.read(line)
            except ModelError:
                continue  # A title may hold any quotes.
            if _shape(cells[: self.width]) == shape and not cells[0].endswith(":"):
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
        advice = "give every column a cell, even an empty one"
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
        elif any(beyond) and not is_even:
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
            if len(row) <= len(self.header.cells) and len(row) == min(self._lengths):
                return False
            if len(self._lengths) == 1:
                return self._has_column_of_split_fractions
            if len(row) == min(self._lengths):
                return False
        return any(
            left.lstrip("-").isdigit() and right[:1].isdigit() for left, right in pairwise(row)
        )

    def _cell_count(self, row: list[str]) -> str:
        cells = "1 cell" if len(row) == 1 else f"{len(row)} cells"
        return f"this row has {cells} but the header has {self.width}"

    @cached_property
    def _lengths(self) -> set[int]:
        return set(map(len, self.rows))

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
