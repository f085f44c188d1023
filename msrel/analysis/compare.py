"""What changes from one model's result to another's, and whether for the better."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import fields
from typing import Literal, NamedTuple, TypeAlias

from msrel.analysis.compare_inputs import Difference, differences
from msrel.engine.measures import wants_more
from msrel.engine.result import Result, Verdict
from msrel.loader import Document
from msrel.model import Model
from msrel.model.figures import COMPLEMENTS, MORE_IS_BETTER, OF_PERFORMANCE
from msrel.model.system_types import MODE_TYPES
from msrel.ugf.levels import TOLERANCE

Interval: TypeAlias = tuple[float, float]
# "changed" is neither better nor worse; "unclear" is within the bounds of inexact figures.
Effect: TypeAlias = Literal["better", "worse", "same", "changed", "unclear", "added", "removed"]

_LESS_IS_BETTER = (
    *("unavailability", "deficiency", "lole", "eens", "cost", "deficiency_cost", "total_cost"),
    *("failure_frequency", "mean_down_time", "mean_decision_time"),
)
_BY_STAGE = ("availability", "deficiency", "cost")


class Side(NamedTuple):
    document: Document
    model: Model
    result: Result


class Change(NamedTuple):
    old: float | None
    new: float | None
    change: float | None
    relative: float | None
    effect: Effect
    bounds: Interval | None = None  # of the change


class DemandChange(NamedTuple):
    mode: str | None
    demand: float
    changes: Mapping[str, Change]


class RequirementChange(NamedTuple):
    old: Verdict | None
    new: Verdict | None

    @property
    def status(self) -> str:
        if self.old is None or self.new is None:
            return "removed" if self.old else "added"
        now = "passes" if self.new.passed else "fails"
        return f"{'still' if self.old.passed == self.new.passed else 'now'} {now}"


class Comparison(NamedTuple):
    old: Result
    new: Result
    changes: Mapping[str, Change]  # by the figure's name in `require`
    by_demand: list[DemandChange]
    requirements: list[RequirementChange]
    inputs: list[Difference]


def compare(old: Side, new: Side) -> Comparison:
    changes = {
        name: _figure_change(name, old.result, new.result, _direction(name, old.model, new.model))
        for name in dict.fromkeys([*_names(new.result), *_names(old.result)])
    }
    return Comparison(
        old.result,
        new.result,
        changes,
        list(_by_demand(old, new)),
        _requirements(old.result, new.result),
        differences(old.document, new.document, old.model, new.model),
    )


def _names(result: Result) -> list[str]:
    names = [f.name for f in fields(result) if isinstance(getattr(result, f.name), float)]
    names += [f"details.{key}" for key in result.details]
    for mode, each in result.modes.items():
        shared = ("cost", *each.resources)
        names += [f"modes.{mode}.{name}" for name in _names(each) if name not in shared]
    for stage, each in result.stages.items():
        names += [f"stages.{stage}.{key}" for key in _BY_STAGE if getattr(each, key) is not None]
    return [*names, *result.resources]


def _direction(name: str, old: Model, new: Model) -> int:
    """1 if more is better, -1 if less is, and 0 where that cannot be said."""
    mode = name.split(".")[1] if name.startswith("modes.") else None
    last = name.rpartition(".")[2]
    if last in (*OF_PERFORMANCE, "deficiency", "eens") and old.unit != new.unit:
        return 0
    if last in ("lole", "eens", "deficiency_cost", "total_cost") and old.period != new.period:
        return 0
    if last in OF_PERFORMANCE:
        return _agreed({*_senses(old, mode), *_senses(new, mode)})
    if last in (*MORE_IS_BETTER, *_LESS_IS_BETTER):
        return 1 if last in MORE_IS_BETTER else -1
    limits = (*old.requirements, *new.requirements)
    return _agreed({each.sense == "at_least" for each in limits if each.measure == name})


def _senses(model: Model, mode: str | None) -> Iterator[bool]:
    """Whether more performance is better, by the type and by the demand."""
    yield MODE_TYPES.get(model.type.name, {}).get(mode or "", model.type).higher_is_better
    if demand := model.mode_demands.get(mode) if mode else model.demand:
        yield wants_more(demand.comparison)


def _agreed(more_is_better: set[bool]) -> int:
    return (True in more_is_better) - (False in more_is_better)


class _Figure(NamedTuple):
    value: float | None
    bounds: Interval | None = None


def _figure_change(name: str, old: Result, new: Result, direction: int) -> Change:
    def pair(key: str) -> tuple[_Figure, _Figure]:
        return _Figure(*old.figure(key)), _Figure(*new.figure(key))

    prefix, dot, last = name.rpartition(".")
    others = pair(prefix + dot + COMPLEMENTS[last]) if last in COMPLEMENTS else None
    return _change(*pair(name), direction, others)


def _change(
    old: _Figure, new: _Figure, direction: int, complements: tuple[_Figure, _Figure] | None = None
) -> Change:
    if old.value is None or new.value is None:
        return Change(old.value, new.value, None, None, "added" if old.value is None else "removed")
    # Near 1 the digits of a probability are in its complement.
    start, end = complements[::-1] if complements and old.value + new.value > 1 else (old, new)
    assert start.value is not None
    assert end.value is not None
    change = low = high = _minus(end.value, start.value)
    bounds = None
    if start.bounds or end.bounds:
        first, last = start.bounds or (start.value,) * 2, end.bounds or (end.value,) * 2
        bounds = low, high = _minus(last[0], first[1]), _minus(last[1], first[0])
    effect: Effect
    if low <= 0 <= high:
        effect = "same" if low == high else "unclear"
    else:
        effect = "changed" if not direction else "better" if low * direction > 0 else "worse"
    relative = change / abs(old.value) if old.value and math.isfinite(old.value) else None
    return Change(old.value, new.value, change, relative, effect, bounds)


def _minus(end: float, start: float) -> float:
    """A difference within the noise of arithmetic is none."""
    return 0.0 if math.isclose(end, start, rel_tol=TOLERANCE) else end - start


def _by_demand(old: Side, new: Side) -> Iterator[DemandChange]:
    """The levels that both have. Inexact rows have no bounds, so nothing is said of them."""
    if old.model.stages or new.model.stages:  # their rows may be of different stages
        return
    for mode in new.result.modes or [None]:
        sides = [
            side.model.mode_demands.get(mode) if mode else side.model.demand for side in (old, new)
        ]
        if not (sides[0] and sides[1]) or sides[0].comparison != sides[1].comparison:
            continue
        before, after = (side.result.modes[mode] if mode else side.result for side in (old, new))
        if not (before.exact and after.exact) or before.unit != after.unit:
            continue
        earlier = {row.demand: row for row in before.by_demand}
        for row in after.by_demand:
            if was := earlier.get(row.demand):
                met = _Figure(was.availability), _Figure(row.availability)
                unmet = _Figure(was.unavailability), _Figure(row.unavailability)
                changes = {
                    "availability": _change(*met, 1, unmet),
                    "unavailability": _change(*unmet, -1, met),
                    "deficiency": _change(_Figure(was.deficiency), _Figure(row.deficiency), -1),
                }
                yield DemandChange(mode, row.demand, changes)


def _requirements(old: Result, new: Result) -> list[RequirementChange]:
    before, after = (
        {(verdict.measure, verdict.at_least is None): verdict for verdict in result.requirements}
        for result in (old, new)
    )
    return [RequirementChange(before.get(key), after.get(key)) for key in {**after, **before}]
