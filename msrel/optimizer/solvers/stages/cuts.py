"""Linear conditions that every design within the limits keeps."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from msrel.optimizer.solvers.stages.goals import SLACK, Limit, Priced, Risk, Total
from msrel.ugf.levels import Array

_MOST_COMPARED = 64  # columns that are compared with each other pair by pair


class Cut(NamedTuple):
    """`row @ direction <= cap`."""

    direction: Array
    cap: float


def column_caps(stages: Sequence[Array], limits: Sequence[Limit]) -> Array:
    """The most that each column can come to."""
    caps: Array = np.sum([stage.max(axis=0) for stage in stages], axis=0)
    limits = [each for limit in limits for each in _implied(limit, stages)]
    for goal, _ in limits:
        if isinstance(goal, Risk):
            caps[goal.columns] += SLACK * np.abs(caps[goal.columns])
    options = np.concatenate(stages)
    for goal, ceiling in limits:
        if isinstance(goal, Total):
            caps[goal.column] = min(caps[goal.column], ceiling)
        elif isinstance(goal, Risk) and ceiling < math.inf:
            columns = goal.columns[goal.needs_all]
            harder = _weight_of_harder(options[:, columns], goal.weights[goal.needs_all])
            share = np.minimum(goal.parts_of(ceiling)[0] * (1 + SLACK) / harder, 1)
            with np.errstate(divide="ignore"):
                caps[columns] = np.minimum(caps[columns], -np.log1p(-share))
    return caps


def _implied(limit: Limit, stages: Sequence[Array]) -> list[Limit]:
    """A limit on a sum is one on each of its two terms."""
    goal, ceiling = limit
    if not isinstance(goal, Priced):
        return [limit]
    cheapest = sum(float(stage[:, goal.column].min()) for stage in stages)
    most = ceiling * (1 + SLACK) / goal.per_tick
    return [Limit(Total(goal.column), most), goal.risk_limit(ceiling, cheapest)]


def _weight_of_harder(losses: Array, weights: Array) -> Array:
    """For each test, the weight of those that no option passes more often, itself included."""
    if weights.size <= _MOST_COMPARED:
        return np.array([weights[(losses >= own[:, None]).all(axis=0)].sum() for own in losses.T])
    # Tests come from easy to hard, so among many it is enough to look at the next one.
    harder = weights.copy()
    for test in np.flatnonzero((losses[:, 1:] >= losses[:, :-1]).all(axis=0))[::-1]:
        harder[test] += harder[test + 1]
    return harder


def cut_of(limit: Limit, least: Array, caps: Array) -> Cut:
    """A limit as one cut, for designs whose columns lie between `least` and `caps`.

    A risk is concave in its `needs_all` columns, so it lies above their chords.
    """
    goal, ceiling = limit
    direction = np.zeros(caps.size)
    if isinstance(goal, Total):
        direction[goal.column] = 1
        return Cut(direction, ceiling)
    if isinstance(goal, Priced):
        direction[goal.column] = goal.per_tick
        goal, allowed = goal.risk, ceiling * (1 + SLACK)
    else:
        assert isinstance(goal, Risk)
        allowed = goal.parts_of(ceiling)[0] * (1 + SLACK) if ceiling < math.inf else math.inf
    columns, weights = goal.columns[goal.needs_all], goal.weights[goal.needs_all]
    low = least[columns]
    span = np.maximum(caps[columns] - low, 1e-300)
    direction[columns] = weights * np.exp(-low) * -np.expm1(-span) / span
    at_low = -float(weights @ np.expm1(-low))
    return Cut(direction, allowed - at_low + float(direction[columns] @ low))


def blend(stages: Sequence[Array], objective: Cut, others: Sequence[Cut]) -> Cut:
    """The objective's cut plus the others times their Lagrange multipliers.

    Any multipliers of 0 or more give a true cut; good ones give a tight one.
    """
    cuts = [objective, *(cut for cut in others if cut.cap < math.inf)]
    directions, caps = np.array([cut.direction for cut in cuts]), np.array([c.cap for c in cuts])
    values = directions @ np.concatenate(stages).T
    sizes = np.array([len(stage) for stage in stages])
    spreads = np.ptp(values, axis=1)
    multipliers = np.zeros(len(cuts))
    multipliers[0] = 1
    movable = [index for index in range(1, len(cuts)) if spreads[index] > 1e-100]
    for index in movable * (1 if len(movable) == 1 else 3):
        multipliers[index] = 0
        base, unit = multipliers @ values, (spreads[0] or 1) / spreads[index]
        low, high = -30.0, 30.0
        for _ in range(14):
            middle = (low + high) / 2
            prices = base + unit * math.exp(middle) * values[index]
            over = _use_of_cheapest(prices, values[index], sizes) > caps[index]
            low, high = (middle, high) if over else (low, middle)
        multipliers[index] = unit * math.exp(high)
    rounding = SLACK * float(multipliers @ np.abs(caps) if caps[0] < math.inf else 0)
    lowest = np.minimum(values.min(axis=1), 0)  # negative amounts cancel, but their errors do not
    rounding -= SLACK * len(stages) * float(multipliers @ lowest)
    return Cut(multipliers @ directions, float(multipliers @ caps) + rounding)


def _use_of_cheapest(prices: Array, uses: Array, sizes: Array) -> float:
    starts = sizes.cumsum() - sizes
    cheapest = prices == np.minimum.reduceat(prices, starts).repeat(sizes)
    return float(np.minimum.reduceat(np.where(cheapest, uses, np.inf), starts).sum())
