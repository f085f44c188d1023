"""The unweighted counting rule that has the same minimal sets as a weighted one."""

import math
from bisect import bisect_left
from dataclasses import replace
from typing import Any, TypeAlias

from msrel.analysis.logic.diagrams import FALSE, TRUE
from msrel.analysis.logic.wiring import Logic, logic_of
from msrel.model import Model
from msrel.model.blocks.counting import Combined, Counting, KWithinM
from msrel.model.laws import TwoState
from msrel.model.system import Element, top_of

Equivalent: TypeAlias = dict[str, int]


def equivalent_rule(model: Model) -> Equivalent | None:
    """The limits of the system's own rule without weights, if any give it the same sets.

    The sets are those of its inputs, so the two rules agree whatever the inputs are.
    """
    block = top_of(model)
    if not isinstance(block, Counting):
        return None
    if len(set(block.weights)) == 1 and not isinstance(block, Combined):
        return {"k": -(-block.k // block.weights[0])}
    rule = _Rule(block)
    limits = rule.only_candidate()
    return limits if rule.unweighted(limits) == rule.logic.root else None


class _Rule:
    """A counting block over elements of its own."""

    def __init__(self, block: Counting) -> None:
        names = tuple(map(str, range(len(block.inputs))))
        self._block = replace(block, inputs=names)
        self._model = Model({name: Element(name, TwoState(1)) for name in names}, self._block)
        self.logic = logic_of(self._model)

    def unweighted(self, limits: dict[str, Any]) -> int:
        block = replace(self._block, weights=(1,) * len(self._block.inputs), **limits)
        return logic_of(replace(self._model, system=block), beside=self.logic).root

    def only_candidate(self) -> Equivalent:
        """The sizes of the smallest path and cut leave no other choice."""
        block = self._block
        path, cut = _smallest(self.logic, up=True), _smallest(self.logic, up=False)
        to_meet, to_prevent = (path, cut) if block.mode == "G" else (cut, path)
        if isinstance(block, KWithinM) and block.mode == "G":
            return {"k": max(block.m - cut + 1, 1)}
        if not isinstance(block, Combined):
            return {"k": to_meet}
        if block.when == "either":
            return {"f": len(block.inputs) - to_prevent + 1, "k": to_meet}
        wanted = self._states_meeting(self.logic.root)

        def too_strict(k: int) -> bool:
            return self._states_meeting(self.unweighted({"f": to_meet, "k": k})) < wanted

        k = max(bisect_left(range(1, to_meet + 1), True, key=too_strict), 1)
        return {"f": to_meet if k < to_meet else 1, "k": k}  # a run of k is a total of k

    def _states_meeting(self, root: int) -> int:
        size = len(self._block.inputs)
        working = self.logic.diagrams.count_states(root, size)
        return working if self._block.mode == "G" else (1 << size) - working


def _smallest(logic: Logic, *, up: bool) -> int:
    """The size of the smallest path (`up`) or cut."""
    diagrams = logic.diagrams
    outside, inside = (diagrams.low, diagrams.high) if up else (diagrams.high, diagrams.low)
    sizes = {FALSE: math.inf, TRUE: math.inf} | {int(up): 0}
    for node in diagrams.under(logic.root):
        sizes[node] = min(sizes[outside[node]], sizes[inside[node]] + 1)
    return int(sizes[logic.root])
