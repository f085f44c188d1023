"""From a design problem to the arrays that are searched, and from their rows back to designs."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from msrel.loader.decisions.space import Value
from msrel.model.blocks import Combination
from msrel.model.numbers import Level
from msrel.optimizer.problem import Problem
from msrel.optimizer.solvers.stages.goals import Limit, Priced, Task, Total
from msrel.optimizer.solvers.stages.listing import Amount, Listing, some_model
from msrel.optimizer.solvers.stages.options import (
    MOST_CELLS,
    UnsuitedError,
    modes_of,
    operator_of,
)
from msrel.optimizer.solvers.stages.pareto import undominated
from msrel.optimizer.solvers.stages.risks import (
    AT_DEMAND,
    AT_EVERY_LEVEL,
    Figure,
    Mode,
    Profile,
    Tests,
    scale_of,
)
from msrel.optimizer.solvers.stages.splitting import Stage, split
from msrel.ugf.levels import TOLERANCE, to_float

COST = Total(0)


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
    if stages is None or (sample := some_model(problem)) is None:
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
        self._problem = problem
        whole = any(own in AT_EVERY_LEVEL for own, _ in plan.figures.values())
        self._listing = listing = Listing(problem, plan.stages, whole, each_time)
        options, self.is_complete = listing.options, listing.is_complete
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
        columns = []
        for at, total in enumerate(totals):
            self._gauges[total], ticks = listing.ticks(total, at)
            columns.append(ticks)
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
        listing.confirm_invalid(each_time)
        gauges = [(self._gauges[each.measure], each.limit) for each in problem.requirements]
        limits = [Limit(gauge.goal, gauge.ceiling(limit)) for gauge, limit in gauges]
        self.task = Task(stages, self._gauges[problem.objective.measure].goal, limits)

    def design(self, picks: Sequence[int]) -> Value:
        pairs = zip(self._values, picks, strict=True)
        return self._listing.joined([values[at] for values, at in pairs])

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
