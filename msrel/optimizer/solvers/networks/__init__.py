"""The best series-parallel network of some things, when nothing else is open: with a proof."""

import math
import time
from collections.abc import Mapping
from contextlib import suppress

from msrel.engine.evaluation import evaluate_for
from msrel.engine.requirements import verdict
from msrel.loader.decisions.kinds.topology import JOINTS, Topology, joined
from msrel.model import ModelError
from msrel.optimizer.control import Control, Outcome
from msrel.optimizer.effort import Effort, OutOfEffortError, UnsuitedError, timer
from msrel.optimizer.problem import Problem
from msrel.optimizer.solvers.networks.goals import Goals
from msrel.optimizer.solvers.networks.search import STEP_WORK, Found, Search
from msrel.optimizer.solvers.networks.site import Site
from msrel.optimizer.solvers.networks.states import States, slope_of, united
from msrel.optimizer.solvers.stages.options import modes_of

STRENGTH = 35

_MOST_WORK = 4e11  # multiplications, nearly all in products of matrices
_WORK_A_SECOND = 1e10  # what a time limit is taken to allow, where that is more
_ASCENDING = ("harmonic", "min", "max", "sum")  # what they make of the same levels, of 0 or more


def applies(problem: Problem, control: Control) -> bool:
    parts = problem.space.parts
    if len(parts) != 1 or not isinstance(part := parts[0], Topology):
        return False
    return part.things.total > 1 and part.things.count() == 1


def solve(problem: Problem, control: Control) -> Outcome:
    with suppress(UnsuitedError, OutOfEffortError, ModelError):
        return _solve(problem, control)
    return Outcome(None)


def _solve(problem: Problem, control: Control) -> Outcome:
    [part] = problem.space.parts
    assert isinstance(part, Topology)
    stock, leaves = part.things.stock, part.leaves()
    everything = [leaf for leaf, copies in zip(leaves, stock, strict=True) for _ in range(copies)]
    plain = [(joined(joint, everything),) for joint in JOINTS]
    in_series, in_parallel = map(problem.model, plain)
    if in_series.stages or in_series.maintenance:
        raise UnsuitedError
    modes, others = modes_of(in_series), modes_of(in_parallel)
    goals = Goals(problem, in_series, list(modes))
    sites = {
        mode: Site(model, others[mode], len(everything))
        for mode, model in modes.items()
        if any(mode in goal.shares for goal in goals.each)
    }
    if (joint := _best_everywhere(sites, goals)) is not None:
        score = problem.score(plain[joint])
        proven = score.exact and score.objective is not None
        return Outcome(plain[joint], proven, nearest=proven and not score.feasible)
    three_way_splits = math.prod(math.comb(copies + 2, 2) for copies in stock)
    seconds = 0 if control.deadline is None else control.deadline - time.monotonic()
    most_work = max(_MOST_WORK, seconds * _WORK_A_SECOND)
    if three_way_splits * STEP_WORK > 2 * most_work:
        raise UnsuitedError
    if not all(site.is_independent() for site in sites.values()):
        raise UnsuitedError
    effort = Effort(most_work, timer(control))
    search = Search(stock, leaves, States(sites, goals.each), goals, effort)
    for best in search.improvements(control.advance):
        control.offer((best.network,), problem.score((best.network,)))
    return _confirmed(best, problem, goals)


def _best_everywhere(sites: Mapping[str, Site], goals: Goals) -> int | None:
    """The joint that is never worse than the other, for any goal, if there is one."""
    joints = set()
    for mode, site in sites.items():
        levels = united([each.levels for each in site.terms])
        if not (slope := slope_of(mode, site, goals.each, levels)):
            return None
        series, parallel = (slope * _ASCENDING.index(each) for each in site.operators)
        joints.add(int(parallel < series))
    return joints.pop() if len(joints) == 1 else None


def _confirmed(best: Found, problem: Problem, goals: Goals) -> Outcome:
    """The proof stands only if the engine agrees about the winner."""
    design = (best.network,)
    score, result = problem.score(design), evaluate_for(problem.model(design), problem.figures())
    for goal, loss in zip(goals.each, best.losses.tolist(), strict=True):
        figure, ours = result.figure(goal.measure)[0], goal.offset + goal.factor * loss
        if figure is None or not math.isclose(figure, ours, rel_tol=1e-9, abs_tol=1e-14):
            return Outcome(design)
    limits = problem.limits_on_figures()
    keeps_limits = all(verdict(result, each).passed for each in limits)
    proven = score.exact and keeps_limits == (best.violation == 0)
    return Outcome(design, proven, nearest=proven and not score.feasible)
