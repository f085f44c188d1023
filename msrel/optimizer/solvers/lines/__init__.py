"""The `order` or `place` of independent things in a window, a run or a relay line: with a proof."""

import math
import re
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import NamedTuple

from msrel.engine.evaluation import evaluate_for
from msrel.engine.solver import Stuck, Undefined
from msrel.loader.decisions.facets import text_at
from msrel.loader.decisions.space import Value, lazy_product
from msrel.model import ModelError
from msrel.optimizer.control import Control, Outcome
from msrel.optimizer.effort import Effort, OutOfEffortError, UnsuitedError, timer
from msrel.optimizer.problem import Problem, Score
from msrel.optimizer.solvers import exhaustive
from msrel.optimizer.solvers.lines.aims import Aim, aim_for, aim_of
from msrel.optimizer.solvers.lines.climbing import Climber
from msrel.optimizer.solvers.lines.probes import Prober
from msrel.optimizer.solvers.lines.reading import read_line
from msrel.optimizer.solvers.lines.rows import Row, row_of
from msrel.optimizer.solvers.lines.search import Search
from msrel.ugf.budget import OverBudget
from msrel.ugf.levels import Array

STRENGTH = 24

_FEWEST_DESIGNS = 100  # of the row; fewer are as quickly tried one by one
_MOST_SETTINGS = 100  # of the other decisions, each of which makes a line of its own
_PROOF_WORK, _CLIMBING_WORK = 1.6e10, 1.2e10  # array cells
_WIDEST = 2**18
_WITH_TIME_LIMIT = 8  # times as much of each
_NOT_A_LINE = (UnsuitedError, ModelError, OverBudget, Stuck, Undefined, OutOfEffortError)


class _Plan(NamedTuple):
    part: int  # of the design
    row: Row
    aim: Aim
    settings: list[Value]  # designs that have every value of the other parts
    is_decisive: bool  # whether, in each setting, the best by the aim is the best by all else


class _Found(NamedTuple):
    """In one setting, by the aim alone."""

    score: Score
    is_best: bool
    is_thorough: bool
    bound: float | None


def applies(problem: Problem, control: Control) -> bool:
    plan = _plan_of(problem)
    return plan is not None and (plan.is_decisive or not exhaustive.applies(problem, control))


def solve(problem: Problem, control: Control) -> Outcome:
    plan, should_stop, found = _plan_of(problem), timer(control), []
    assert plan is not None
    with suppress(*_NOT_A_LINE):
        for number in range(len(plan.settings)):
            found.append(_searched(problem, plan, number, control, should_stop))
    best = control.best_score
    if best is None or len(found) < len(plan.settings):
        return Outcome(None)
    # Limits that were left out of the search do not matter where they lose nothing.
    loses_nothing = best.feasible and all(best.loss <= each.score.loss for each in found)
    is_enough = plan.is_decisive or loses_nothing
    if is_enough and all(each.is_best for each in found):
        return Outcome(control.best, proven=True, nearest=plan.is_decisive)
    bounds = [each.bound for each in found if each.bound is not None]
    loosest = max if problem.objective.maximize else min
    is_thorough = all(each.is_thorough for each in found)
    return Outcome(
        control.best,
        bound=loosest(bounds) if len(bounds) == len(found) else None,
        settled=is_enough and is_thorough and not exhaustive.applies(problem, control),
    )


def _plan_of(problem: Problem) -> _Plan | None:
    parts, aim = problem.space.parts, aim_of(problem)
    rows = {at: row for at, part in enumerate(parts) if (row := row_of(part))}
    if aim is None or not rows:
        return None
    part = max(rows, key=lambda at: parts[at].count())
    count = parts[part].count()
    if count < _FEWEST_DESIGNS or problem.space.count() > count * _MOST_SETTINGS:
        return None
    sources = [partial(iter, [()]) if at == part else x.values for at, x in enumerate(parts)]
    limits = problem.limits_on_figures()
    has_set_totals = _has_set_totals(problem, part, rows[part])
    if problem.is_total(problem.objective.measure) and not has_set_totals:
        return None
    is_decisive = has_set_totals and all(aim_for(each) == aim for each in limits)
    return _Plan(part, rows[part], aim, list(lazy_product(sources)), is_decisive)


def _has_set_totals(problem: Problem, part: int, row: Row) -> bool:
    """Whether cost and resources are the same wherever the things go."""
    if not problem.designs.totals or row.is_order:
        return not problem.designs.totals or not row.spare
    text = text_at(problem.designs.source.tree, problem.space.parts[part].path)
    return not re.search(r"cost|\$(?!items)", repr(text).lower())  # of a group, by its size


def _searched(
    problem: Problem, plan: _Plan, number: int, control: Control, should_stop: Callable[[], bool]
) -> _Found:
    aim, count = plan.aim, len(plan.settings)
    patience = 1 if control.deadline is None else _WITH_TIME_LIMIT
    share = patience / math.sqrt(count)
    effort = Effort(_PROOF_WORK * share, should_stop)
    prober = Prober(problem.designs, plan.settings[number], plan.part, plan.row)
    line, least_loss, is_whole = read_line(prober, aim, partial(effort.spend, 0))

    def design_of(shares: Array) -> Value:
        return prober.design(plan.row.kinds(shares[prober.offset :]))

    def offer(shares: Array) -> None:
        control.offer(design := design_of(shares), problem.score(design))

    climber = Climber(line, control.seed, Effort(_CLIMBING_WORK * share, should_stop))
    search = Search(line, climber, offer)
    search.run(effort, _WIDEST * patience, lambda done: control.advance((number + done) / count))
    assert search.best is not None
    model, score = problem.model(design := design_of(search.best)), problem.score(design)
    figure = evaluate_for(model, [aim.measure]).figure(aim.measure)[0]
    ours, noise = search.loss + least_loss, 1e-9 * (search.loss + abs(least_loss))
    if figure is None or not abs(figure * aim.sign - ours) <= noise or not score.exact:
        raise UnsuitedError
    measure, bound = problem.objective.measure, None
    if is_whole and not problem.is_total(measure):
        bound = aim.figure(measure, min(search.floor, search.loss) + least_loss, model)
    return _Found(score, is_whole and search.is_over, search.is_thorough, bound)
