"""A problem as votes to tune: one for each way of making its other decisions."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress

from msrel.loader.decisions.kinds.between import Between
from msrel.loader.decisions.space import Value, lazy_product
from msrel.model import ModelError
from msrel.optimizer.control import Control
from msrel.optimizer.effort import UnsuitedError
from msrel.optimizer.evaluator import has_one_distribution
from msrel.optimizer.floors import sample_of
from msrel.optimizer.problem import Problem
from msrel.optimizer.solvers.votes.dials import votes_in, wiring_of
from msrel.optimizer.solvers.votes.patterns import count_of
from msrel.optimizer.solvers.votes.tuning import Tuning

_MOST_NUMBERS = 64
_FEWEST_POSITIONS = 16  # of the dials together; fewer are as quickly tried one by one
_MOST_PATTERNS = 2**16  # of one vote
_MOST_TUNINGS, _MOST_PATTERNS_IN_ALL = 1000, 2**19


def may_suit(problem: Problem) -> bool:
    """A cheap first look."""
    if not 0 < len(_numbers(problem)) <= _MOST_NUMBERS or (sample := sample_of(problem)) is None:
        return False
    return any(
        count_of(vote) <= _MOST_PATTERNS for vote in votes_in(sample)
    ) and has_one_distribution(sample)


def tunings_of(problem: Problem, control: Control) -> Iterator[Tuning | None]:
    """None stands for those that are left out: not valid, or past the time limit."""
    parts, dials = problem.space.parts, _dials(problem)
    others = [index for index in range(len(parts)) if index not in dials]
    count = math.prod(parts[index].count() for index in others)
    if count > _MOST_TUNINGS or math.prod(parts[x].count() for x in dials) < _FEWEST_POSITIONS:
        raise UnsuitedError
    for values in lazy_product([parts[index].values for index in others]):
        if control.expired():
            yield None
            return
        made = dict(zip(others, values, strict=True))
        design = _turned_up(problem, [made.get(index) for index in range(len(parts))], dials)
        try:
            wiring, strays = wiring_of(problem, design, dials)
        except ModelError:
            problem.score(design)  # which notes the refusal
            yield None
            continue
        too_large = count_of(wiring.vote) > min(_MOST_PATTERNS, _MOST_PATTERNS_IN_ALL / count)
        if strays or too_large or not has_one_distribution(wiring.model):
            raise UnsuitedError
        yield Tuning(problem, control, design, wiring)


def _numbers(problem: Problem) -> list[int]:
    parts = enumerate(problem.space.parts)
    return [index for index, part in parts if isinstance(part, Between) and part.count() > 1]


def _dials(problem: Problem) -> list[int]:
    """The numbers that do nothing but tune the vote, as far as one design can tell."""
    numbers = _numbers(problem)
    for sample in problem.space.samples():
        with suppress(ModelError):
            _, strays = wiring_of(problem, _turned_up(problem, sample, numbers), numbers)
            return [index for index in numbers if index not in strays]
    raise UnsuitedError


def _turned_up(problem: Problem, design: Sequence[Value], numbers: Sequence[int]) -> Value:
    """With those numbers at their highest, where the vote has weight if it ever has."""
    pairs = enumerate(zip(problem.space.parts, design, strict=True))
    return tuple(part.count() - 1 if at in numbers else value for at, (part, value) in pairs)
