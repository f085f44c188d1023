"""The figures of a series system as risks: weighted sums of the chances to fall short of levels."""

from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from msrel.engine.measures import demand_of, wants_more
from msrel.model import Model
from msrel.model.numbers import Level
from msrel.optimizer.solvers.stages.goals import Risk, loss_of
from msrel.ugf.levels import TOLERANCE, Array, Levels, count_below, levels_of, to_float

AT_DEMAND = ("availability", "unavailability", "lole")
AT_EVERY_LEVEL = ("mean_performance", "deficiency", "eens", "deficiency_cost", "total_cost")


def scale_of(measure: str, model: Model) -> float | None:
    """What multiplies an unavailability or a deficiency to give it; None if that is lacking."""
    if measure in ("deficiency_cost", "total_cost"):
        return model.period and model.deficiency_price and model.period * model.deficiency_price
    return model.period if measure in ("lole", "eens") else 1


class Mode(NamedTuple):
    """A model with one demand, and how its stages combine. Levels are signed so more is better."""

    model: Model
    operator: str  # min or max

    @property
    def upward(self) -> bool:
        return wants_more(demand_of(self.model).comparison)

    @property
    def needs_all(self) -> bool:
        return (self.operator == "min") == self.upward

    def signed(self, levels: Levels) -> Levels:
        return levels if self.upward else levels.with_ticks(-levels.ticks)

    def failing(self, levels: Levels) -> Array:
        """For each demand, how many of the ascending signed levels do not meet it."""
        demand = demand_of(self.model)
        strict = not demand.comparison.startswith("at_")
        return count_below(levels, self.signed(levels_of(demand.levels)), or_equal=strict)


class Profile(NamedTuple):
    """One stage in one mode: `logs[option, i]` is its column if `failing[i]` of its levels fail."""

    levels: Levels
    failing: Array
    logs: Array

    @classmethod
    def of(cls, mode: Mode, levels: Levels, batches: Iterable[Array], whole: bool) -> "Profile":
        """From ascending levels and rows of probabilities; at the demands alone unless `whole`."""
        order = slice(None, None, 1 if mode.upward else -1)
        levels = mode.signed(levels).take(order)
        failing = np.arange(levels.size + 1) if whole else np.unique(mode.failing(levels))
        logs = []
        for batch in batches:
            padded = np.pad(batch[:, order], ((0, 0), (1, 1)))
            between = np.add.reduceat(padded, np.append(0, failing + 1), axis=1)
            fails = between.cumsum(axis=1)[:, :-1]
            passes = between[:, ::-1].cumsum(axis=1)[:, -2::-1]
            logs.append(loss_of(passes, fails) if mode.needs_all else -loss_of(fails, passes))
        return cls(levels, failing, np.concatenate(logs))


class Figure(NamedTuple):
    """It is `best` less the risk if `more_is_better`, and else `best` plus the risk."""

    goal: Risk
    more_is_better: bool
    best: Level
    worst: Level
    is_probability: bool = False

    def ceiling(self, limit: Level) -> float:
        """The highest score that keeps the limit, to the tolerance that `check` allows."""
        sign = -1 if self.more_is_better else 1
        size = min(limit, 1 - limit) if self.is_probability else limit
        grace = TOLERANCE * abs(to_float(size))
        risk, rest = to_float(sign * (limit - self.best)), to_float(sign * (self.worst - limit))
        return self.goal.score_of(risk + grace, rest - grace)

    def value(self, score: float) -> float:
        risk, rest = self.goal.parts_of(score)
        sign = -1 if self.more_is_better else 1
        return (
            to_float(self.best) + sign * risk if risk < rest else to_float(self.worst) - sign * rest
        )


class Tests:
    """The columns that figures need. Demands that no stage tells apart share one."""

    def __init__(
        self, modes: Mapping[str, Mode], profiles: Sequence[Mapping[str, Profile]], first: int
    ) -> None:
        self._modes, self._profiles, self._first = modes, profiles, first
        self._columns: dict[tuple[str, tuple[int, ...]], int] = {}

    def __len__(self) -> int:
        return len(self._columns)

    def of_stage(self, stage: int) -> list[Array]:
        profiles = self._profiles[stage]
        return [
            profiles[mode].logs[:, profiles[mode].failing.searchsorted(failing[stage])]
            for mode, failing in self._columns
        ]

    def figure(self, measure: str, modes: Sequence[str]) -> Figure | None:
        """Its mean over the modes; None where infinite levels keep it from being such a sum."""
        scale = scale_of(measure, self._modes[modes[0]].model)
        assert scale is not None
        if measure not in AT_DEMAND:
            return self._over_levels(measure, modes[0], scale)
        weights: dict[int, float] = {}
        for name in modes:
            mode = self._modes[name]
            failing = [mode.failing(stage[name].levels) for stage in self._profiles]
            shares = np.array(demand_of(mode.model).probabilities) * scale / len(modes)
            weights |= self._weights(name, failing, shares)
        if measure == "availability":
            return Figure(self._risk(weights), True, 1, 0, is_probability=True)
        return Figure(self._risk(weights), False, 0, Fraction(scale), measure == "unavailability")

    def _over_levels(self, measure: str, name: str, scale: float) -> Figure | None:
        mode = self._modes[name]
        demand = demand_of(mode.model)
        own = [stage[name].levels.floats() for stage in self._profiles]
        demands = mode.signed(levels_of(demand.levels)).floats()
        of_mean = measure == "mean_performance"
        levels = np.unique(np.concatenate(own if of_mean else [*own, demands]))
        if not np.isfinite(levels).all():
            return None
        steps = np.diff(levels) * scale
        if not of_mean:  # a step counts while the demand is at its top or beyond
            order = demands.argsort()
            beyond = np.append(np.array(demand.probabilities)[order][::-1].cumsum()[::-1], 0)
            steps *= beyond[demands[order].searchsorted(levels[1:])]
        risk = self._risk(
            self._weights(name, [each.searchsorted(levels[1:]) for each in own], steps)
        )
        if not of_mean:
            return Figure(risk, False, 0, 2 * risk.half)
        sign = 1 if mode.upward else -1
        return Figure(risk, mode.upward, sign * float(levels[-1]), sign * float(levels[0]))

    def _weights(self, mode: str, failing: Sequence[Array], shares: Array) -> dict[int, float]:
        """The weight of each column, from easy to hard."""
        distinct, which = np.unique(np.column_stack(failing), axis=0, return_inverse=True)
        weights = np.bincount(which.ravel(), shares, len(distinct))
        return {
            self._columns.setdefault((mode, tuple(row)), self._first + len(self)): weight
            for row, weight in zip(distinct.tolist(), weights.tolist(), strict=True)
            if weight > 0
        }

    def _risk(self, weights: Mapping[int, float]) -> Risk:
        needs_all = {at: self._modes[mode].needs_all for (mode, _), at in self._columns.items()}
        return Risk(
            np.array(list(weights), dtype=np.intp),
            np.array(list(weights.values())),
            np.array([needs_all[column] for column in weights], dtype=bool),
        )
