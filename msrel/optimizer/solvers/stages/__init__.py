"""Stages in series that share nothing: list each one's options, and combine them with a proof."""

import math
from contextlib import suppress
from functools import partial

from msrel.loader.decisions.space import Value
from msrel.optimizer.control import Control, Outcome
from msrel.optimizer.effort import Effort, OutOfEffortError, UnsuitedError, timer
from msrel.optimizer.problem import Problem
from msrel.optimizer.solvers.stages import search
from msrel.optimizer.solvers.stages.exploring import Explorer
from msrel.optimizer.solvers.stages.factors import Plan, plan_of
from msrel.optimizer.solvers.stages.goals import COST, Task
from msrel.optimizer.solvers.stages.listing import Listing
from msrel.optimizer.solvers.stages.options import Options
from msrel.optimizer.solvers.stages.stocks import Stock
from msrel.optimizer.solvers.stages.tasks import Tables

STRENGTH = 30

_MOST_WORK = 1e9  # array cells
_WORK_OF_ROUND = 1e8
_MOST_ROUNDS, _PATIENCE = 10, 2  # of exploring; and of those in a row that gain nothing


def applies(problem: Problem, control: Control) -> bool:
    return plan_of(problem) is not None


def solve(problem: Problem, control: Control) -> Outcome:
    effort = Effort(_MOST_WORK, timer(control))
    if (plan := plan_of(problem)) is None:
        return Outcome(None)
    each_time = partial(effort.spend, 0)
    explorers: dict[int, Explorer] = {}

    def explore(stock: Stock, at: int) -> Options:
        explorer = Explorer(stock, plan, control.seed, each_time)
        options = explorer.explore(None)
        explorers[at] = explorer
        return options

    with suppress(UnsuitedError, OutOfEffortError):
        listing = Listing(problem, plan.stages, plan.beyond_demand, each_time, explore)
        if not explorers:
            listing.confirm_invalid(each_time)
            return _best(problem, Tables(problem, plan, listing, each_time), control, effort)
        _refine(problem, plan, listing, explorers, control, effort)
    # The genetic search does not take a plan apart, and so seldom adds anything to this.
    is_found = control.best_score is not None and control.best_score.feasible
    return Outcome(None, settled=is_found and plan.has_phases)


def _best(problem: Problem, tables: Tables, control: Control, effort: Effort) -> Outcome:
    best, design = search.NOTHING_YET, None
    for best in search.improvements(tables.task, effort):
        if best.picks is not None:
            design = tables.design(best.picks)
            control.offer(design, problem.score(design))
            if not tables.is_borne_out(best.picks):
                return Outcome(design)
    if not tables.is_complete:
        return Outcome(design)
    if design is None and best.proven:
        return _nearest(problem, tables, effort)
    bound = tables.objective(best.floor) if math.isfinite(best.floor) else None
    return Outcome(design, best.proven, bound)


def _refine(
    problem: Problem,
    plan: Plan,
    listing: Listing,
    explorers: dict[int, Explorer],
    control: Control,
    effort: Effort,
) -> None:
    """Combine the options found, and explore around those that win, while that gains."""
    each_time, idle = partial(effort.spend, 0), 0
    for _ in range(_MOST_ROUNDS):
        tables, before = Tables(problem, plan, listing, each_time), control.best_score
        picks = search.best_of(tables.task, Effort(_WORK_OF_ROUND, effort.should_stop)).picks
        if picks is None:
            return
        design = tables.design(picks)
        control.offer(design, score := problem.score(design))
        idle = 0 if before is None or score.rank[:2] < before.rank[:2] else idle + 1
        if idle == _PATIENCE:
            return
        listed = tables.listed(picks)
        for at, explorer in explorers.items():
            listing.options[at] = explorer.explore(listed[at])


def trade_off(problem: Problem, control: Control) -> tuple[list[Value], bool]:
    """The designs that trade cost against the objective, and whether they are proven to be all."""
    effort = Effort(_MOST_WORK, timer(control))
    if (tables := _tables(problem, effort)) is None:
        return [], False
    front, whole = search.trade_off(tables.task, COST, effort)
    whole &= tables.is_complete
    return [tables.design(picks) for picks in front], whole and all(map(tables.is_borne_out, front))


def _tables(problem: Problem, effort: Effort) -> Tables | None:
    if (plan := plan_of(problem)) is None:
        return None
    each_time = partial(effort.spend, 0)
    try:
        listing = Listing(problem, plan.stages, plan.beyond_demand, each_time)
        listing.confirm_invalid(each_time)
        return Tables(problem, plan, listing, each_time)
    except (UnsuitedError, OutOfEffortError):
        return None


def _nearest(problem: Problem, tables: Tables, effort: Effort) -> Outcome:
    """No design is feasible. Each limit in turn is missed by the least that the others allow."""
    stages, _, limits = tables.task
    designs, proven = [], True
    for others_hold in (True, False):
        for index, limit in enumerate(limits):
            others = [*limits[:index], *limits[index + 1 :]] if others_hold else []
            best = search.best_of(Task(stages, limit.goal, others), effort)
            proven &= best.proven
            if best.picks is not None:
                designs.append(tables.design(best.picks))
        if designs:
            break
    design = min(designs, key=lambda each: problem.score(each).rank, default=None)
    if design is not None and problem.score(design).feasible:
        return Outcome(design)
    return Outcome(design, proven=True, nearest=proven and len(limits) == 1)
