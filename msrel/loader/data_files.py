"""The CSV files that a model names."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TYPE_CHECKING, TypeAlias

from msrel.loader.hints import listed, quoted, suggest
from msrel.loader.reader import Reader, Reported
from msrel.model.errors import KeyPath, LimitError, ModelError, Problem

if TYPE_CHECKING:
    from msrel.loader.csv.table import CsvTable

_MOST_ROW_MISTAKES = 20
_MOST_CACHED = 16

# By the file and the headers looked for, which decide how it is read.
TableCache: TypeAlias = dict[tuple[str, tuple[str, ...], tuple[str, ...]], "CsvTable"]
_cache: ContextVar[TableCache | None] = ContextVar("tables", default=None)


@contextmanager
def reusing(cache: TableCache) -> Iterator[None]:
    """For building a model many times: inside, a file that is in `cache` is not read again."""
    token = _cache.set(cache)
    try:
        yield
    finally:
        _cache.reset(token)


@contextmanager
def reporting(reader: Reader) -> Iterator[None]:
    """Record the mistakes that a CSV file raises beside those of the model."""
    try:
        yield
    except LimitError as error:
        raise LimitError([*reader.problems, *error.problems]) from None
    except ModelError as error:
        raise reader.report_all(error.problems) from None


def open_table(
    file: str,
    path: KeyPath,
    reader: Reader,
    required: Mapping[str, KeyPath],
    known: Sequence[str] = (),
) -> "CsvTable":
    """Read the file named at `path`. `required` has each header with the place that asks for it."""
    from msrel.loader.csv.table import MissingColumns, read_table

    location = reader.folder / file
    cache, key = _cache.get(), (str(location), tuple(required), tuple(known))
    if cache and key in cache:
        return cache[key]
    try:
        with reporting(reader):
            table = read_table(location, str(location), list(required), known)
    except MissingColumns as error:
        if not error.headers:
            wanted = listed(error.missing or known)
            message = f"{quoted(file)} has no header row; start it with one that has {wanted}"
            raise reader.report(path, message) from None
        for header in error.missing:
            advice = suggest(header, error.headers)
            reader.report(required[header], f"{file!r} has no column {quoted(header)}; {advice}")
        raise Reported from None
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or "it is not a valid path"
        message = f"cannot read {str(location)!r}: {reason}; give its path from the model's folder"
        raise reader.report(path, message) from None
    if not table.rows:
        raise reader.report(path, f"{quoted(file)} has no rows under its header; add some")
    if cache is not None and len(cache) < _MOST_CACHED:
        cache[key] = table
    return table


@contextmanager
def pointing_into(
    reader: Reader, table: "CsvTable", columns: Mapping[KeyPath, int]
) -> Iterator[None]:
    """Inside, a path is a row's index and then a key of `columns`, and points at that cell."""

    def describe(path: KeyPath, message: str, at_key: bool = False) -> Problem:
        row, *keys = path
        fitting = (column for key, column in columns.items() if list(key[: len(keys)]) == keys)
        return Problem(table.position(int(row), next(fitting, 0)), message)

    outer, before = reader.describe, len(reader.problems)
    reader.describe = describe
    try:
        with reporting(reader):
            yield
    finally:
        reader.describe = outer
    if len(reader.problems) > before:
        del reader.problems[before + _MOST_ROW_MISTAKES + 1 :]
        if len(reader.problems) > before + _MOST_ROW_MISTAKES:
            message = f"only the first {_MOST_ROW_MISTAKES} mistakes in this file are shown"
            reader.problems[-1] = reader.problems[-1]._replace(message=message)
        raise Reported
