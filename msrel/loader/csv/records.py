"""Lines of text to records of cells, and the way back from a cell to its place in the file."""

import re
from collections.abc import Iterable, Iterator
from itertools import accumulate, islice

from msrel.model.errors import LimitError, ModelError, Position, Problem

MAX_PROBLEMS = 20
MAX_CELLS = 10_000_000
_ODD_SPACES = "\xa0\u2007\u2009\u200b\u202f"


class Sheet:
    """The text of a CSV file. Lines are indexed from 0, and a record is known by its first."""

    def __init__(self, text: str, name: str) -> None:
        self.name = name
        for space in _ODD_SPACES:
            text = text.replace(space, " ")
        self.text = text
        self.lines = text.split("\n")
        self.offsets = [0, *accumulate(len(line) + 1 for line in self.lines)]

    def position(self, line: int, offset: int | None = None) -> Position:
        """The start of `line`, or the character at `offset` in the text, on or after `line`."""
        offset = self.offsets[line] if offset is None else offset
        line += self.text.count("\n", self.offsets[line], offset)
        return Position(self.name, line + 1, offset - self.offsets[line] + 1, self.lines[line])


class Records:
    """A sheet split at one delimiter.

    The standard csv module gives no columns, and either rejects a space after a closing quote
    or lets an unclosed quote swallow the rows below it.
    """

    def __init__(self, sheet: Sheet, delimiter: str) -> None:
        self.sheet = sheet
        self.delimiter = delimiter
        mark = re.escape(delimiter)
        pad = " *+" if delimiter == "\t" else "[ \t]*+"
        quoted = r'"((?:[^"]++|"")*+)"'
        self._cell = re.compile(rf'{pad}((?:{quoted}{pad}|(?!")[^{mark}\n]*+))({mark}|\n|\Z)')
        simple = f'(?:"[^"{mark}]*+"|[^"{mark}]*+)'
        self._has_needless_quotes = re.compile(f"{simple}(?:{mark}{simple})*+").fullmatch

    def read(self, line: int) -> tuple[list[str], int]:
        """The stripped cells of the record that starts on `line`, and the line after it."""
        text = self.sheet.lines[line]
        if '"' not in text or self._has_needless_quotes(text):
            return list(map(str.strip, text.replace('"', "").split(self.delimiter))), line + 1
        matches = self._scan(line)
        cells = [(m[1] if m[2] is None else m[2].replace('""', '"')).strip() for m in matches]
        breaks = self.sheet.text.count("\n", matches[0].start(), matches[-1].end(1))
        return cells, line + breaks + 1

    def read_from(self, line: int) -> Iterator[tuple[int, list[str]]]:
        """Each record from `line` on that is not empty, with the line it starts on."""
        end = len(self.sheet.lines)
        while line < end:
            cells, following = self.read(line)
            if any(cells):
                if following > line + 1:
                    self._refuse_swallowed_rows(line, following, cells)
                yield line, cells
            line = following

    def position(self, line: int, column: int) -> Position:
        """Where a cell of the record on `line` starts; the record's end if it has no such cell."""
        matches = self._scan(line)
        offset = matches[column].start(1) if column < len(matches) else matches[-1].end(1)
        return self.sheet.position(line, offset)

    def _scan(self, line: int) -> list[re.Match[str]]:
        text, offset = self.sheet.text, self.sheet.offsets[line]
        matches = []
        while match := self._cell.match(text, offset):
            matches.append(match)
            if match[3] != self.delimiter:
                return matches
            offset = match.end()
        position = self.sheet.position(line, text.index('"', offset))
        message = (
            "this quote is not closed at the end of its cell; close it, "
            'and write a quote inside a quoted cell as ""'
        )
        raise ModelError([Problem(position, message)])

    def _refuse_swallowed_rows(self, line: int, following: int, cells: list[str]) -> None:
        """Two stray quotes in one column pair up, and would hide the rows between them."""
        counts = [self.sheet.lines[end].count(self.delimiter) for end in (line, following - 1)]
        if min(counts) < max(len(cells) - 1, 1):
            return
        for column, cell in enumerate(cells):
            if "\n" in cell and re.search(rf"{re.escape(self.delimiter)} *\d", cell):
                message = (
                    f"this quote is not closed until line {following}, which makes several rows "
                    "one cell; close it on this line or remove it"
                )
                raise ModelError([Problem(self.position(line, column), message)])


def too_large(name: str, limit: str) -> LimitError:
    message = f"a table may have at most {limit}; keep only the rows and columns in use"
    return LimitError([Problem(Position(name), message)])


def refuse(problems: Iterable[Problem]) -> None:
    """Raise the first few of `problems`, if there are any."""
    found = list(islice(problems, MAX_PROBLEMS + 1))
    if len(found) > MAX_PROBLEMS:
        message = f"only the first {MAX_PROBLEMS} mistakes of this kind are shown"
        found[-1] = Problem(found[-1].position, message)
    if found:
        raise ModelError(found)
