"""CSV: one header for a whole batch, and numbers at full precision."""

import csv
import io
import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from msrel.formatters import safe
from msrel.formatters.formats import Record


def lines(records: Iterable[Record]) -> Iterator[str]:
    """A row for each record. Nested keys are joined by dots, and a missing value is blank."""
    rows = [dict(_cells(record)) for record in records]
    columns = _columns(rows)
    if columns:
        body = ([row.get(column, "") for column in columns] for row in rows)
        yield _lines(map(safe.csv_cell, columns), *body)


def streamed(records: Iterable[Record], columns: Sequence[str]) -> Iterator[str]:
    """Each row as it comes. What fits none of the columns goes in a last one, `other`."""
    yield _lines(map(safe.csv_cell, [*columns, "other"]))
    for record in records:
        row = dict(_cells(record))
        cells = [row.pop(column, "") for column in columns]
        yield _lines([*cells, _cell([f"{key}={value}" for key, value in row.items() if value])])


def keys(record: Record) -> list[str]:
    """The columns of a record."""
    return [key for key, _ in _cells(record)]


def _lines(*rows: Iterable[str]) -> str:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(rows)
    return text.getvalue()


def _cells(record: Record, prefix: str = "") -> Iterator[tuple[str, str]]:
    for key, value in record.items():
        if isinstance(value, Mapping):
            yield from _cells(value, f"{prefix}{key}.")
        else:
            yield f"{prefix}{key}", _cell(value)


def _cell(value: Any) -> str:
    match value:
        case None:
            return ""
        case bool():
            return "true" if value else "false"
        case int():
            return str(value)
        case float():
            return "" if math.isnan(value) else repr(float(value))
        case list() | tuple():
            return safe.csv_cell("; ".join(map(str, value)))
    return safe.csv_cell(str(value))


def _columns(rows: list[dict[str, str]]) -> list[str]:
    """Every key, each after the one that it follows in its own row; `error` comes last."""
    columns: list[str] = []
    for keys in dict.fromkeys(map(tuple, rows)):
        place = 0
        for key in keys:
            if key not in columns:
                columns.insert(place, key)
            place = columns.index(key) + 1
    return sorted(columns, key=lambda column: column == "error")
