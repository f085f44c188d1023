"""The stages one after another, with every level that their running sum can take."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from msrel.loader.decisions.space import Value
from msrel.optimizer.effort import UnsuitedError
from msrel.optimizer.solvers.stages.options import MOST_CELLS, WHOLE, Options
from msrel.optimizer.solvers.stages.pareto import undominated
from msrel.optimizer.solvers.sums.dominance import merits, rounded
from msrel.ugf.levels import Array, align, distinct, levels_of

_MOST_PAIRS = 2_000_000  # of a sum so far and a level of the next stage


class Link(NamedTuple):
    """One stage. `after[sum so far, level]` is the place of the new sum among the `reach` sums."""

    stage: int
    values: Sequence[Value]
    amounts: Array  # [option, total], in ticks; the cost is the first
    probabilities: Array  # [option, level]
    after: Array
    reach: int

    def added_to(self, distribution: Array, options: Array) -> Array:
        """[option, new sum]: the distributions after this stage."""
        levels = self.after.shape[1]
        places = (self.after + self.reach * np.arange(levels)).ravel()
        shifted = np.bincount(places, distribution.repeat(levels), levels * self.reach)
        added: Array = self.probabilities[options] @ shifted.reshape(levels, self.reach)
        return added


class Chain:
    """Picks are an option for each link. Raises UnsuitedError if there are too many sums."""

    def __init__(self, stages: Sequence[Options], ticks: Sequence[Sequence[Array]]) -> None:
        self.links: list[Link] = []
        self.sums = levels_of([0])
        # The widest choice goes first: bounds are the tighter, the less is left to choose.
        for index in sorted(range(len(stages)), key=lambda at: -len(stages[at].values)):
            values, (levels, batches) = stages[index].values, stages[index].spreads[WHOLE]
            if self.sums.size * levels.size > _MOST_PAIRS or len(values) * levels.size > MOST_CELLS:
                raise UnsuitedError
            before, own = align([self.sums, levels], headroom=4)
            if not before.on_lattice or (own.ticks == -np.inf).any():
                raise UnsuitedError
            pairs = np.add.outer(before.ticks, own.ticks)
            self.sums, after = distinct(before.with_ticks(pairs.ravel()))
            amounts = np.column_stack([total[index] for total in ticks])
            rows, after = np.concatenate(list(batches)), after.reshape(pairs.shape)
            if shared := stages[index].rows:
                rows = rows[shared[WHOLE]]
            self.links.append(Link(index, values, amounts, rows, after, self.sums.size))

    def sift(self, slope: int) -> None:
        """Drop repeats, and with a `Ratio.slope`, the options that another beats at every level."""
        for at, link in enumerate(self.links):
            if slope:
                odds = merits(link.probabilities, slope)
                kept = undominated(np.column_stack([link.amounts, odds]))
            else:
                rows = np.column_stack([link.amounts, rounded(link.probabilities)])
                kept = np.unique(rows, axis=0, return_index=True)[1]
            self.links[at] = link._replace(
                values=[link.values[option] for option in kept],
                amounts=link.amounts[kept],
                probabilities=link.probabilities[kept],
            )

    def least_cost(self) -> float:
        return float(sum(link.amounts[:, 0].min() for link in self.links))

    def cost(self, picks: Sequence[int]) -> float:
        return float(sum(link.amounts[at, 0] for link, at in zip(self.links, picks, strict=True)))

    def distribution(self, picks: Sequence[int]) -> Array:
        distribution = np.ones(1)
        for link, option in zip(self.links, picks, strict=True):
            distribution = link.added_to(distribution, np.array([option]))[0]
        return distribution

    def values(self, picks: Sequence[int]) -> list[Value]:
        """In the order of the stages."""
        found = {link.stage: link.values[at] for link, at in zip(self.links, picks, strict=True)}
        return [found[stage] for stage in range(len(found))]
