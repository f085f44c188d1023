"""Finding the header row and the delimiter, under whatever title the file has."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from msrel.loader.csv.numbers import is_number
from msrel.loader.csv.records import Records, Sheet
from msrel.model.errors import ModelError

# The semicolon wins a tie, so that the commas of a one-column file are decimal commas.
_DELIMITERS = ";\t,|"
_SEARCHED_LINES = 200
_SAMPLED_ROWS = 3
_LONGEST_HEADER_LINE = 1_000_000


class Header(NamedTuple):
    records: Records
    line: int
    cells: list[str]
    body_line: int


class MissingColumns(Exception):
    """Required headers are not in the file. `headers` is empty if it does not look like a table."""

    def __init__(self, missing: Sequence[str], headers: Sequence[str]) -> None:
        super().__init__(missing, headers)
        self.missing = list(missing)
        self.headers = list(headers)


def fold(header: str) -> str:
    """The form in which headers are compared: case and stray spaces do not count."""
    return " ".join(unicodedata.normalize("NFC", header).casefold().split())


def find_header(sheet: Sheet, required: Sequence[str], known: Sequence[str]) -> Header:
    """The first row that names the most columns asked for."""
    needed, optional = set(map(fold, required)), set(map(fold, known))

    def merit(header: Header) -> tuple[int, int, bool, bool, bool]:
        names = set(map(fold, header.cells)) - {""}
        is_text = not any(map(is_number, names - needed))
        is_wide, has_data = len(names) > 1, _heads_numbers(header, rows=1)
        return len(names & needed), len(names & optional), is_text, is_wide, has_data

    candidates = list(_candidates(sheet))
    named = (each for each in candidates if (needed | optional) & set(map(fold, each.cells)))
    header = max(named, key=merit, default=None) or _likeliest(candidates)
    if header is None:
        raise MissingColumns(required, [])
    present = set(map(fold, header.cells))
    if missing := [name for name in required if fold(name) not in present]:
        raise MissingColumns(missing, [cell for cell in header.cells if cell])
    return header


def _candidates(sheet: Sheet) -> Iterator[Header]:
    filled = (line for line, text in enumerate(sheet.lines) if text.strip(_DELIMITERS + ' "'))
    lines = list(islice(filled, _SEARCHED_LINES))
    delimiters = _DELIMITERS
    if lines and (declared := re.match(r'(?i) *"?sep=([^\w"])', sheet.lines[lines[0]])):
        delimiters, lines = declared[1], lines[1:]
    splits = [Records(sheet, delimiter) for delimiter in delimiters]
    for line in lines:
        if len(sheet.lines[line]) > _LONGEST_HEADER_LINE:
            return
        for records in splits:
            try:
                cells, following = records.read(line)
            except ModelError:
                continue  # A title may hold any quotes, and the delimiter may be the wrong one.
            if any(cells):
                yield Header(records, line, cells, following)


def _likeliest(candidates: list[Header]) -> Header | None:
    """With no name to go by: the widest row of text that has rows with numbers under it."""
    tables = filter(_looks_like_table, candidates)
    return max(tables, key=lambda header: sum(map(bool, header.cells)), default=None)


def _looks_like_table(header: Header) -> bool:
    """Its headers will be shown, and a lone word over a lone number may be a password."""
    if len(header.cells) == 1 and len(_first_rows(header, _SAMPLED_ROWS)) < _SAMPLED_ROWS:
        return False
    return not any(map(is_number, header.cells)) and _heads_numbers(header, _SAMPLED_ROWS)


def _heads_numbers(header: Header, rows: int) -> bool:
    below, width = _first_rows(header, rows), len(header.cells)
    return bool(below) and all(len(row) == width and any(map(is_number, row)) for row in below)


def _first_rows(header: Header, count: int) -> list[list[str]]:
    try:
        return [cells for _, cells in islice(header.records.read_from(header.body_line), count)]
    except ModelError:
        return []
