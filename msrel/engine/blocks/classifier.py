"""A weighted vote among several classes (Levitin, section 6.3.7).

The true class is a node that all the ballots share. A ballot is 0 to abstain, 1 for the true class
and 2 or more for the others in order, so one set of states serves whichever class is true.
"""

from collections.abc import Sequence
from functools import partial
from itertools import accumulate

import numpy as np

from msrel.engine.algebra import Algebra, Operand
from msrel.engine.ballots import exact_type, in_whole_numbers, while_up
from msrel.engine.graph import Choice, Compute, Leaf, Node
from msrel.model import Model
from msrel.model.blocks.classifier import Classifier
from msrel.model.numbers import Amount
from msrel.ugf.levels import Array, Levels, Number, levels_of
from msrel.ugf.operators import Sum
from msrel.ugf.terms import Primitive

_RIGHT = 1
_ADVICE = "round the weights to fewer digits"


def lower(block: Classifier, inputs: Sequence[Node], model: Model) -> Node:
    classes = range(len(block.priors))
    truth = Leaf(Primitive(classes, [float(prior) for prior in block.priors]))
    laws = [[_ballot(unit.confusion[true], true) for true in classes] for unit in block.units]
    ballots = [Choice((truth, *map(Leaf, each)), path=block.path) for each in laws]
    cast = while_up(ballots, (unit.needs for unit in block.units), inputs)
    weights = in_whole_numbers([unit.weight for unit in block.units])
    outcomes = (model.type.failed_level, 1)
    if block.threshold is None:
        method = partial(_by_plurality, block, weights, outcomes)
    else:
        enough = int(block.threshold * sum(weights)) + 1
        method = partial(_by_threshold, enough, weights, outcomes)
    return Compute(cast, method, levels=outcomes, advice=_ADVICE, path=block.path)


def _ballot(row: Sequence[Amount], true: int) -> Primitive:
    *parts, one = in_whole_numbers([*row, 1])
    ordered = [one - sum(parts), parts[true], *parts[:true], *parts[true + 1 :]]
    possible = [answer for answer, part in enumerate(ordered) if part]
    return Primitive(possible, [ordered[answer] / one for answer in possible])


def _by_threshold(
    enough: int,
    weights: Sequence[int],
    outcomes: Sequence[Number],
    algebra: Algebra[Operand],
    ballots: list[Operand],
) -> Operand:
    support = [
        algebra.relabel(ballot, [weight * (each == _RIGHT) for each in algebra.levels(ballot)])
        for ballot, weight in zip(ballots, weights, strict=True)
    ]
    total = algebra.fold(Sum(ceiling=enough), support)
    return algebra.relabel(total, [outcomes[each >= enough] for each in algebra.levels(total)])


def _by_plurality(
    block: Classifier,
    weights: Sequence[int],
    outcomes: Sequence[Number],
    algebra: Algebra[Operand],
    ballots: list[Operand],
) -> Operand:
    # The heaviest units settle the vote soonest.
    heavy = sorted(range(len(weights)), key=weights.__getitem__, reverse=True)
    order = [heavy[place] for place in algebra.good_order([ballots[unit] for unit in heavy])]
    ordered = [ballots[unit] for unit in order]
    answers = [np.array(algebra.levels(ballot), dtype=np.intp) for ballot in ordered]
    leads = _Leads(block, [weights[unit] for unit in order], answers, outcomes)
    return algebra.scan(leads, ordered)


class _Leads:
    """A state is the lead of the true class over each of the others."""

    def __init__(
        self,
        block: Classifier,
        weights: Sequence[int],
        answers: Sequence[Array],
        outcomes: Sequence[Number],
    ) -> None:
        self._weights, self._answers, self._outcomes = weights, answers, levels_of(outcomes)
        self._later = list(accumulate(weights[:0:-1], initial=0))[::-1]
        rivals = len(block.priors) - 1
        moves = np.vstack([np.zeros(rivals), np.ones(rivals), -np.eye(rivals)])
        self._moves: Array = moves.astype(np.int64).astype(exact_type(sum(weights)))
        # If every wrong answer is as likely as the next, it does not matter which rival is which.
        self._rivals_alike = all(
            len({*row[:true], *row[true + 1 :]}) == 1
            for unit in block.units
            for true, row in enumerate(unit.confusion)
        )

    def start(self) -> Array:
        return np.array(self._moves[0])

    def step(self, states: Array, position: int, level: Array) -> Array:
        later = self._later[position]
        states += (self._moves[self._answers[position]] * self._weights[position])[level]
        np.minimum(states, later + 1, out=states)
        states[states.min(axis=1) <= -later] = -later
        if self._rivals_alike:
            states.sort(axis=1)
        return states

    def outcome(self, states: Array) -> Levels:
        return self._outcomes.take((states.min(axis=1) > 0).astype(np.intp))
