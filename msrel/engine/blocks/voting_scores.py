"""The weights and threshold of a vote, as whole points for each answer."""

from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from msrel.engine.ballots import in_whole_numbers
from msrel.model.blocks.voting import Vote, Voter


class Points(NamedTuple):
    accept: int
    reject: int
    counts: bool  # a unit whose weights are both 0 is as good as silent


def points_of(block: Vote) -> list[Points]:
    """The proposition is rejected if their total is below 0."""
    top, bottom = block.threshold.numerator, block.threshold.denominator
    return _scaled(_weights(block), bottom - top, top)


def span(points: Sequence[Points]) -> int:
    return sum(max(each.accept, 0) - min(each.reject, 0) for each in points)


def signed_points(block: Vote, points: Sequence[Points]) -> list[Points]:
    """Points with the same decisions, whose total is 0 only if nobody has voted."""
    # A bonus for voting, too small to turn any other total, lifts a tie above 0.
    voters = [index for index, each in enumerate(points) if each.counts]
    sure = [index for index in voters if _never_abstains(block.units[index])]
    lifted = set(sure[:1] or voters)
    scale = len(lifted) + 1
    options = [
        [
            Points(accept * scale + (index in lifted), reject * scale + (index in lifted), counts)
            for index, (accept, reject, counts) in enumerate(points)
        ]
    ]
    if all(points[index].accept and points[index].reject for index in voters):
        weights = _weights(block)
        odds = Fraction(block.threshold, 1 - block.threshold)
        ratio = _untied(odds, sum(reject for _, reject in weights))
        options.append(_scaled(weights, ratio.denominator, ratio.numerator))
    return min(options, key=span)


def _never_abstains(unit: Voter) -> bool:
    return unit.needs is None and not unit.abstain_if_true and not unit.abstain_if_false


def _weights(block: Vote) -> list[tuple[int, int]]:
    whole = in_whole_numbers(
        [weight for unit in block.units for weight in (unit.accept_weight, unit.reject_weight)]
    )
    return list(zip(whole[::2], whole[1::2], strict=True))


def _scaled(weights: Sequence[tuple[int, int]], gain: int, loss: int) -> list[Points]:
    return [
        Points(gain * accept, -loss * reject, accept + reject > 0) for accept, reject in weights
    ]


def _untied(ratio: Fraction, most: int) -> Fraction:
    """A simple fraction that no a / r equals for r up to `most`, and that a / r exceeds just when
    it is `ratio` or more: the mediant of the two Farey neighbours round `ratio`.
    """
    near = ratio.limit_denominator(most)
    top, bottom = near.numerator, near.denominator
    side = 1 if near >= ratio else -1  # whether the other neighbour is below or above
    other = most - (most - side * pow(top, -1, bottom)) % bottom
    return Fraction(top + (top * other - side) // bottom, bottom + other)
