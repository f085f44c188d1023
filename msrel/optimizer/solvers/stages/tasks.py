"""From a design problem to the arrays that are searched, and from their rows back to designs."""

import math
from collections.abc import Callable, Sequence
from contextlib import suppress
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from msrel.loader.decisions.space import Value
from msrel.model import Model, ModelError
from msrel.model.blocks import Combination
from msrel.model.numbers import Level
from msrel.model.open import OpenModel
from msrel.optimizer.problem import Problem
from msrel.optimizer.solvers.stages.goals import Limit, Priced, Task, Total
from msrel.optimizer.solvers.stages.options import (
    MOST_CELLS,
    Options,
    UnsuitedError,
    loaded,
    modes_of,
    one_by_one,
    operator_of,
)
from msrel.optimizer.solvers.stages.pareto import undominated
from msrel.optimizer.solvers.stages.picked import all_at_once
from msrel.optimizer.solvers.stages.risks import (
    AT_DEMAND,
    AT_EVERY_LEVEL,
    Figure,
    Mode,
    Profile,
    Tests,
    scale_of,
)
from msrel.optimizer.solvers.stages.shortlists import shortlist
from msrel.optimizer.solvers.stages.splitting import Stage, split
from msrel.ugf.levels import LARGEST_TICK, TOLERANCE, Array, to_float

_MOST_BUILT = 60_000  # options that are built one by one, over all stages
COST = Total(0)


class Amount(NamedTuple):
    """The cost or a resource, counted in ticks of 1 / `scale`."""

    goal: Total
    scale: Fraction

    def ceiling(self, limit: Level) -> float:
        ticks = Fraction(limit) * self.scale
        return to_float(math.floor(ticks + abs(ticks) * Fraction(TOLERANCE)))

    def value(self, score: float) -> float:
        return to_float(Fraction(score) / self.scale)


class TotalCost(NamedTuple):
    goal: Priced

    def ceiling(self, limit: Level) -> float:
        return to_float(limit) + TOLERANCE * abs(to_float(limit))

    def value(self, score: float) -> float:
        return score


class Plan(NamedTuple):
    """What can be told of a problem before any option is listed."""

    stages: list[Stage]
    modes: dict[str, Mode]
    figures: dict[str, tuple[str, list[str]]]  # each measure's own name, and its modes


def plan_of(problem: Problem) -> Plan | None:
    """None unless the figures factorise, and more of each is always better or always worse."""
    stages = split(problem.designs)
    if stages is None or (sample := _some_model(problem)) is None:
        return None
    modes = {}
    for name, model in modes_of(sample).items():
        if not isinstance(model.system, Combination):
            return None
        modes[name] = Mode(model, operator_of(model.system, model))
    if any(mode.operator not in ("min", "max") for mode in modes.values()):
        return None
    if not all(math.isfinite(to_float(each.limit)) for each in problem.requirements):
        return None
    wishes = [(each.measure, each.sense == "at_least") for each in problem.requirements]
    figures = {}
    for measure, more in (problem.objective[:2], *wishes):
        prefix, _, own = measure.rpartition(".")
        within = [prefix.removeprefix("modes.")] if prefix else list(modes)
        if problem.is_total(measure):
            wanted: bool | None = False
        elif set(within) <= modes.keys():
            wanted = _more_is_better(own, [modes[name] for name in within])
            figures[measure] = own, within
        else:
            return None
        if wanted != more:
            return None
    return Plan(stages, modes, figures)


def _some_model(problem: Problem) -> Model | None:
    for design in problem.space.samples():
        with suppress(ModelError):
            return problem.model(design)
    return None


def _more_is_better(measure: str, modes: Sequence[Mode]) -> bool | None:
    """None for a figure that is not a sum of products."""
    if scale_of(measure, modes[0].model) is None:
        return None
    if measure in AT_DEMAND:
        return measure == "availability"
    if measure not in AT_EVERY_LEVEL or len(modes) > 1:
        return None
    if measure == "mean_performance":
        return modes[0].upward
    return False if modes[0].model.demand else None


class Tables:
    """Raises UnsuitedError if the options of some stage cannot be listed."""

    def __init__(self, problem: Problem, plan: Plan, each_time: Callable[[], None]) -> None:
        self._problem, self._stages = problem, plan.stages
        whole = any(own in AT_EVERY_LEVEL for own, _ in plan.figures.values())
        self.is_complete = True  # False if some stage has only its promising options
        options = self._listed(whole, each_time)
        profiles = []
        for stage in options:
            each_time()
            sizes = [spread.levels.size for spread in stage.spreads.values()]
            if whole and len(stage.values) * sum(sizes) * len(options) > MOST_CELLS:
                raise UnsuitedError
            spreads = stage.spreads.items()
            profiles.append({m: Profile.of(plan.modes[m], *each, whole) for m, each in spreads})
        measures = [problem.objective.measure, *(each.measure for each in problem.requirements)]
        totals = list(dict.fromkeys(["cost", *filter(problem.is_total, measures)]))
        self._gauges: dict[str, Amount | Figure | TotalCost] = {}
        columns = [self._ticks(total, at, options) for at, total in enumerate(totals)]
        tests = Tests(plan.modes, profiles, len(totals))
        for measure, (own, within) in plan.figures.items():
            if (figure := tests.figure(own, within)) is None:
                raise UnsuitedError
            self._gauges[measure] = figure
            if own == "total_cost":
                per_tick = self._gauges["cost"].value(1)
                self._gauges[measure] = TotalCost(Priced(COST.column, per_tick, figure.goal))
        if len(tests) * sum(len(stage.values) for stage in options) > MOST_CELLS:
            raise UnsuitedError
        stages, self._values = [], []
        for index, stage in enumerate(options):
            each_time()
            rows = np.column_stack([*(each[index] for each in columns), *tests.of_stage(index)])
            kept = undominated(rows)
            stages.append(rows[kept])
            self._values.append([stage.values[at] for at in kept])
        self._confirm_invalid(options, each_time)
        gauges = [(self._gauges[each.measure], each.limit) for each in problem.requirements]
        limits = [Limit(gauge.goal, gauge.ceiling(limit)) for gauge, limit in gauges]
        self.task = Task(stages, self._gauges[problem.objective.measure].goal, limits)

    def _listed(self, whole: bool, each_time: Callable[[], None]) -> list[Options]:
        models, quick = [], []
        for stage in self._stages:
            each_time()
            models.append(loaded(stage))
            own = models[-1].designs.space.parts if isinstance(models[-1], OpenModel) else []
            theirs = [self._problem.space.parts[at] for at in stage.parts]
            if [(type(p), p.count()) for p in own] != [(type(p), p.count()) for p in theirs]:
                raise UnsuitedError
            quick.append(all_at_once(models[-1], whole))
        waiting = sorted((_count(models[at]), at) for at, found in enumerate(quick) if not found)
        while not whole and sum(count for count, _ in waiting) > _MOST_BUILT:
            _, at = waiting.pop()
            quick[at], self.is_complete = shortlist(models[at], each_time), False
        pairs = list(zip(models, quick, strict=True))
        if sum(_count(model) for model, found in pairs if not found) > _MOST_BUILT:
            raise UnsuitedError
        return [found or one_by_one(model, each_time) for model, found in pairs]

    def _ticks(self, total: str, column: int, options: Sequence[Options]) -> list[Array]:
        """Whole numbers on the common step, or on the finest step on which sums stay exact."""
        prices = [[each.get(total, Fraction(0)) for each in stage.prices] for stage in options]
        most = sum(
            max(map(abs, own)) * (1 if stage.uses is None else int(stage.uses.sum(axis=1).max()))
            for own, stage in zip(prices, options, strict=True)
        )
        scale = Fraction(math.lcm(*{price.denominator for own in prices for price in own}))
        if most * scale > LARGEST_TICK:
            scale = LARGEST_TICK / Fraction(most)
        self._gauges[total] = Amount(Total(column), scale)
        ticks = [np.array([float(round(price * scale)) for price in own]) for own in prices]
        pairs = zip(ticks, options, strict=True)
        return [own if stage.uses is None else stage.uses @ own for own, stage in pairs]

    def _confirm_invalid(self, options: Sequence[Options], each_time: Callable[[], None]) -> None:
        """An option that is no model alone must be none among the other stages either."""
        valid = [stage.values[0] for stage in options]
        for index, stage in enumerate(options):
            for value in stage.invalid:
                each_time()
                design = self._joined([*valid[:index], value, *valid[index + 1 :]])
                if self._problem.score(design).valid:
                    raise UnsuitedError

    def design(self, picks: Sequence[int]) -> Value:
        return self._joined([values[at] for values, at in zip(self._values, picks, strict=True)])

    def _joined(self, values: Sequence[Value]) -> Value:
        parts: dict[int, Value] = {}
        for stage, value in zip(self._stages, values, strict=True):
            parts.update(zip(stage.parts, value, strict=True))
        return tuple(parts[at] for at in range(len(parts)))

    def is_borne_out(self, picks: Sequence[int]) -> bool:
        """Whether the whole model of a design is feasible, with the figures that are told here."""
        row = np.sum([stage[at] for stage, at in zip(self.task.stages, picks, strict=True)], axis=0)
        score = self._problem.score(self.design(picks))
        ours = self.objective(self.task.objective.score(row[None, :])[0])
        pairs = (score.objective, ours), (score.cost, self._gauges["cost"].value(row[COST.column]))
        return score.feasible and all(
            theirs is not None and math.isclose(theirs, own, rel_tol=1e-9, abs_tol=1e-300)
            for theirs, own in pairs
        )

    def objective(self, score: float) -> float:
        return self._gauges[self._problem.objective.measure].value(score)


def _count(stage: Model) -> int:
    count: int = stage.designs.space.count() if isinstance(stage, OpenModel) else 1
    return count
