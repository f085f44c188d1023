"""The options of all the stages of a problem, and the design that one of each makes."""

import math
from collections.abc import Callable, Sequence
from contextlib import suppress
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from msrel.loader.decisions.space import Value
from msrel.model import Model
from msrel.model.numbers import Level
from msrel.model.open import OpenModel
from msrel.optimizer.effort import UnsuitedError
from msrel.optimizer.problem import Problem
from msrel.optimizer.solvers.stages.goals import Total
from msrel.optimizer.solvers.stages.options import Options, loaded, one_by_one
from msrel.optimizer.solvers.stages.picked import all_at_once
from msrel.optimizer.solvers.stages.shortlists import shortlist
from msrel.optimizer.solvers.stages.splitting import Stage
from msrel.optimizer.solvers.stages.stocks import Stock, stock_of
from msrel.ugf.levels import LARGEST_TICK, TOLERANCE, Array, to_float

_MOST_BUILT = 60_000  # options that are built one by one, over all stages
_MOST_STOCKED = 250_000  # options of one stage
_WITHOUT_PROOF = 0.02  # the share of that which is worth listing where no proof can come of it
_FEW = 20  # options, which are built sooner than their kinds are


class Amount(NamedTuple):
    """The cost or a resource, counted in ticks of 1 / `scale`."""

    goal: Total
    scale: Fraction

    def ceiling(self, limit: Level) -> float:
        ticks = Fraction(limit) * self.scale
        return to_float(math.floor(ticks + abs(ticks) * Fraction(TOLERANCE)))

    def value(self, score: float) -> float:
        return to_float(Fraction(score) / self.scale)


def ticks_of(options: Sequence[Options], total: str, column: int) -> tuple[Amount, list[Array]]:
    """Whole numbers on the common step, or on the finest step on which sums stay exact."""
    prices = [[each.get(total, Fraction(0)) for each in stage.prices] for stage in options]
    most = sum(
        max(map(abs, own)) * (1 if stage.uses is None else int(stage.uses.sum(axis=1).max()))
        for own, stage in zip(prices, options, strict=True)
    )
    scale = Fraction(math.lcm(*{price.denominator for own in prices for price in own}))
    if most * scale > LARGEST_TICK:
        scale = LARGEST_TICK / Fraction(most)
    ticks = [np.array([float(round(price * scale)) for price in own]) for own in prices]
    pairs = zip(ticks, options, strict=True)
    taken = [own if stage.uses is None else stage.uses @ own for own, stage in pairs]
    return Amount(Total(column), scale), taken


class Listing:
    """Raises UnsuitedError if the options of some stage cannot be listed.

    A stock with too many has those that `explore` gives for it and its index.
    """

    def __init__(
        self,
        problem: Problem,
        stages: Sequence[Stage],
        whole: bool,
        each_time: Callable[[], None],
        explore: Callable[[Stock, int], Options] | None = None,
    ) -> None:
        self._problem, self._stages, self._explore = problem, stages, explore
        self.is_complete = True  # False if some stage has only its promising options
        self.options = self._listed(whole, each_time)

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
        stocks = {
            at: stock
            for at, model in enumerate(models)
            if not quick[at]
            and _count(model) > _FEW
            and (stock := stock_of(model, whole, each_time))
        }
        may_prove = all(each.count() <= _MOST_STOCKED for each in stocks.values())
        for at, stock in stocks.items():
            with suppress(UnsuitedError):
                if may_prove or stock.count() <= _MOST_STOCKED * _WITHOUT_PROOF:
                    quick[at] = stock.options(stock.every())
                elif self._explore:
                    quick[at], self.is_complete = self._explore(stock, at), False
        waiting = sorted((_count(models[at]), at) for at, found in enumerate(quick) if not found)
        while not whole and sum(count for count, _ in waiting) > _MOST_BUILT:
            _, at = waiting.pop()
            quick[at], self.is_complete = shortlist(models[at], each_time), False
        pairs = list(zip(models, quick, strict=True))
        if sum(_count(model) for model, found in pairs if not found) > _MOST_BUILT:
            raise UnsuitedError
        return [found or one_by_one(model, each_time) for model, found in pairs]

    def confirm_invalid(self, each_time: Callable[[], None]) -> None:
        """An option that is no model alone must be none among the other stages either."""
        valid = [stage.values[0] for stage in self.options]
        for index, stage in enumerate(self.options):
            for value in stage.invalid:
                each_time()
                design = self.joined([*valid[:index], value, *valid[index + 1 :]])
                if self._problem.score(design).valid:
                    raise UnsuitedError

    def joined(self, values: Sequence[Value]) -> Value:
        parts: dict[int, Value] = {}
        for stage, value in zip(self._stages, values, strict=True):
            parts.update(zip(stage.parts, value, strict=True))
        return tuple(parts[at] for at in range(len(parts)))


def _count(stage: Model) -> int:
    count: int = stage.designs.space.count() if isinstance(stage, OpenModel) else 1
    return count
