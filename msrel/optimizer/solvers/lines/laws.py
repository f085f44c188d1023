"""The distribution of a position, for each share of the things that it may hold."""

from collections.abc import Callable, Sequence
from itertools import chain

import numpy as np

from msrel.engine.graph import Fold, Graph, Leaf, Node
from msrel.engine.interleaving import interleaved
from msrel.engine.solver import solve
from msrel.model import ModelError
from msrel.model.blocks import Combination
from msrel.model.details import written_in
from msrel.model.groups import Group
from msrel.optimizer.effort import UnsuitedError
from msrel.optimizer.solvers.lines.blocks import slots_of
from msrel.optimizer.solvers.lines.probes import Probe, Prober, are_apart
from msrel.ugf.budget import Budget
from msrel.ugf.levels import Array, Number, distinct, levels_of
from msrel.ugf.operators import MAXIMUM, MINIMUM, SUM, Operator
from msrel.ugf.terms import Primitive, Terms, collect


def law_of(node: Node) -> Terms:
    return solve(interleaved(Graph(node)), Budget())


def stacked(laws: Sequence[Terms]) -> Terms:
    """All their rows, over the levels that some row can have."""
    levels = levels_of(list(chain.from_iterable(law.levels.numbers() for law in laws)))
    if not levels.exact:
        raise UnsuitedError
    levels, index = distinct(levels)
    Budget().hold(levels.size * sum(len(law.probabilities) for law in laws))
    places = np.split(index, np.cumsum([law.levels.size for law in laws[:-1]], dtype=int))
    parts = zip(laws, places, strict=True)
    rows = np.concatenate([collect(law.probabilities, at, levels.size) for law, at in parts])
    possible = np.flatnonzero(rows.any(axis=0))
    return Terms(levels.take(possible), rows[:, possible])


def one_by_one(
    prober: Prober, position: int, shares: Array, each_time: Callable[[], None]
) -> Terms:
    """Of a `place`, whatever its template makes of the things."""
    laws = []
    for kinds in prober.row.kinds(shares):
        each_time()
        laws.append(_law_with(prober, position, kinds))
    return stacked(laws)


def all_at_once(prober: Prober, position: int, shares: Array) -> Terms | None:
    """Of a `place`; None unless the things there count only by their sum, least or greatest.

    The position is solved with all the things, in a row for each share. Where a share lacks a
    thing, that has a level which changes nothing.
    """
    row = prober.row
    try:
        full = _holding(prober, position, row.things.tolist())
    except ModelError:
        return None
    node = full.positions[prober.offset + position]
    fold = _fold_of_things(prober, position, full)
    if fold is None or fold.operator not in (SUM, MINIMUM, MAXIMUM):
        return None
    levels, chances = stacked(list(map(law_of, fold.inputs)))
    numbers, taken = levels.numbers(), shares[shares > 0]
    copy = np.arange(len(row.things)) - row.things.searchsorted(row.things)
    present = (row.counts(taken)[:, row.things] > copy).T
    fold.inputs = [
        Leaf(
            Primitive(
                [*levels.take(own > 0).numbers(), _neutral(fold.operator, numbers)],
                np.vstack([np.outer(own[own > 0], there), ~there]),
            )
        )
        for own, there in zip(chances, present, strict=True)
    ]
    empty = [] if shares[0] else [_law_with(prober, position, ())]
    return stacked([*empty, law_of(node)])


def _law_with(prober: Prober, position: int, kinds: Sequence[int]) -> Terms:
    return law_of(_holding(prober, position, kinds).positions[prober.offset + position])


def _holding(prober: Prober, position: int, kinds: Sequence[int]) -> Probe:
    """A line without any relay would have no delays, so one thing is always somewhere."""
    held = {position: kinds} if kinds else {int(position == 0): [0]}
    return prober.probe([held.get(at, ()) for at in range(prober.row.length)])


def _fold_of_things(prober: Prober, position: int, full: Probe) -> Fold | None:
    """The node that has the things as its inputs, if the position sees them only through it."""
    at, count = prober.offset + position, len(prober.row.things)
    if not all(type(group) is Group for group in full.model.groups):
        return None  # their odds change with their size
    slot, lone = slots_of(full.block)[at], slots_of(_holding(prober, position, [0]).block)[at]
    graph = Graph(full.positions[at])
    folds = [each for each in graph.order if type(each) is Fold and len(each.inputs) == count]
    if len(slot) == count and len(lone) == 1:  # they stand in the block itself
        folds = folds[-1:]
    else:
        few, many = (chain.from_iterable(map(written_in, each)) for each in (lone, slot))
        paths = {b.path for b in few if type(b) is Combination and len(b.inputs) == 1}
        paths &= {b.path for b in many if len(b.inputs) == count}
        folds = [each for each in folds if each.path in paths]
    if len(folds) != 1:
        return None
    things, folds[0].inputs = folds[0].inputs, ()
    is_only_way = are_apart([graph.root, *things])
    folds[0].inputs = things
    return folds[0] if is_only_way else None


def _neutral(operator: Operator, levels: Sequence[Number]) -> Number:
    return 0 if operator == SUM else min(levels) if operator == MAXIMUM else max(levels)
