"""What each pattern of answers adds to a figure, if the vote accepts, rejects or stays silent.

None of that depends on the weights or the threshold, so the engine is asked only once.
"""

import math
from collections.abc import Collection, Sequence
from functools import partial
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from msrel.engine.algebra import Algebra, Operand
from msrel.engine.ballots import is_up
from msrel.engine.evaluation import result_of
from msrel.engine.figures import exact_figures
from msrel.engine.graph import Compute, Graph, Leaf, flattened
from msrel.engine.interleaving import interleaved
from msrel.engine.lowering import Lowering, Part
from msrel.engine.scenarios import solve_entangled
from msrel.engine.solver import Stuck, Undefined
from msrel.model import Model
from msrel.model.blocks import Input
from msrel.model.blocks.voting import DecisionTime, Voter, Voting
from msrel.model.details import details_of
from msrel.optimizer.effort import UnsuitedError
from msrel.optimizer.evaluator import OF_DISTRIBUTION
from msrel.ugf.budget import Budget
from msrel.ugf.levels import Array, Number, distinct, levels_of
from msrel.ugf.operators import SUM
from msrel.ugf.terms import Primitive, Terms

REJECTS, ACCEPTS, ABSTAINS = range(3)
_LINEAR = OF_DISTRIBUTION - {"conditional_mean"}


class Shares(NamedTuple):
    """Of one figure, by pattern. The figure is the sum of the shares that apply."""

    accepted: Array
    rejected: Array
    silent: Array  # if only units without weight have voted


def count_of(vote: Voting) -> int:
    return math.prod(map(_answers, vote.units))


def patterns_of(vote: Voting) -> Array:
    """[pattern, unit]: the answers."""
    return np.indices(list(map(_answers, vote.units))).reshape(len(vote.units), -1).T


def _answers(unit: Voter) -> int:
    return 3 if unit.needs is not None or unit.abstain_if_true or unit.abstain_if_false else 2


def measures_of(model: Model, vote: Voting) -> frozenset[str]:
    """Those that can be shared out."""
    timers = details_of(model.system, model.blocks).items()
    own = [key for key, each in timers if type(each) is DecisionTime and each.units is vote.units]
    return _LINEAR | {f"details.{key}" for key in own}


def shares_of(model: Model, vote: Voting, measures: Collection[str]) -> dict[str, Shares]:
    levels, joint = _joint(model, vote)
    shares = {}
    linear = [each for each in measures if each in _LINEAR]
    for measure, (wrong, right) in zip(linear, _figures(model, levels, joint, linear), strict=True):
        if_wrong, if_right = _by_truth(vote, wrong), _by_truth(vote, right)
        accepted, rejected = if_wrong[0] + if_right[1], if_right[0] + if_wrong[1]
        shares[measure] = Shares(accepted.ravel(), rejected.ravel(), if_wrong.sum(0).ravel())
    for measure in set(measures) - _LINEAR:
        shares[measure] = _of_time(vote, _by_truth(vote, joint[0].sum(-1)).sum(0))
    return shares


class _TossedVote(Lowering):
    """A fair coin says whether the vote is right."""

    def __init__(self, model: Model, vote: Voting) -> None:
        super().__init__(model, model.time)
        self._vote = vote
        self.coin = Leaf(Primitive((self.failed_level, 1), (0.5, 0.5)))

    def _built(self, item: Input) -> Part:
        return self.coin if item is self._vote else super()._built(item)


def _joint(model: Model, vote: Voting) -> tuple[list[Number], Array]:
    """The system's levels, and their chances with each set of needs up, given the vote's outcome.

    The axes are [wrong or right, set as the bits of a number, level].
    """
    lowering, levels = _TossedVote(model, vote), dict[Number, int]()
    system = lowering.root()
    bits = [is_up(node) for node in (lowering.coin, *map(lowering.root, vote.inputs))]
    root = Compute([system, *bits], partial(_coded, levels))
    try:
        codes, chances = solve_entangled(interleaved(flattened(Graph(root))), Budget())
    except (Stuck, Undefined):
        raise UnsuitedError from None
    joint = np.bincount(codes.floats().astype(np.intp), 2 * chances[0], len(levels) << len(bits))
    return list(levels), joint.reshape(len(levels), 2, -1).transpose(1, 2, 0)


def _coded(
    levels: dict[Number, int], algebra: Algebra[Operand], operands: list[Operand]
) -> Operand:
    """The number of the first operand's level, and then each of the others as a binary digit."""
    system, *bits = operands
    numbers = [levels.setdefault(level, len(levels)) for level in algebra.levels(system)]
    digits = [algebra.relabel(system, [number << len(bits) for number in numbers])]
    for place, bit in enumerate(reversed(bits)):
        digits.append(algebra.relabel(bit, [int(each) << place for each in algebra.levels(bit)]))
    return algebra.fold(SUM, digits)


def _figures(model: Model, levels: list[Number], joint: Array, measures: Sequence[str]) -> Array:
    """[measure, wrong or right, set of needs]: the figure in that case, times its chance."""
    ordered, places = distinct(levels_of(levels))
    chances = joint.sum(-1)
    figures = np.zeros((*chances.shape, len(measures)))
    known: dict[bytes, list[float | None]] = {}
    for case in zip(*chances.nonzero(), strict=True):
        given = np.bincount(places, joint[case] / chances[case], ordered.size)
        if (key := given.tobytes()) not in known:
            result = result_of(exact_figures(Terms(ordered, given), model), model)
            known[key] = [result.figure(measure)[0] for measure in measures]
        figures[case] = chances[case] * np.array(known[key], dtype=float)
    if not np.isfinite(figures).all():
        raise UnsuitedError
    return figures.transpose(2, 0, 1)


def _by_truth(vote: Voting, by_needs: Array) -> Array:
    """[false or true, an axis for each unit's answer]: each amount, spread over the patterns."""
    tables = []
    for is_true, prior in enumerate((1 - vote.prior, vote.prior)):
        table = float(prior) * by_needs.reshape([1 + (x.needs is not None) for x in vote.units])
        for unit in vote.units:  # each turns the first axis into the last
            table = np.tensordot(table, _odds(unit, bool(is_true)), (0, 0))
        tables.append(table)
    return np.array(tables)


def _odds(unit: Voter, is_true: bool) -> Array:
    """Of its answers: while what it needs is down, if it needs anything; and else."""
    silent = unit.abstain_if_true if is_true else unit.abstain_if_false
    rejects = unit.false_reject if is_true else 1 - silent - unit.false_accept
    answers = [rejects, 1 - silent - rejects, silent][: _answers(unit)]
    return np.array([answers] if unit.needs is None else [[0, 0, 1], answers], dtype=float)


def _of_time(vote: Voting, chances: Array) -> Shares:
    """A vote is still open if it accepts when all later units accept, but not when they reject.

    The mean time is then a sum over patterns too, though of shares with either sign.
    """
    times = [unit.time or 0 for unit in vote.units]
    waits = np.zeros_like(chances)
    for now, then in pairwise(sorted(set(times))):
        later = tuple(unit for unit, time in enumerate(times) if time > now)
        wait = float(then - now) * chances.sum(later)
        for answer, sign in ((ACCEPTS, 1), (REJECTS, -1)):
            waits[tuple(answer if time > now else slice(None) for time in times)] += sign * wait
    first = float(min(times)) * chances.ravel()
    return Shares(first + waits.ravel(), first, first + waits.ravel())
