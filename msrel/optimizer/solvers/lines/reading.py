"""From a row in a model to its `Line`. Raises UnsuitedError where there is none."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from msrel.engine import blocks
from msrel.engine.graph import Compute, Leaf
from msrel.loader.decisions.multisets import Sizes
from msrel.optimizer.effort import UnsuitedError
from msrel.optimizer.solvers.lines.aims import Aim
from msrel.optimizer.solvers.lines.automata import Automaton
from msrel.optimizer.solvers.lines.blocks import ample_level, is_even_ring
from msrel.optimizer.solvers.lines.laws import all_at_once, law_of, one_by_one, stacked
from msrel.optimizer.solvers.lines.line import Line, Offer
from msrel.optimizer.solvers.lines.probes import Probe, Prober
from msrel.optimizer.solvers.lines.recording import Recorded, Recording
from msrel.optimizer.solvers.lines.rows import Kinds
from msrel.optimizer.solvers.sums.ratios import ratio_of
from msrel.ugf.levels import Array, Number, distinct, levels_of
from msrel.ugf.terms import Primitive, Terms, relabel

_MOST_SHARES = 2**16
_MOST_BUILT = 2500  # shares whose laws take a design each
_MOST_OUTCOMES = 2000
_MOST_TRANSITIONS = 500_000  # past these, the engine is quicker: it meets only a few
_NOTHING = np.zeros(1, dtype=np.int64)


class Reading(NamedTuple):
    line: Line
    least_loss: float  # which was taken off every loss
    is_whole: bool  # or else the largest shares are not on offer


def read_line(prober: Prober, aim: Aim, each_time: Callable[[], None]) -> Reading:
    witnesses = []
    for witness in prober.witnesses():
        each_time()
        witnesses.append(witness)
    row, sample = prober.row, witnesses[0][1]
    shares, is_whole = _shares(prober)
    own = _laws_in_order(prober, witnesses) if row.is_order else _placed(prober, shares, each_time)
    inside = range(prober.offset, prober.offset + row.length)
    laws = [
        own[row.templates[at - prober.offset]] if at in inside else stacked([law_of(node)])
        for at, node in enumerate(sample.positions)
    ]
    if sample.system is sample.outcome and aim.measure != "mean_performance":
        levels = [level for law in laws for level in law.levels.numbers()]
        ample = ample_level(prober.rule, levels, sample.model)
        laws = [_capped(law, ample) for law in laws]
    recorded = _recorded(prober, laws)
    losses = _losses(sample, recorded.levels, aim)
    offers = [
        Offer(shares if at in inside else _NOTHING, np.ascontiguousarray(law.probabilities.T))
        for at, law in enumerate(laws)
    ]
    targets = list(recorded.targets)
    if row.spare:  # one more position takes what is left, and changes nothing
        if (unused := row.shares(Sizes(row.spare, row.spare), _MOST_SHARES)) is None:
            raise UnsuitedError
        offers.append(Offer(unused, np.ones((1, len(unused)))))
        targets.append(np.arange(len(losses))[:, None])
    automaton = Automaton(targets, losses - losses.min()).smallest()
    if sum(each.size for each in automaton.targets) > _MOST_TRANSITIONS:
        raise UnsuitedError
    is_ring = is_even_ring(prober.rule) and len(own) == 1 and len(offers) == row.length
    return Reading(Line(row, offers, automaton, is_ring), float(losses.min()), is_whole)


def _shares(prober: Prober) -> tuple[Array, bool]:
    row, count = prober.row, len(prober.row.things)
    largest = min(row.sizes.most, count - (row.length - 1) * row.sizes.least)
    for most in range(largest, math.ceil((count - row.spare) / row.length) - 1, -1):
        if (shares := row.shares(Sizes(row.sizes.least, most), _MOST_SHARES)) is not None:
            return shares, most == largest
    raise UnsuitedError


def _laws_in_order(prober: Prober, witnesses: Sequence[tuple[Kinds, Probe]]) -> dict[int, Terms]:
    nodes = {kinds[0][0]: probe.positions[prober.offset] for kinds, probe in witnesses}
    return {0: stacked([law_of(nodes[kind]) for kind in sorted(nodes)])}


def _placed(prober: Prober, shares: Array, each_time: Callable[[], None]) -> dict[int, Terms]:
    laws, built = {}, 0
    for position in set(prober.row.templates):
        each_time()
        if (law := all_at_once(prober, position, shares)) is None:
            if (built := built + len(shares)) > _MOST_BUILT:
                raise UnsuitedError
            law = one_by_one(prober, position, shares, each_time)
        laws[position] = law
    return laws


def _capped(law: Terms, ample: Number) -> Terms:
    return relabel(law.probabilities, levels_of([min(x, ample) for x in law.levels.numbers()]))


def _recorded(prober: Prober, laws: Sequence[Terms]) -> Recorded:
    levels = [law.levels.numbers() for law in laws]
    leaves = [Leaf(Primitive(each, ())) for each in levels]
    node = blocks.lower(prober.rule, leaves, prober.first.model)
    if type(node) is not Compute or list(node.inputs) != leaves:
        raise UnsuitedError
    recording = Recording(levels)
    recorded: Recorded = node.method(recording, recording.inputs)
    return recorded


def _losses(sample: Probe, outcomes: Sequence[Number], aim: Aim) -> Array:
    """For each outcome of the block, the mean loss of the system."""
    levels, index = distinct(levels_of(outcomes))
    if sample.system is sample.outcome:
        losses: Array = ratio_of(*aim, levels, sample.model).top
        return losses[index]
    if levels.size > _MOST_OUTCOMES:
        raise UnsuitedError
    sample.outcome.primitive = Primitive(levels.numbers(), np.eye(levels.size))
    system = law_of(sample.system)
    losses = system.probabilities @ ratio_of(*aim, system.levels, sample.model).top
    return losses[index]
