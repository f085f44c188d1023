"""What `msrel.importance` returns. Attributes are named as the JSON keys."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal, NamedTuple, TypeAlias

import numpy as np

from msrel.display import Shown, brief
from msrel.engine.result import json_ready
from msrel.ugf.levels import Array

Kind: TypeAlias = Literal["element", "group", "protection"]

_RANKED_DIGITS = 11  # figures that agree this far are ties, which keep the order of the model


class Row(NamedTuple):
    """The measures of one name. What is undefined, or does not apply, is None."""

    kind: Kind
    up: float | None
    down: float | None
    birnbaum: float | None
    achievement_worth: float | None
    reduction_worth: float | None
    fussell_vesely: float | None
    relative_achievement: float | None
    risk_achievement_worth: float | None = None
    risk_reduction_worth: float | None = None
    criticality: float | None = None
    unavailability_up: float | None = None
    unavailability_down: float | None = None
    structural: float | None = None


class Rows(Mapping[str, Row]):
    """By name, in the order of the model. `measures` are the fields of a row that apply."""

    def __init__(self, kinds: Mapping[str, Kind], columns: Mapping[str, Array]) -> None:
        self._kinds, self._columns = kinds, columns
        self.measures = tuple(field for field in Row._fields if field in columns)

    @cached_property
    def _rows(self) -> dict[str, Row]:
        columns = [self._columns[measure] for measure in self.measures]
        cells = [np.where(np.isnan(each), None, each).tolist() for each in columns]  # type: ignore[call-overload]
        return dict(zip(self._kinds, map(Row, self._kinds.values(), *cells), strict=True))

    def ranked(self, by: str = "birnbaum") -> list[str]:
        """The names, from the greatest value of one measure to the least, and then undefined."""
        rounded = [float(f"{value:.{_RANKED_DIGITS}g}") for value in self._columns[by].tolist()]
        keys = [math.inf if math.isnan(value) else -value for value in rounded]
        return sorted(self, key=dict(zip(self, keys, strict=True)).__getitem__)

    def __getitem__(self, name: str) -> Row:
        return self._rows[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._kinds)

    def __len__(self) -> int:
        return len(self._kinds)

    def __repr__(self) -> str:
        return repr(self._rows)


@dataclass(frozen=True, kw_only=True)
class Importance(Shown):
    """`value` is the measure with nothing held; `unavailability` goes with availability.

    `stage` and `time` say at which moment a plan was taken.
    """

    file: str | None
    name: str | None
    unit: str | None
    measure: str
    value: float | None
    unavailability: float | None
    threshold: float | None
    restriction: str
    stage: str | None = None
    time: float | None = None
    importance: Rows = field(repr=False)

    def __repr__(self) -> str:
        names = self.importance.ranked()
        first = ", ".join(map(repr, names[:3])) + ", ..." * (len(names) > 3)
        return f"{brief(self, ('file', 'name', 'measure', 'value'))[:-1]}, ranked=[{first}]>"

    def to_dict(self) -> dict[str, Any]:
        """The object that `--format json` prints."""
        record = {
            key: json_ready(value) for key, value in vars(self).items() if key != "importance"
        }
        for key in ("unavailability", "stage", "time"):
            if getattr(self, key) is None:
                del record[key]
        keys = ("kind", *self.importance.measures)
        record["importance"] = {
            name: dict(zip(keys, map(json_ready, row), strict=False))
            for name, row in self.importance.items()
        }
        return record
