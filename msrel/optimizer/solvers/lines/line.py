"""A problem as arrays: the positions in turn, the shares that each may take, and the losses."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from msrel.optimizer.solvers.lines.automata import Automaton
from msrel.optimizer.solvers.lines.rows import Row
from msrel.ugf.levels import Array


class Offer(NamedTuple):
    """What a position may hold."""

    shares: Array  # ascending
    laws: Array  # [level, share]


class Line(NamedTuple):
    """A design has a share at each position, and they add up to all the things.

    No loss is negative. A fixed input is a position that takes only the empty share.
    """

    row: Row
    offers: Sequence[Offer]
    automaton: Automaton
    is_ring: bool  # a design loses the same however it is turned

    def anchored(self) -> "Line":
        """Of a ring, only the designs that have the scarcest kind at the first position."""
        if not self.is_ring:
            return self
        (shares, laws), *others = self.offers
        has_it = self.row.counts(shares)[:, np.argmin(self.row.stock)] > 0
        return self._replace(offers=[Offer(shares[has_it], laws[:, has_it]), *others])

    def losses(self, designs: Array) -> Array:
        """The mean loss of each [design, position]; infinite if it has a share not on offer."""
        ahead, allowed = self.automaton.losses[:, None], np.ones(len(designs), dtype=bool)
        for position in reversed(range(len(self.offers))):
            shares, laws = self.offers[position]
            index = np.minimum(shares.searchsorted(designs[:, position]), len(shares) - 1)
            allowed &= shares[index] == designs[:, position]
            ahead = pulled(ahead, self.automaton.targets[position], laws.take(index, axis=1))
        return np.where(allowed, ahead[0], np.inf)


def pulled(losses: Array, targets: Array, laws: Array) -> Array:
    """The [state, case] losses before a position, from those after it and [level, case] laws."""
    before: Array = losses[targets[:, 0]] * laws[0]
    for level in range(1, len(laws)):
        before += losses[targets[:, level]] * laws[level]
    return before
