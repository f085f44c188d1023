"""A block as tables: where each state goes on each level of each input. No probabilities."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from msrel.engine.merging import distinct_rows
from msrel.ugf.levels import Array

_MOST_COMPARED, _MOST_KEPT = 2**25, 2**22  # futures times states, at one position


class Automaton(NamedTuple):
    """It starts in state 0. `targets` has a [state, level] table for each position."""

    targets: Sequence[Array]
    losses: Array  # of the last states

    def smallest(self) -> "Automaton":
        """With the states merged that no later inputs can tell apart."""
        losses, merged = np.unique(self.losses, return_inverse=True)
        tables = []
        for targets in reversed(self.targets):
            rows, merged = distinct_rows(merged[targets])
            tables.append(np.ascontiguousarray(rows))
        return Automaton(tables[::-1], losses)

    def futures(self) -> list[Array | None]:
        """After each position, what its states come to on each run of levels that may follow.

        That is the number of a loss by [future, state]; None where there are too many futures.
        """
        numbers = np.arange(len(self.losses), dtype=np.min_scalar_type(len(self.losses)))
        found = [numbers[None]]
        for targets in reversed(self.targets[1:]):
            if len(found[-1]) * targets.size > _MOST_COMPARED:
                break
            longer = found[-1][:, targets.T].reshape(-1, len(targets))
            different = {row.tobytes(): at for at, row in enumerate(longer)}
            if len(different) * len(targets) > _MOST_KEPT:
                break
            found.append(longer[list(different.values())])
        return [*[None] * (len(self.targets) - len(found)), *reversed(found)]
