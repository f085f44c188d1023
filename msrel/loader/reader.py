"""What one pass over a document has found so far."""

from collections.abc import Callable, Iterable, Mapping, Sized
from itertools import repeat
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple, Protocol, TypeVar

from msrel.loader.limits import Total
from msrel.loader.names import Names
from msrel.model.errors import KeyPath, LimitError, Problem
from msrel.model.numbers import Amount
from msrel.model.system import Element
from msrel.model.system_types import SystemType

if TYPE_CHECKING:
    from msrel.loader.csv.table import CsvTable
    from msrel.loader.enclosures import Enclosure


T = TypeVar("T")
_MOST_REMEMBERED = 20_000


class TableEnds(NamedTuple):
    """For a table that can be the links of a network."""

    table: "CsvTable"
    columns: list[int]  # of `from` and `to`
    rows: dict[str, int]  # of each element


class Reported(Exception):
    """A value is unusable and its mistake is on record: say no more about what rests on it."""


class Describe(Protocol):
    def __call__(self, path: KeyPath, message: str, at_key: bool = False) -> Problem: ...


class Memory:
    """What the designs of one problem have in common."""

    def __init__(self, totals: frozenset[str]) -> None:
        self.totals = totals  # cost and the resources, if any design may have them
        self.values: dict[tuple[object, ...], tuple[Any, Any]] = {}


class Reader:
    """Collects mistakes, and holds the settings and names that values are read against."""

    def __init__(self, describe: Describe, folder: Path, memory: Memory | None = None) -> None:
        self.memory = memory
        self.folder = folder
        self.describe = describe
        self.problems: list[Problem] = []
        self.warnings: list[Problem] = []
        self.names = Names()
        self._totals: dict[Total, int] = {}
        self.table_ends: dict[str, TableEnds] = {}
        self.type: SystemType | None = None  # None if it is itself a mistake
        self.enclosures: dict[str | None, list[Enclosure]] = {}  # by their owner
        self.has_time = False
        self.can_be_negative: Callable[[], bool] = bool  # whether a level can, once that is known
        self.period: Amount | None = None  # 0 if it is itself a mistake
        self.row_cells: dict[str, dict[KeyPath, str]] | None = None  # of tables, if wanted
        # What blocks ask of the laws of their inputs, which are known only once copies are made.
        self.element_checks: list[Callable[[Mapping[str, Element]], None]] = []

    def report(self, path: KeyPath, message: str, *, at_key: bool = False) -> Reported:
        """Record a mistake. Raise what is returned to give up on the value."""
        return self.report_all([self.describe(path, message, at_key)])

    def report_all(self, problems: Iterable[Problem]) -> Reported:
        self.problems.extend(problems)
        return Reported()

    def warn(self, path: KeyPath, message: str) -> None:
        self.warnings.append(self.describe(path, message, True))

    def limit(self, path: KeyPath, message: str) -> LimitError:
        return LimitError([*self.problems, self.describe(path, message)])

    def tally(self, total: Total, more: int, path: KeyPath) -> None:
        self._totals[total] = self._totals.get(total, 0) + more
        if self._totals[total] > total.most:
            message = f"the model has more than {total.most:,} {total.what}; {total.advice}"
            raise self.limit(path, message)


def remembered(
    read: Callable[[Any, KeyPath, Reader], T], value: Any, path: KeyPath, reader: Reader
) -> T:
    """Read a value once for all designs, unless reading it leaves a trace in the reader."""
    if reader.memory is None:
        return read(value, path, reader)
    values = reader.memory.values
    settings = _settings(read, reader)
    key = settings, id(value)
    # A value with a decision in it is a new object in each design, though often the same text.
    if known := values.get(key) or values.get(by_text := (settings, repr(value))):
        found: T = known[0]
        return found
    traces: list[Sized] = [reader.problems, reader.warnings, reader.names.uses]
    traces.append(reader.element_checks)
    before = sum(map(len, traces))
    found = read(value, path, reader)
    if sum(map(len, traces)) == before:
        if len(values) >= _MOST_REMEMBERED:
            values.clear()
        values[key] = values[by_text] = found, value  # kept, so that its id stays its own
    return found


def recalled(
    read: Callable[[Any, KeyPath, Reader], T], values: Iterable[Any], reader: Reader
) -> list[T | None]:
    """What `remembered` holds for these very objects."""
    assert reader.memory is not None
    keys = zip(repeat(_settings(read, reader)), map(id, values))
    return [known and known[0] for known in map(reader.memory.values.get, keys)]


def _settings(read: object, reader: Reader) -> tuple[object, ...]:
    return read, id(reader.type), reader.has_time, reader.period


def in_order(problems: Iterable[Problem], file: str) -> tuple[Problem, ...]:
    """The model's own file comes first. A mistake seen through several aliases counts once."""
    distinct = dict.fromkeys(problems)
    return tuple(sorted(distinct, key=lambda each: (each.position.file != file, each.position[:3])))
