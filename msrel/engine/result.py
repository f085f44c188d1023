"""The figures of an evaluation. Attributes are named as the JSON keys."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple, overload

from msrel.display import Shown, brief
from msrel.ugf import Distribution
from msrel.ugf.levels import Array


class DemandRow(NamedTuple):
    demand: float
    probability: float
    availability: float
    unavailability: float
    deficiency: float


class DemandRows(Sequence[DemandRow]):
    """Kept as columns, since an hourly load has thousands of rows that few callers read."""

    def __init__(self, columns: Sequence[Array]) -> None:
        self.columns = columns

    def __len__(self) -> int:
        return len(self.columns[0]) if self.columns else 0

    @overload
    def __getitem__(self, index: int) -> DemandRow: ...
    @overload
    def __getitem__(self, index: slice) -> list[DemandRow]: ...
    def __getitem__(self, index: int | slice) -> DemandRow | list[DemandRow]:
        if isinstance(index, slice):
            cells = (column[index].tolist() for column in self.columns)
            return list(map(DemandRow._make, zip(*cells, strict=True)))
        row = range(len(self))[index]
        return self[row : row + 1][0]

    def __iter__(self) -> Iterator[DemandRow]:
        return iter(self[:])

    def __eq__(self, other: object) -> bool:
        return self[:] == list(other) if isinstance(other, Sequence) else NotImplemented

    def __repr__(self) -> str:
        return repr(self[:])


class Verdict(NamedTuple):
    """A requirement beside the figure it limits. One of `at_least` and `at_most` is set."""

    measure: str
    at_least: float | None
    at_most: float | None
    value: float | None
    passed: bool
    margin: float | None  # how far inside the limit: negative outside it, 0 on it


class Service(NamedTuple):
    """An action that was taken, with the availability on either side of it."""

    time: float
    action: str
    cost: float | None
    before: float
    after: float


class Life(NamedTuple):
    """What maintenance came to. The figures of the result are those at `least_at`."""

    least_at: float
    action_cost: float | None
    repair_cost: float | None
    actions: tuple[Service, ...]
    unmet_demand: float | None = None  # over the whole life, if it has a price


@dataclass(frozen=True, kw_only=True)
class Result(Shown):
    """What `msrel.evaluate` returns. A figure that is undefined or not asked for is None.

    A system of switches has its performance in `modes`, and an empty `distribution` of its own.
    `rare_levels_lost` says that a level far less likely than those on either side of it may have
    lost its digits, or be missing from `distribution`. No figure rests on such a level.
    """

    file: str | None
    name: str | None
    unit: str | None
    availability: float
    unavailability: float
    mean_performance: float | None
    deficiency: float | None
    conditional_mean: float | None
    lole: float | None = None
    eens: float | None = None
    failure_frequency: float | None = None
    mean_up_time: float | None = None
    mean_down_time: float | None = None
    mean_time_to_failure: float | None = None
    cost: float | None = None
    deficiency_cost: float | None = None
    total_cost: float | None = None
    resources: Mapping[str, float] = field(default_factory=dict)
    details: Mapping[str, float | None] = field(default_factory=dict)
    modes: Mapping[str, "Result"] = field(default_factory=dict)
    stages: Mapping[str, "Result"] = field(default_factory=dict)
    worst_stage: str | None = None
    maintenance: Life | None = None
    by_demand: Sequence[DemandRow] = field(default=(), repr=False)
    distribution: Distribution = field(repr=False)
    rare_levels_lost: bool = False
    exact: bool = True
    bounds: Mapping[str, tuple[float, float]] = field(default_factory=dict)
    requirements: Sequence[Verdict] = ()

    def __repr__(self) -> str:
        figures = (key for key in (*_ALWAYS, *_IF_SET) if key != "maintenance")
        return brief(self, (*figures, "resources", "details", "exact", "bounds", "passed"))

    @property
    def passed(self) -> bool | None:
        """Whether every requirement is met; None if there are none."""
        return all(verdict.passed for verdict in self.requirements) if self.requirements else None

    def figure(self, measure: str) -> tuple[float | None, tuple[float, float] | None]:
        """A figure by its name in `require`, and its bounds where it has any."""
        if measure in self.resources:
            return self.resources[measure], None
        section, _, rest = measure.partition(".")
        if section == "stages":
            name, _, inner = rest.partition(".")
            if name not in self.stages:
                return None, None
            is_total = inner == "cost" or inner.partition(".")[0] not in vars(self)
            value, bounds = self.stages[name].figure(inner)
            return (value or 0.0, None) if is_total else (value, bounds)
        if section == "modes":
            mode, _, inner = rest.partition(".")
            return self.modes[mode].figure(inner) if mode in self.modes else (None, None)
        value = self.details.get(rest) if section == "details" else getattr(self, measure, None)
        return value, self.bounds.get(measure)

    def to_dict(self, *, distribution: bool = False) -> dict[str, Any]:
        """The object that `--format json` prints."""
        record = {key: getattr(self, key) for key in _ALWAYS}
        record |= {key: getattr(self, key) for key in _IF_SET if getattr(self, key) is not None}
        if self.resources:
            record["resources"] = self.resources
        if self.details:
            record["details"] = self.details
        record["by_demand"] = self.by_demand
        if distribution:
            record["distribution"] = list(self.distribution)
            if self.rare_levels_lost:
                record["rare_levels_lost"] = True
        for key, parts in (("modes", self.modes), ("stages", self.stages)):
            if parts:
                record[key] = {
                    n: each.to_dict(distribution=distribution) for n, each in parts.items()
                }
        record["exact"] = self.exact
        if self.bounds:
            record["bounds"] = self.bounds
        if self.requirements:
            record["requirements"] = [_verdict_record(verdict) for verdict in self.requirements]
            record["passed"] = self.passed
        return {key: json_ready(value) for key, value in record.items()}


_ALWAYS = (
    "file",
    "name",
    "unit",
    "availability",
    "unavailability",
    "mean_performance",
    "deficiency",
    "conditional_mean",
)
_IF_SET = (
    "lole",
    "eens",
    "failure_frequency",
    "mean_up_time",
    "mean_down_time",
    "mean_time_to_failure",
    "cost",
    "deficiency_cost",
    "total_cost",
    "worst_stage",
    "maintenance",
)


def _verdict_record(verdict: Verdict) -> dict[str, Any]:
    unused = "at_most" if verdict.at_most is None else "at_least"
    return {key: value for key, value in verdict._asdict().items() if key != unused}


def json_ready(value: Any) -> Any:
    """Plain lists and dicts, with infinity as text, since JSON has no such number."""
    if isinstance(value, float):
        return value if math.isfinite(value) else None if math.isnan(value) else str(value)
    if hasattr(value, "_asdict"):
        value = value._asdict()
    if isinstance(value, Mapping):
        return {key: json_ready(item) for key, item in value.items()}
    if isinstance(value, Sequence) and not isinstance(value, str):
        return [json_ready(item) for item in value]
    return value
