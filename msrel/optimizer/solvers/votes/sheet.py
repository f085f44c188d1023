"""The figures of many tunings at once, as products of matrices.

Scores are whole numbers, so a tie falls as it does in the engine.
"""

from collections.abc import Sequence

import numpy as np

from msrel.optimizer.solvers.votes.dials import Dials
from msrel.optimizer.solvers.votes.patterns import ABSTAINS, ACCEPTS, REJECTS, Shares
from msrel.ugf.levels import Array

AIM, RISK = 0, 1  # the columns of the objective and the unavailability; those with limits follow
_CELLS_AT_ONCE = 2**15  # what stays in the processor's cache
_OVERHEAD = 150  # the work on a row that is not on its patterns, as so many more patterns
_FAINT = 1e-200


class Sheet:
    """Its columns are figures of which less is better. A tuning without any weight has inf."""

    def __init__(self, dials: Dials, patterns: Array, columns: Sequence[Shares]) -> None:
        self.dials = dials
        accepted, rejected, silent = np.array(columns).transpose(1, 2, 0)
        nobody = (patterns == ABSTAINS).all(axis=1)
        accepted[nobody] = rejected[nobody] = silent[nobody]
        matters = ((accepted != rejected) | (accepted != silent)).any(axis=1)
        fixed = accepted[~matters].sum(axis=0)
        accepted, rejected, silent = accepted[matters], rejected[matters], silent[matters]
        ayes, nays = (patterns[matters].T == ACCEPTS), (patterns[matters].T == REJECTS)
        self._votes, self._voters = np.vstack([ayes, nays]) * 1.0, (ayes | nays) * 1.0
        self.row_work = len(accepted) + _OVERHEAD
        # Silence has a score of 0, so it counts as acceptance and is then put right.
        self._silence = silent - accepted

        # Sums start from the safest rule of all, so that a small unavailability keeps its digits.
        # A pattern departs from that rule if its product with `_departures` is 1 or more.
        accepts = accepted[:, RISK] <= rejected[:, RISK]
        self._departures = np.vstack([self._votes * np.where(accepts, -1, 1), ~accepts])
        safest = np.where(accepts[:, None], accepted, rejected)
        self._safest = fixed + safest.sum(axis=0)
        self._regrets = np.where(accepts[:, None], rejected, accepted) - safest

        least = np.minimum(accepted, rejected)
        self._least = fixed + least.sum(axis=0)
        self._if_accepted, self._if_rejected = accepted - least, rejected - least
        stakes = abs(self._regrets)
        self._stakes = (self._votes * (stakes / (stakes.sum(axis=0) + _FAINT)).sum(axis=1)).T
        self.ideal: Array = self._least + np.minimum(self._silence, 0).sum(axis=0)

    def figures(self, positions: Array) -> Array:
        """[row, column]"""
        slots = self.dials.slots(positions)
        points = np.column_stack([self.dials.points(slots, slots), np.ones(len(slots))])
        figures = np.empty((len(slots), len(self._safest)))
        rows = max(_CELLS_AT_ONCE // self.row_work, 16)
        for first in range(0, len(slots), rows):
            departs = points[first : first + rows] @ self._departures
            figures[first : first + rows] = departs.clip(0, 1, out=departs) @ self._regrets
        figures += self._safest
        weighted = self.dials.have_weight(slots)
        self._add_silence(figures, weighted, self._silence)
        figures[~weighted.any(axis=1)] = np.inf
        return figures

    def floors(self, lows: Array, highs: Array) -> tuple[Array, Array]:
        """For boxes of slots: the least that each figure can be, and which patterns are open."""
        dials = self.dials
        accepted = dials.points(lows, highs) @ self._votes >= 0
        rejected = dials.points(highs, lows) @ self._votes < 0
        floors = self._least + accepted @ self._if_accepted + rejected @ self._if_rejected
        weighted = dials.have_weight(highs)
        self._add_silence(floors, weighted, np.maximum(self._silence, 0))
        if (gains := np.minimum(self._silence, 0)).any():
            self._add_silence(floors, dials.have_weight(lows), gains)
        floors[~weighted.any(axis=1)] = np.inf
        return floors, accepted == rejected

    def doubts(self, lows: Array, highs: Array, open_patterns: Array) -> Array:
        """[box, dial]: how much rests on each. With no doubt, the figures are even over the box."""
        dials = self.dials
        doubts = dials.sways(lows, highs, open_patterns @ self._stakes)
        if not (weighted := dials.have_weight(lows)).all():  # a unit may or may not be silent
            doubts[:, :-1] += _FAINT * np.tile(~weighted, 2) * (highs - lows)[:, :-1]
        return dials.by_dial(doubts)

    def _add_silence(self, figures: Array, weighted: Array, changes: Array) -> None:
        if (rows := np.flatnonzero(~weighted.all(axis=1))).size:
            figures[rows] += (weighted[rows] @ self._voters == 0) @ changes
