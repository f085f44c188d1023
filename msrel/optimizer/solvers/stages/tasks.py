"""From the options of a problem to the arrays that are searched, and from rows back to designs."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from msrel.loader.decisions.space import Value
from msrel.model.numbers import Level
from msrel.optimizer.effort import UnsuitedError
from msrel.optimizer.problem import Problem
from msrel.optimizer.solvers.stages.factors import Plan
from msrel.optimizer.solvers.stages.goals import COST, Limit, Priced, Task, Worst
from msrel.optimizer.solvers.stages.listing import Amount, Listing, ticks_of
from msrel.optimizer.solvers.stages.options import MOST_CELLS, Options
from msrel.optimizer.solvers.stages.pareto import undominated
from msrel.optimizer.solvers.stages.risks import Figure, Profile, Tests
from msrel.ugf.levels import TOLERANCE, to_float

_MOST_ROUNDS = 12  # of sifting; where few options are beaten, the bounds drop more for less


class TotalCost(NamedTuple):
    goal: Priced

    def ceiling(self, limit: Level) -> float:
        return to_float(limit) + TOLERANCE * abs(to_float(limit))

    def value(self, score: float) -> float:
        return score


Gauges = dict[str, Amount | Figure | TotalCost]


def task_of(
    plan: Plan, options: Sequence[Options], each_time: Callable[[], None]
) -> tuple[Task, Gauges]:
    """It has a row for every option. Raises UnsuitedError."""
    profiles = []
    for stage in options:
        each_time()
        profiles.append(_profiles(plan, stage, len(options)))
    gauges: Gauges = {}
    columns = []
    for at, total in enumerate(plan.totals):
        gauges[total], ticks = ticks_of(options, total, at)
        columns.append(ticks)
    tests = Tests(plan.modes, profiles, len(plan.totals))
    for measure, (own, within) in plan.figures.items():
        if (figure := tests.figure(own, within)) is None:
            raise UnsuitedError
        gauges[measure] = figure
        if own == "total_cost":
            gauges[measure] = TotalCost(Priced(COST.column, gauges["cost"].value(1), figure.goal))
    if len(tests) * sum(len(stage.values) for stage in options) > MOST_CELLS:
        raise UnsuitedError
    stages = [
        np.column_stack([*(each[index] for each in columns), *tests.of_stage(index)])
        for index in range(len(options))
    ]
    limited = [(gauges[each.measure], each.limit) for each in plan.requirements]
    limits = [Limit(gauge.goal, gauge.ceiling(limit)) for gauge, limit in limited]
    goals = [gauges[each].goal for each in plan.objectives]
    return Task(stages, Worst(goals) if len(goals) > 1 else goals[0], limits), gauges


def _profiles(plan: Plan, stage: Options, stages: int) -> dict[str, Profile]:
    sizes = [spread.levels.size for spread in stage.spreads.values()]
    if plan.at_every_level and len(stage.values) * sum(sizes) * stages > MOST_CELLS:
        raise UnsuitedError
    profiles = {}
    for mode, spread in stage.spreads.items():
        own = Profile.of(plan.modes[mode], *spread, plan.at_every_level)
        profiles[mode] = own._replace(logs=own.logs[stage.rows[mode]]) if stage.rows else own
    return profiles


class Tables:
    """Only the options that nothing beats. Raises UnsuitedError."""

    def __init__(
        self, problem: Problem, plan: Plan, listing: Listing, each_time: Callable[[], None]
    ) -> None:
        self._problem, self._plan, self._listing = problem, plan, listing
        self.is_complete = listing.is_complete
        task, self._gauges = task_of(plan, listing.options, each_time)
        stages, self._kept = [], []
        for rows in task.stages:
            each_time()
            self._kept.append(undominated(rows, _MOST_ROUNDS))
            stages.append(rows[self._kept[-1]])
        self.task = task._replace(stages=stages)

    def listed(self, picks: Sequence[int]) -> list[int]:
        """Where the picks stand among all the options of their stages."""
        return [int(kept[at]) for kept, at in zip(self._kept, picks, strict=True)]

    def design(self, picks: Sequence[int]) -> Value:
        pairs = zip(self._listing.options, self.listed(picks), strict=True)
        return self._listing.joined([stage.values[at] for stage, at in pairs])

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
        return self._gauges[self._plan.objectives[0]].value(score)
