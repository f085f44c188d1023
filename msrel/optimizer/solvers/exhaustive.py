"""Every design, but those that surely cost too much.

A design costs too much if it breaks a limit on a total, or if a feasible design is known and
the objective is to spend less. So this may prove an answer that another solver has found.
"""

import math
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple
from weakref import WeakKeyDictionary

from msrel.loader.decisions.space import Value
from msrel.optimizer.control import Control, Outcome
from msrel.optimizer.floors import Floors, spending_limits
from msrel.optimizer.problem import Problem

STRENGTH = 20
MOST_DESIGNS = 40_000
_MOST_STEPS = 8 * MOST_DESIGNS  # of a walk that finds few designs within the limits
_SLACK = 1 + 1e-9  # far above the rounding of a sum, so that no tie is skipped


class _Option(NamedTuple):
    floors: tuple[float, ...]
    value: Value


_OPTIONS: WeakKeyDictionary[Problem, list[list[_Option]]] = WeakKeyDictionary()


class _Walk:
    """The designs within `limits`, which may be lowered on the way. The first total leads."""

    def __init__(self, problem: Problem, control: Control) -> None:
        self.problem, self.control = problem, control
        limits, self.is_thrifty = spending_limits(problem)
        self.totals, self.limits = list(limits), list(limits.values())
        self.steps = 0
        self.tighten()

    def tighten(self) -> None:
        best = self.control.best_score
        if self.is_thrifty and best and best.feasible and best.objective is not None:
            self.limits[0] = min(self.limits[0], best.objective)

    def _options(self) -> list[list[_Option]]:
        """The values of each part, cheapest first."""
        if self.problem not in _OPTIONS:
            floors = Floors(self.problem, self.totals)
            _OPTIONS[self.problem] = [
                sorted(_Option(floors.of(index, value), value) for value in part.values())
                for index, part in enumerate(self.problem.space.parts)
            ]
        return _OPTIONS[self.problem]

    def designs(self, most_steps: float = math.inf) -> Iterator[Value]:
        options = self._options()
        # ahead[i]: the least that parts i and later add to each total.
        ahead = [(0.0,) * len(self.totals)]
        for each in reversed(options):
            least = map(min, zip(*(option.floors for option in each), strict=True))
            ahead.insert(0, _added(ahead[0], tuple(least)))
        stack: list[tuple[int, tuple[float, ...], Value]] = [(0, ahead[-1], ())]
        while stack and self.steps < most_steps:
            self.steps += 1
            at, spent, chosen = stack.pop()
            depth = len(chosen)
            if depth == len(options):
                yield chosen
                continue
            if at == len(options[depth]):
                continue
            option = options[depth][at]
            now = _added(spent, option.floors)
            fits = [
                total <= limit * _SLACK
                for total, limit in zip(_added(now, ahead[depth + 1]), self.limits, strict=True)
            ]
            if all(fits[:1]):  # or else the later options, which are dearer, do not either
                stack.append((at + 1, spent, chosen))
            if all(fits):
                stack.append((0, now, (*chosen, option.value)))


def _added(first: tuple[float, ...], second: tuple[float, ...]) -> tuple[float, ...]:
    return tuple([a + b for a, b in zip(first, second, strict=True)])


def _size(problem: Problem, control: Control) -> int | None:
    """At most how many designs would be evaluated; None if too many."""
    if (count := problem.space.count()) <= MOST_DESIGNS:
        return count
    walk = _Walk(problem, control)
    listed = sum(part.count() for part in problem.space.parts)
    if (
        control.expired()
        or listed > 2 * MOST_DESIGNS
        or min(walk.limits, default=math.inf) == math.inf
    ):
        return None
    count = sum(1 for _ in islice(walk.designs(_MOST_STEPS), MOST_DESIGNS + 1))
    return count if count <= MOST_DESIGNS and walk.steps < _MOST_STEPS else None


def applies(problem: Problem, control: Control) -> bool:
    return _size(problem, control) is not None


def solve(problem: Problem, control: Control) -> Outcome:
    size, walk = _size(problem, control) or problem.space.count(), _Walk(problem, control)
    exact, visited = _visit(walk.designs(), size, walk)
    if exact is None:
        return Outcome(control.best)
    if control.best_score and control.best_score.feasible:
        return Outcome(control.best, exact)
    # None is feasible. The one that comes nearest may be among those that cost too much.
    if visited < size == problem.space.count():
        whole, _ = _visit(problem.space.values(), size, walk)
        return Outcome(control.best, exact, nearest=exact and bool(whole))
    return Outcome(control.best, exact, nearest=exact and visited == problem.space.count())


def _visit(designs: Iterator[Value], size: int, walk: _Walk) -> tuple[bool | None, int]:
    """Whether every design was judged exactly (None if time ran out), and how many there were."""
    exact, visited, control = True, 0, walk.control
    for design in designs:
        if control.expired() and visited:
            return None, visited
        score = walk.problem.score(design)
        exact &= score.exact
        visited += 1
        if control.offer(design, score):
            walk.tighten()
        if visited % 100 == 0:
            control.advance(visited / size)
    return exact, visited
