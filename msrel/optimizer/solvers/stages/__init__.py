"""Stages in series that share nothing: list each one's options, and combine them with a proof."""

import math
import time
from collections.abc import Callable

from msrel.loader.decisions.space import Value
from msrel.optimizer.control import Control, Outcome
from msrel.optimizer.problem import Problem
from msrel.optimizer.solvers.stages import search
from msrel.optimizer.solvers.stages.goals import Task
from msrel.optimizer.solvers.stages.options import UnsuitedError
from msrel.optimizer.solvers.stages.sweep import Effort, OutOfEffortError
from msrel.optimizer.solvers.stages.tasks import COST, Tables, plan_of

STRENGTH = 30

_MOST_WORK = 1e9  # array cells
_SHARE_OF_TIME = 0.75  # the rest is for another solver, in case this one has no proof by then


def applies(problem: Problem, control: Control) -> bool:
    return plan_of(problem) is not None


def solve(problem: Problem, control: Control) -> Outcome:
    effort = Effort(_MOST_WORK, timer(control))
    if (tables := _tables(problem, effort)) is None:
        return Outcome(None)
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


def trade_off(problem: Problem, control: Control) -> tuple[list[Value], bool]:
    """The designs that trade cost against the objective, and whether they are proven to be all."""
    effort = Effort(_MOST_WORK, timer(control))
    if (tables := _tables(problem, effort)) is None:
        return [], False
    front, whole = search.trade_off(tables.task, COST, effort)
    whole &= tables.is_complete
    return [tables.design(picks) for picks in front], whole and all(map(tables.is_borne_out, front))


def _tables(problem: Problem, effort: Effort) -> Tables | None:
    plan = plan_of(problem)
    try:
        return plan and Tables(problem, plan, lambda: effort.spend(0))
    except (UnsuitedError, OutOfEffortError):
        return None


def timer(control: Control) -> Callable[[], bool]:
    now = time.monotonic()
    end = math.inf if control.deadline is None else now + (control.deadline - now) * _SHARE_OF_TIME
    return lambda: time.monotonic() >= end or control.expired()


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
