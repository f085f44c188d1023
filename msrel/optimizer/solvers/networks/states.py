"""The levels of a network that the goals can tell apart, in all modes side by side.

A network is a row with the probability of each such state. Its surroundings are a row for each
goal, with the loss if the network is in that state. Their product is the loss of the design.
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from msrel.optimizer.effort import UnsuitedError
from msrel.optimizer.solvers.networks.goals import Goal
from msrel.optimizer.solvers.networks.site import Site
from msrel.optimizer.solvers.sums.dominance import merits, rounded
from msrel.ugf.budget import Budget
from msrel.ugf.levels import Array, Levels, align, count_below, distinct
from msrel.ugf.operators import OPERATORS
from msrel.ugf.terms import all_pairs

_MOST_LEVELS = 100_000
_MOST_SOLVED = 1000  # levels at which the rest of the system is solved
_MOST_STATES = 256  # of one mode


class _Mode(NamedTuple):
    things: Array  # [thing, state]
    losses: Array  # [goal, state]
    tables: Array  # [joint, state, state]: the state of the two when joined
    slope: int


class States:
    """Raises UnsuitedError if there are too many."""

    def __init__(self, sites: Mapping[str, Site], goals: Sequence[Goal]) -> None:
        modes = [_mode(name, site, goals) for name, site in sites.items()]
        self.things = np.hstack([each.things for each in modes])
        self.losses = np.hstack([each.losses for each in modes])
        self.size = self.losses.shape[1]
        self._slopes: list[tuple[slice, int]] = []
        seconds, places, start = [], [], 0
        for each in modes:
            first, second = start + np.indices(each.tables.shape[1:]).reshape(2, -1)
            joint = np.arange(2)[:, None]
            places.append(
                (joint * self.size + first) * self.size + start + each.tables.reshape(2, -1)
            )
            seconds.append(np.tile(second, (2, 1)))
            self._slopes.append((slice(start, start := start + each.tables.shape[1]), each.slope))
        self._seconds, self._places = np.hstack(seconds).ravel(), np.hstack(places).ravel()

    def steps(self, networks: Array) -> Array:
        """[network and joint, state, state]: where joining it takes another network."""
        cells = 2 * self.size**2
        places = self._places + cells * np.arange(len(networks))[:, None]
        steps = np.bincount(
            places.ravel(), networks[:, self._seconds].ravel(), len(networks) * cells
        )
        return steps.reshape(-1, self.size, self.size)

    def merits(self, networks: Array) -> Array:
        """A network whose row is nowhere higher is as good as another in any surroundings."""
        return np.hstack([merits(networks[:, own], slope) for own, slope in self._slopes])


def slope_of(mode: str, site: Site, goals: Sequence[Goal], levels: Levels) -> int:
    """1 if no loss ever falls as the network rises, -1 if none ever rises, and else 0."""
    slopes = {goal.slope(site.model) for goal in goals if mode in goal.shares}
    return slopes.pop() * site.direction(levels) if len(slopes) == 1 else 0


def united(parts: Sequence[Levels]) -> Levels:
    aligned = align(parts)
    return distinct(aligned[0].with_ticks(np.concatenate([each.ticks for each in aligned])))[0]


def _mode(name: str, site: Site, goals: Sequence[Goal]) -> _Mode:
    operators = [OPERATORS[each] for each in site.operators]
    levels = _levels(site)
    losses = _losses(name, site, goals, levels)
    is_new = np.append(True, np.diff(rounded(losses)).any(axis=0))
    if "sum" in site.operators:  # a level may yet be raised, so only the highest are all alike
        is_new[: np.flatnonzero(is_new)[-1]] = True
    lowest = levels.take(is_new)
    if lowest.size > _MOST_STATES:
        raise UnsuitedError

    def states_of(some: Levels) -> Array:
        return count_below(lowest, some, or_equal=True) - 1

    pairs = all_pairs(lowest, lowest, Budget())
    tables = np.array([states_of(each.of_levels(*pairs)) for each in operators])
    things = [np.bincount(states_of(x.levels), x.probabilities, lowest.size) for x in site.terms]
    return _Mode(
        np.array(things),
        losses[:, is_new],
        tables.reshape(2, lowest.size, lowest.size),
        slope_of(name, site, goals, levels),
    )


def _levels(site: Site) -> Levels:
    """All that a network can be at: the level of a thing or, with sums, the total of some."""
    if "harmonic" in site.operators:
        raise UnsuitedError  # nearly every network has levels of its own
    levels = site.terms[0].levels
    for own, _ in site.terms[1:]:
        parts = [levels, own]
        if "sum" in site.operators:
            if levels.size * own.size > 10 * _MOST_LEVELS:
                raise UnsuitedError
            parts.append(OPERATORS["sum"].of_levels(*all_pairs(levels, own, Budget())))
        levels = united(parts)
        if levels.size > _MOST_LEVELS or not levels.on_lattice:
            raise UnsuitedError
    return levels


def _losses(name: str, site: Site, goals: Sequence[Goal], levels: Levels) -> Array:
    """[goal, level of the network]."""

    def of_system(own: Levels) -> Array:
        return np.array([goal.losses(name, own, site.model) for goal in goals])

    if site.is_whole:
        return of_system(levels)
    if levels.size > _MOST_SOLVED:
        raise UnsuitedError
    systems = map(site.system_at, levels.numbers())
    return np.column_stack([of_system(own) @ probabilities for own, probabilities in systems])
