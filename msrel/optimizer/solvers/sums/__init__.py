"""Stages that share nothing and whose levels add up, such as times in series: with a proof."""

import math
from contextlib import suppress
from functools import partial
from typing import NamedTuple

import numpy as np

from msrel.engine.evaluation import evaluate_for
from msrel.loader.decisions.space import Value
from msrel.model import Model
from msrel.model.blocks import Combination
from msrel.model.demand import Requirement
from msrel.optimizer.control import Control, Outcome
from msrel.optimizer.effort import Effort, OutOfEffortError, UnsuitedError, timer
from msrel.optimizer.floors import sample_of
from msrel.optimizer.problem import Problem
from msrel.optimizer.solvers.stages.listing import Listing, ticks_of
from msrel.optimizer.solvers.stages.options import operator_of
from msrel.optimizer.solvers.stages.splitting import Stage, split
from msrel.optimizer.solvers.sums.branching import Picks, below_zero
from msrel.optimizer.solvers.sums.chain import Chain
from msrel.optimizer.solvers.sums.ratios import MEASURES, Ratio, ratio_of
from msrel.ugf.levels import Array, to_float

STRENGTH = 25

_MOST_WORK = 1e11  # multiplications, nearly all in products of matrices


class _Plan(NamedTuple):
    """Limits on other figures are left out, so a proof holds only if its design keeps them."""

    stages: list[Stage]
    sample: Model
    measure: str  # the one figure that is searched on
    wants_more: bool
    limit: Requirement | None  # on that figure, if the objective is the least cost


def applies(problem: Problem, control: Control) -> bool:
    return _plan_of(problem) is not None


def solve(problem: Problem, control: Control) -> Outcome:
    plan, effort = _plan_of(problem), Effort(_MOST_WORK, timer(control))
    assert plan is not None
    with suppress(UnsuitedError, OutOfEffortError):
        return _Search(problem, plan, control, effort).outcome()
    return Outcome(None)


def _plan_of(problem: Problem) -> _Plan | None:
    measure, wants_more, _ = problem.objective
    limits = [each for each in problem.requirements if each.measure in MEASURES]
    limit = limits[0] if limits and (measure, wants_more) == ("cost", False) else None
    if limit:
        measure, wants_more = limit.measure, limit.sense == "at_least"
    if measure not in MEASURES or not all(math.isfinite(to_float(x.limit)) for x in limits):
        return None
    if (stages := split(problem.designs)) is None or (sample := sample_of(problem)) is None:
        return None
    if sample.type.has_modes or sample.stages or not isinstance(sample.system, Combination):
        return None
    adds_up = operator_of(sample.system, sample) == "sum"
    return _Plan(stages, sample, measure, wants_more, limit) if adds_up else None


class _Search:
    def __init__(self, problem: Problem, plan: _Plan, control: Control, effort: Effort) -> None:
        self._problem, self._plan, self._control, self._effort = problem, plan, control, effort
        each_time = partial(effort.spend, 0)
        self._listing = listing = Listing(problem, plan.stages, True, each_time)
        listing.confirm_invalid(each_time)
        caps = [
            each
            for each in problem.requirements
            if problem.is_total(each.measure) and each.sense == "at_most" and each.limit < math.inf
        ]
        totals = list(dict.fromkeys(["cost", *(each.measure for each in caps)]))
        amounts, ticks = zip(
            *map(partial(ticks_of, listing.options), totals, range(len(totals))), strict=True
        )
        self._ceilings = np.full(len(totals), np.inf)
        for each in caps:
            at = totals.index(each.measure)
            self._ceilings[at] = min(self._ceilings[at], amounts[at].ceiling(each.limit))
        self._chain = Chain(listing.options, ticks)
        self._ratio: Ratio = ratio_of(plan.measure, plan.wants_more, self._chain.sums, plan.sample)
        self._chain.sift(self._ratio.slope())

    def outcome(self) -> Outcome:
        measure, limit, ceilings = self._plan.measure, self._plan.limit, self._ceilings
        if limit and (picks := self._cheapest(self._ratio.loss_at(limit.limit), None)) is not None:
            ceilings = self._within(self._chain.cost(picks))
        if (picks := self._best(ceilings)) is None:
            return Outcome(None)
        if not limit:  # ties go to the cheaper
            picks = self._cheapest(self._loss(picks), picks) or picks
        design = self._offer(picks)
        figure = evaluate_for(self._problem.model(design), [measure]).figure(measure)[0]
        ours = self._ratio.figure(self._chain.distribution(picks))
        score = self._problem.score(design)
        if figure is None or not math.isclose(figure, ours, rel_tol=1e-9) or not score.exact:
            return Outcome(design)
        if limit and not self._meets(picks, self._ratio.loss_at(limit.limit)):
            only_miss = len(self._problem.requirements) == 1
            return Outcome(design, proven=not score.feasible, nearest=only_miss)
        return Outcome(design, score.feasible, score.objective)

    def _best(self, ceilings: Array) -> Picks | None:
        """Each round asks for any design that beats the last (Dinkelbach's method)."""
        best, losses = None, -self._ratio.bottom
        while (picks := below_zero(self._chain, losses, ceilings, self._effort)) is not None:
            best, losses = picks, self._ratio.excess(self._loss(picks), ties_pass=False)
            self._offer(best)
        return best

    def _cheapest(self, most_loss: float, best: Picks | None) -> Picks | None:
        """Of the designs that lose no more, by halving the range of costs."""
        losses, chain = self._ratio.excess(most_loss, ties_pass=True), self._chain
        best = best or below_zero(chain, losses, self._ceilings, self._effort)
        low = chain.least_cost()
        while best is not None and low < chain.cost(best):
            middle = (low + chain.cost(best)) // 2
            if picks := below_zero(chain, losses, self._within(middle), self._effort):
                best = picks
                self._offer(best)
            else:
                low = middle + 1
        return best

    def _within(self, cost: float) -> Array:
        return np.append(cost, self._ceilings[1:])

    def _meets(self, picks: Picks, most_loss: float) -> bool:
        losses = self._ratio.excess(most_loss, ties_pass=True)
        return bool(self._chain.distribution(picks) @ losses < 0)

    def _loss(self, picks: Picks) -> float:
        return self._ratio.loss(self._chain.distribution(picks))

    def _offer(self, picks: Picks) -> Value:
        design = self._listing.joined(self._chain.values(picks))
        self._control.offer(design, self._problem.score(design))
        return design
