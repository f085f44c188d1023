"""Weighted voting (Levitin, sections 6.3.1 to 6.3.6).

A vote to accept adds (1 - threshold) times its weight to a score, and a vote to reject takes off
threshold times its weight. The proposition is accepted at 0 or more, if anyone has voted.
"""

from bisect import bisect_right
from collections.abc import Sequence
from functools import lru_cache, partial
from itertools import accumulate, pairwise

import numpy as np

from msrel.engine.algebra import Algebra, Operand
from msrel.engine.ballots import exact_type, in_whole_numbers, while_up
from msrel.engine.blocks.voting_scores import Points, points_of, signed_points, span
from msrel.engine.graph import Compute, Leaf, Node
from msrel.model import Model
from msrel.model.blocks.voting import DecisionTime, Vote, Voter
from msrel.model.numbers import Amount
from msrel.ugf.levels import Array, Levels, Number, levels_of
from msrel.ugf.operators import SUM
from msrel.ugf.terms import Primitive

# A scan is faster than dense sums for fewer units, or where the lattice is this many times finer.
_FEWEST_SUMMED = 8
_MOST_REFINED = 64
_LONGEST_LATTICE = 2**23

_ADVICE = "round the weights and the threshold to fewer digits"
_ABSTAIN, _ACCEPT, _REJECT = range(3)


def lower(block: Vote, inputs: Sequence[Node], model: Model) -> Node:
    points = points_of(block)
    truth = Leaf(Primitive((0, 1), (float(1 - block.prior), float(block.prior))))
    node = partial(Compute, advice=_ADVICE, path=block.path)
    if isinstance(block, DecisionTime):
        times = [unit.time or 0 for unit in block.units]
        method = partial(_decision_time, points, times)
        return node([truth, *_ballots(block, inputs)], method, levels=sorted(set(times)))
    outcomes = (model.type.failed_level, 1)
    if not inputs and (scores := _summable(block, points)):
        return node([truth, *scores], partial(_by_sums, outcomes), levels=outcomes)
    method = partial(_by_scan, points, outcomes)
    return node([truth, *_ballots(block, inputs)], method, levels=outcomes)


def _ballots(block: Vote, inputs: Sequence[Node]) -> list[Node]:
    ballots = [Leaf(_ballot(*_odds(unit))) for unit in block.units]
    return while_up(ballots, (unit.needs for unit in block.units), inputs)


def _odds(unit: Voter) -> tuple[tuple[int, ...], tuple[int, ...]]:
    """Whole numbers for abstaining, erring and being right: if false, and if true."""
    given: list[Amount] = [unit.abstain_if_false, unit.false_accept]
    *parts, one = in_whole_numbers([*given, unit.abstain_if_true, unit.false_reject, 1])
    return (*parts[:2], one - sum(parts[:2])), (*parts[2:], one - sum(parts[2:]))


@lru_cache(maxsize=1024)
def _ballot(if_false: tuple[int, ...], if_true: tuple[int, ...]) -> Primitive:
    """What a unit would answer either way, as 3 * (answer if true) + (answer if false).

    Only one of the two is ever seen, so they may be tied in the way that has the fewest levels.
    """
    false_ends, true_ends = list(accumulate(if_false)), list(accumulate(if_true))
    cuts = sorted({0, *false_ends, *true_ends})
    levels = [
        3 * (_ABSTAIN, _REJECT, _ACCEPT)[bisect_right(true_ends, cut)]
        + (_ABSTAIN, _ACCEPT, _REJECT)[bisect_right(false_ends, cut)]
        for cut in cuts[:-1]
    ]
    return Primitive(levels, [(end - start) / cuts[-1] for start, end in pairwise(cuts)])


def _summable(block: Vote, points: Sequence[Points]) -> list[Leaf]:
    """Each unit's score if the proposition is false, then if true; none if a scan is faster."""
    if len(points) < _FEWEST_SUMMED:
        return []
    signed = signed_points(block, points)
    if span(signed) > min(_LONGEST_LATTICE, _MOST_REFINED * span(points), 3 ** len(points)):
        return []
    # If it is false, a tie is as wrong as silence, so the two need not be told apart.
    if_false = [(0, each.accept, each.reject) for each in min(points, signed, key=span)]
    if_true = [(0, each.reject, each.accept) for each in signed]
    odds = [_odds(unit) for unit in block.units]
    return [
        Leaf(Primitive(levels, [part / sum(parts[truth]) for part in parts[truth]]))
        for truth, scores in enumerate([if_false, if_true])
        for levels, parts in zip(scores, odds, strict=True)
    ]


def _by_sums(
    outcomes: Sequence[Number], algebra: Algebra[Operand], operands: list[Operand]
) -> Operand:
    def is_right(sign: int, scores: Levels) -> Levels:
        return Levels((sign * scores.ticks > 0).astype(float))

    def as_digits(if_false: Levels, if_true: Levels) -> Levels:
        return Levels(if_false.ticks + 2 * if_true.ticks)

    def outcome(truth: Levels, digits: Levels) -> Levels:
        return levels_of(outcomes).take(digits.ticks.astype(int) >> truth.ticks.astype(int) & 1)

    truth, *scores = operands
    count = len(scores) // 2
    if_false = algebra.apply(partial(is_right, -1), algebra.fold(SUM, scores[:count]))
    if_true = algebra.apply(partial(is_right, 1), algebra.fold(SUM, scores[count:]))
    return algebra.apply(outcome, truth, algebra.apply(as_digits, if_false, if_true))


def _by_scan(
    points: Sequence[Points],
    outcomes: Sequence[Number],
    algebra: Algebra[Operand],
    operands: list[Operand],
) -> Operand:
    # The heaviest units settle the vote soonest.
    heavy = sorted(range(len(points)), key=lambda unit: points[unit].reject - points[unit].accept)
    order = [heavy[place] for place in algebra.good_order([operands[1 + unit] for unit in heavy])]
    ordered = [operands[0], *(operands[1 + unit] for unit in order)]
    levels = [algebra.levels(operand) for operand in ordered]
    return algebra.scan(_Verdict([points[unit] for unit in order], levels, outcomes), ordered)


def _decision_time(
    points: Sequence[Points],
    times: Sequence[Number],
    algebra: Algebra[Operand],
    operands: list[Operand],
) -> Operand:
    order = sorted(range(len(points)), key=times.__getitem__)
    ordered = [operands[0], *(operands[1 + unit] for unit in order)]
    levels = [algebra.levels(operand) for operand in ordered]
    clock = _Clock([points[unit] for unit in order], levels, [times[unit] for unit in order])
    return algebra.scan(clock, ordered)


class _Count:
    """Takes the truth, then the ballots. A state is the truth, the score and a mark."""

    def __init__(
        self,
        points: Sequence[Points],
        levels: Sequence[Sequence[Number]],
        outcomes: Sequence[Number],
    ) -> None:
        self.points, self.outcomes = points, levels_of(outcomes)
        self._levels = [[int(level) for level in each] for each in levels]
        self._type = exact_type(span(points))
        # By position: the scores that the later units cannot turn, one to each side.
        later = points[::-1]
        self.accepted = list(accumulate((-each.reject for each in later), initial=0))[::-1]
        self.rejected = list(accumulate((-each.accept for each in later), initial=-1))[::-1]

    def start(self) -> Array:
        return np.zeros(3, dtype=self._type)

    def step(self, states: Array, position: int, level: Array) -> Array:
        levels = self._levels[position]
        if not position:
            states[:, 0] = np.array(levels, dtype=self._type)[level]
            return states
        answers = np.array([[code % 3 for code in levels], [code // 3 for code in levels]])
        answer = answers[states[:, 0].astype(np.intp), level]
        unit = self.points[position - 1]
        states[:, 1] += np.array([0, unit.accept, unit.reject], dtype=self._type)[answer]
        self.settle(states, position, answer)
        return states

    def settle(self, states: Array, position: int, answer: Array) -> None:
        raise NotImplementedError


class _Verdict(_Count):
    """The mark is 1 once a unit with some weight has voted."""

    def settle(self, states: Array, position: int, answer: Array) -> None:
        capped = np.minimum(states[:, 1], self.accepted[position])
        states[:, 1] = np.maximum(capped, self.rejected[position])
        if self.points[position - 1].counts:
            states[answer != _ABSTAIN, 2] = 1

    def outcome(self, states: Array) -> Levels:
        truth, score, voted = states.T
        right = (voted == 1) & ((score >= 0) == (truth == 1))
        return self.outcomes.take(right.astype(np.intp))


class _Clock(_Count):
    """The mark is the position at which the decision fell, and 0 until then."""

    def settle(self, states: Array, position: int, answer: Array) -> None:
        _, score, mark = states.T
        falls = (score >= self.accepted[position]) | (score <= self.rejected[position])
        mark[falls & (mark == 0)] = position
        states[mark != 0, :2] = 0

    def outcome(self, states: Array) -> Levels:
        return self.outcomes.take(states[:, 2].astype(np.intp) - 1)
