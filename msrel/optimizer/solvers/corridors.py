"""A local search whose every step tries all combinations of a few values round the best design.

Scored in one batch, tens of thousands cost as much as a few single designs. So a step can trade
many decisions against each other at once, which is what a tight limit on cost calls for.
"""

import math
from collections.abc import Sequence
from contextlib import suppress
from random import Random

from msrel.loader.decisions.space import Space, Value
from msrel.optimizer.batches.listing import Listing
from msrel.optimizer.batches.scoring import Scores, valid_sample
from msrel.optimizer.batches.survey import Survey
from msrel.optimizer.control import Control, Outcome
from msrel.optimizer.effort import UnsuitedError
from msrel.optimizer.problem import Problem, Score
from msrel.optimizer.solvers import exhaustive

STRENGTH = 12

_FEWEST_PARTS = 3
_MOST_PIECES = 20_000
_WIDTH = 6_000  # designs in a step
_NARROWING = 0.6  # of the strides, after a step that gains nothing
_PATIENCE = 12  # steps without a gain, at the finest strides
_DESCENTS, _MOST_STEPS = 3, 250  # in each
_FEWEST_STEPS = 30  # of a grid that counts as a range of numbers
_AGREEMENT = 1e-3
_SHARE_OF_TIME = 0.5


def applies(problem: Problem, control: Control) -> bool:
    return sum(part.count() > 1 for part in problem.space.parts) >= _FEWEST_PARTS


def solve(problem: Problem, control: Control) -> Outcome:
    if (valid := valid_sample(problem)) is None:
        return Outcome(None)
    random, ends = Random(f"seed {control.seed}"), list[Score]()
    descent = control.with_share(_SHARE_OF_TIME)
    with suppress(UnsuitedError):
        scores = Scores(problem, valid)
        while len(ends) < _DESCENTS and scores.most_pieces() <= _MOST_PIECES:
            descent.done = len(ends) / _DESCENTS
            if ends or descent.best_score is None:
                descent.best_score = None
                descent.offer(start := problem.space.draw(random), problem.score(start))
            ends.append(_descend(problem, scores, descent, random))
    # Over ranges of numbers there is as a rule one peak, and descents that agree are on it.
    parts = [part for part in problem.space.parts if part.count() > 1]
    is_smooth = all(part.is_number and part.count() >= _FEWEST_STEPS for part in parts)
    agree = all(x.feasible and math.isclose(x.loss, ends[0].loss, rel_tol=_AGREEMENT) for x in ends)
    is_done = is_smooth and agree and len(ends) == _DESCENTS
    return Outcome(control.best, settled=is_done and not exhaustive.applies(problem, control))


def _descend(problem: Problem, scores: Scores, control: Control, random: Random) -> Score:
    """From the control's best. Raises UnsuitedError if it is cut short."""
    parts, survey = problem.space.parts, Survey(problem, control, is_whole=False)
    stride, stalled = 0.5, 0  # a stride is a share of a range
    longest = max((part.count() for part in parts if part.is_number), default=1)
    for _ in range(_MOST_STEPS):
        before = _best(control)
        listing = Listing(parts, _corridor(parts, control.best, stride, random))
        if not survey.find_best(scores.of_all(listing, control, lambda: control.best_score)):
            raise UnsuitedError
        if _best(control).rank[:3] < before.rank[:3]:
            stalled = 0
        elif 1 / stride < longest / 2:
            stride *= _NARROWING
        elif (stalled := stalled + 1) == _PATIENCE:
            break
    return _best(control)


def _best(control: Control) -> Score:
    assert control.best_score is not None
    return control.best_score


def _corridor(
    parts: Sequence[Space], design: Value, stride: float, random: Random
) -> list[list[Value]]:
    """For each part, the design's value and some near it. The fewer the parts, the more of each."""
    some, count = [[value] for value in design], 1
    open_parts = [index for index, part in enumerate(parts) if part.count() > 1]
    others = max(round(_WIDTH ** (1 / len(open_parts))) - 1, 2)
    for index in random.sample(open_parts, len(open_parts)):
        part, value = parts[index], design[index]
        for turn in range(others if count < _WIDTH else 0):
            if part.is_number:
                length = 1 + int(random.random() ** 2 * 2 * stride * part.count())
                other = min(max(value + (-1) ** turn * length, 0), part.count() - 1)
            else:
                other = part.neighbour(random.choice(some[index]), random)
            some[index] += [other] * (other not in some[index])
        count *= len(some[index])
    return some
