"""What the window bounds need to know of a line: failed weights of stretches, and its cut sets.

Places count from 0.
"""

from bisect import bisect_left
from collections.abc import Iterator
from functools import partial
from itertools import accumulate

import numpy as np

from msrel.analysis.window_line import Line
from msrel.ugf.budget import NEGLIGIBLE, Budget
from msrel.ugf.levels import Array

_ITEM_COST = 200  # of one turn of a Python loop, in multiply-adds


class FailedWeight:
    """The sum of two independent parts, each a distribution over 0 to k, where k is "or more"."""

    def __init__(self, first: Array, second: Array) -> None:
        self._first, self._second = first, second
        self._up_to = second.cumsum()
        self._from = second[::-1].cumsum()[::-1]

    def against(self, limit: int) -> Array:
        """The probabilities that it is below the limit and that it is not, each for itself."""
        if limit <= 0:
            return np.array([0.0, 1.0])
        lighter = self._first[:limit][::-1]
        reached = lighter @ self._from[1 : limit + 1] + self._first[limit:].sum()
        return np.array([lighter @ self._up_to[:limit], reached])

    def just_below(self, limit: int, width: int) -> float:
        """The probability that it is below the limit by at most `width`."""
        # Sums of `width` neighbours by doubling: differences of running sums would lose digits.
        run = total = self._second[:limit]
        done = 1
        for bit in f"{width:b}"[1:]:
            total, done = _with_shifted(total, total, done), 2 * done
            if bit == "1":
                total, done = _with_shifted(total, run, done), done + 1
        return float(self._first[:limit][::-1] @ total)


def _with_shifted(base: Array, other: Array, shift: int) -> Array:
    total = base.copy()
    total[shift:] += other[: total[shift:].size]
    return total


def stretches(line: Line, length: int, budget: Budget) -> Iterator[FailedWeight]:
    """The failed weight of `length` neighbours, from each place in turn.

    Each stretch is the end of one section of the line and the start of the next, so the work
    for each does not grow with the length.
    """
    count = len(line.p)
    budget.hold((length + 1) * (line.k + 1))
    budget.spend(20 * count * line.k)
    nothing = np.zeros(line.k + 1)
    nothing[0] = 1
    for border in range(length, count + 1, length or 1):
        if not length:
            yield FailedWeight(nothing, nothing)
        backwards = range(border - 1, border - length - 1, -1)
        _, *ends = accumulate(backwards, partial(_with_element, line), initial=nothing)
        starts = accumulate(range(border, count), partial(_with_element, line), initial=nothing)
        yield from map(FailedWeight, reversed(ends), starts)


def _with_element(line: Line, weights: Array, place: int) -> Array:
    weight, q = line.weights[place], line.q[place]
    total = weights * line.p[place]
    total[weight:-1] += q * weights[: line.k - weight]
    total[-1] += q * weights[line.k - weight :].sum()
    total[total < NEGLIGIBLE] = 0
    return total


def last_borders(line: Line, budget: Budget) -> Array:
    """For each element, the last border at which it leads a minimal cut set; its own place if none.

    It leads a set that has members from the border on, if it is the heaviest of those before
    the border, or the last of the heaviest. It then leads that set at every nearer border too.
    """
    count, k, m = len(line.p), line.k, line.m
    places = np.arange(count)
    if set(line.weights) == {1}:
        return places + (m + 1 - k if k > 1 else 0)
    weights = np.array(line.weights)
    weights[weights >= k] = 0  # such an element is a cut set alone, and in no other minimal one
    last = places.copy()
    for place in weights.nonzero()[0].tolist():
        borders = range(place + 1, min(place + m, count - m + 1))
        leader = _Leader(weights, place, line, budget)
        borders = borders[: bisect_left(borders, True, key=leader.lacks_weight)]
        if borders and leader.lacks_cut(borders[-1]):
            borders = borders[: bisect_left(borders, True, key=leader.lacks_cut)]
        last[place] += len(borders)
    return last


class _Leader:
    """The search for a minimal cut set that one element leads. Its places count from `_first`."""

    def __init__(self, weights: Array, place: int, line: Line, budget: Budget) -> None:
        self._k, self._m, self._budget = line.k, line.m, budget
        self._first = max(place - line.m + 1, 0)
        self._near, self._own = weights[self._first : place + line.m], place - self._first
        self._behind = np.where(self._near <= weights[place], self._near, 0)
        self._behind[self._own + 1 :][self._near[self._own + 1 :] == weights[place]] = 0

    def lacks_weight(self, border: int) -> bool:
        return not self._windows(border - self._first)[1].size

    def lacks_cut(self, border: int) -> bool:
        border -= self._first
        allowed, starts = self._windows(border)
        return not any(
            self._has_cut(allowed[start : start + self._m], self._own - start, border - start)
            for start in starts[::-1].tolist()
        )

    def _windows(self, border: int) -> tuple[Array, Array]:
        """The weights that may join the set, and the starts of windows with enough of them."""
        self._budget.spend(_ITEM_COST * 20 + 10 * self._m)
        allowed = np.concatenate([self._behind[:border], self._near[border:]])
        totals = np.concatenate([[0], allowed.cumsum()])
        starts = np.arange(max(border - self._m + 1, 0), self._own + 1)
        enough = totals[starts + self._m] - totals[starts] >= self._k
        return allowed, starts[enough & (allowed[starts] > 0)]

    def _has_cut(self, weights: Array, own: int, border: int) -> bool:
        """A set is minimal if it reaches k only with its lightest member, so the heavy go first.

        Bit x says that a set weighs x: in `across` with a member from the border on, else `before`.
        """
        self._budget.spend(weights.size * (_ITEM_COST + self._k // 16))
        before, across, has_leader = 1, 0, False
        below_k = (1 << self._k) - 1
        order = np.argsort(-weights)
        for place, weight in zip(order.tolist(), weights[order].tolist(), strict=True):
            if not weight:
                break
            if place == own:
                before, across, has_leader = before << weight, across << weight, True
            elif place < border:
                before, across = before | before << weight, across | across << weight
            else:
                across |= (before | across) << weight
            if has_leader and across > below_k:
                return True
            before, across = before & below_k, across & below_k
        return False
