"""Which decisions set the weights and the threshold of a vote, and nothing else."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from msrel.loader.decisions.kinds.between import Between
from msrel.loader.decisions.space import Value, replaced
from msrel.model import Model
from msrel.model.blocks.voting import Voting
from msrel.model.details import blocks_of
from msrel.model.numbers import Amount
from msrel.optimizer.effort import UnsuitedError
from msrel.optimizer.problem import Problem
from msrel.ugf.levels import Array

_EXACT = 2**52  # whole numbers up to this are exact as floats


class Wiring(NamedTuple):
    """The slots of a vote are its weights to accept, those to reject, and its threshold."""

    model: Model
    vote: Voting
    sources: dict[int, int]  # by slot, the part of the design that fills it


def wiring_of(problem: Problem, design: Value, numbers: Sequence[int]) -> tuple[Wiring, list[int]]:
    """How the numbers fill the slots of one vote; and those of them that do anything else.

    Each is moved in turn and the models are compared, so the spelling does not matter.
    Raises ModelError if the design is not valid.
    """
    model = problem.model(design)
    votes, outline = votes_in(model), _outline(model)
    sources: dict[int, dict[int, int]] = {}
    strays = []
    for part in numbers:
        number, step = problem.space.parts[part], design[part]
        assert isinstance(number, Between)
        moved = problem.model(replaced(design, part, step - 1))
        changes = [
            (at, slot, pair)
            for at, both in enumerate(zip(votes, votes_in(moved), strict=False))
            for slot, pair in enumerate(zip(*map(_slots, both), strict=False))
            if pair[0] != pair[1]
        ]
        expected = number.at(step), number.at(step - 1)
        if _outline(moved) != outline or any(pair != expected for *_, pair in changes):
            strays.append(part)
            continue
        for at, slot, _ in changes:
            sources.setdefault(at, {})[slot] = part
    if len(sources) != 1:
        raise UnsuitedError
    [(at, filled)] = sources.items()
    return Wiring(model, votes[at], filled), strays


def votes_in(model: Model) -> list[Voting]:
    return [block for block in blocks_of(model) if isinstance(block, Voting)]


def _slots(vote: Voting) -> list[Amount]:
    accepts = [unit.accept_weight for unit in vote.units]
    return [*accepts, *(unit.reject_weight for unit in vote.units), vote.threshold]


def _outline(model: Model) -> list[object]:
    """All of the model but the slots of its votes."""
    roots = [("", model.system), *model.blocks.items()]
    outline: list[object] = [replace(model, system="", blocks={})]
    outline += [(name, root if isinstance(root, str) else None) for name, root in roots]
    for block in blocks_of(model):
        if isinstance(block, Voting):
            units = tuple(unit._replace(accept_weight=0, reject_weight=0) for unit in block.units)
            block = replace(block, units=units, threshold=0)
        names = tuple(each if isinstance(each, str) else "" for each in block.inputs)
        outline.append(replace(block, inputs=names))
    return outline


class Dials:
    """The numbers that tune a vote. A position has the step of each, in the order of `parts`."""

    def __init__(self, problem: Problem, wiring: Wiring) -> None:
        self.parts = sorted(set(wiring.sources.values()))
        self.lasts = np.array([problem.space.parts[part].count() - 1 for part in self.parts], float)
        self.units = len(wiring.vote.units)
        grids: list[tuple[Amount, Amount, Amount]] = [(x, 0, x) for x in _slots(wiring.vote)]
        self._dial_of = np.zeros(len(grids), dtype=np.intp)
        for slot, part in wiring.sources.items():
            number = problem.space.parts[part]
            assert isinstance(number, Between)
            grids[slot] = number.low, number.step, number.high
            self._dial_of[slot] = self.parts.index(part)
        weights, _ = _in_ticks(grids[:-1])
        threshold, self._whole = _in_ticks(grids[-1:])
        too_fine = self._whole * sum(map(max, weights)) > _EXACT
        if too_fine or min(low for low, _, _ in grids) < 0 or grids[-1][-1] > 1:
            raise UnsuitedError
        self._lows, self._steps, self._highs = np.array(weights + threshold, dtype=float).T

    def slots(self, positions: Array) -> Array:
        """[row, slot] in whole ticks."""
        values: Array = self._lows + positions[:, self._dial_of] * self._steps
        return np.minimum(values, self._highs, out=values)

    def points(self, lifting: Array, lowering: Array) -> Array:
        """What each vote to accept adds to the score, and then what each vote to reject adds.

        Weights to accept are the slots in `lifting`; the others, which lower the score as they
        rise, are those in `lowering`.
        """
        units, threshold = self.units, lowering[:, -1:]
        gains = lifting[:, :units] * (self._whole - threshold)
        return np.hstack([gains, lowering[:, units:-1] * -threshold])

    def sways(self, lows: Array, highs: Array, stakes: Array) -> Array:
        """How far each slot's range moves the points, each of which counts by its stake."""
        middles = (lows + highs) / 2
        threshold = middles[:, -1:]
        factors = np.repeat(np.hstack([self._whole - threshold, threshold]), self.units, axis=1)
        of_threshold = (stakes * middles[:, :-1]).sum(axis=1)
        sways: Array = np.column_stack([stakes * factors, of_threshold]) * (highs - lows)
        return sways

    def by_dial(self, by_slot: Array) -> Array:
        """Sums of amounts that are 0 for the slots that are fixed."""
        sums: Array = by_slot @ np.eye(len(self.parts))[self._dial_of]
        return sums

    def have_weight(self, slots: Array) -> Array:
        """[row, unit]: one without any weight is as good as silent."""
        weighted: Array = slots[:, : self.units] + slots[:, self.units : -1] > 0
        return weighted


def _in_ticks(grids: Sequence[Sequence[Amount]]) -> tuple[list[list[int]], int]:
    scale = math.lcm(*[each.denominator for grid in grids for each in grid])
    return [[int(each * scale) for each in grid] for grid in grids], scale
