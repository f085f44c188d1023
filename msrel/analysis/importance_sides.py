"""A measure with each element, group and protection held up and held down (Levitin, 4.5).

All of it is mixed from one backward pass, in arrays over every level of every leaf.
"""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from itertools import chain, compress
from typing import Literal, NamedTuple, TypeAlias

import numpy as np

from msrel.engine.graph import Choice, Graph, Leaf, Node, Tally
from msrel.engine.lowering import lower
from msrel.engine.measures import meets
from msrel.engine.scenario_sensitivity import entangled_sensitivity
from msrel.engine.sensitivity import Sensitivity, laws_of
from msrel.engine.solver import Undefined
from msrel.engine.worth import Measure, worth_of
from msrel.model import Model
from msrel.model.laws import Dependent, Law, Switch, TwoState
from msrel.model.numbers import Level
from msrel.ugf.levels import Array, distinct, levels_of
from msrel.ugf.terms import Primitive

Restriction: TypeAlias = Literal["state", "level"]


class Sides(NamedTuple):
    """By name. What is undefined is NaN. Seeds are those of `worth_of`."""

    value: Array  # [seed]
    up: Array  # [seed, name]
    down: Array
    gain: Array  # [name], of the first seed: up less the value, with its own digits
    loss: Array  # the value less down
    span: Array  # up less down


class Holding:
    """One model, lowered once. `names` are the elements to hold, then groups and protections."""

    def __init__(self, model: Model, names: Iterable[str]) -> None:
        self.model, self.graph = model, lower(model, model.time)
        self.numbers = {name: number for number, name in enumerate(names)}
        self.laws = laws_of(self.graph)
        self.laws |= _cases_on_all_levels(self.graph, self.laws)
        # Leaves without a name are a block's own chances. They go to a spare number.
        spare = len(self.numbers)
        self.owners = np.array(
            [self.numbers.get(_name(node), spare) for node in self.laws], np.intp
        )
        elements = [each for name, each in model.elements.items() if name in self.numbers]
        self.is_element = self.owners < len(elements)
        unread = np.bincount(self.owners, minlength=spare)[: len(elements)] == 0
        self._unread = {
            self.numbers[element.name]: _levels(element.law, model)
            for element in compress(elements, unread.tolist())
        }

    def sides(self, measure: Measure, threshold: Level | None, restriction: Restriction) -> Sides:
        laws = self.laws
        if restriction == "level":
            assert threshold is not None
            laws = {
                node: _with_levels(law, [threshold]) if is_element else law
                for (node, law), is_element in zip(laws.items(), self.is_element, strict=True)
            }
        seeds = partial(worth_of, measure, self.model)
        found = entangled_sensitivity(self.graph, seeds, laws=laws, differences=slice(1))
        sides = _Places(self, found, threshold).sides(restriction)
        for node in self.graph.order:
            if type(node) is Tally:
                self._count_all_members(node, sides)
        if restriction == "state":
            self._blank_empty_sides(sides, threshold)
        return sides

    def structural(self) -> Array | None:
        """The span of unavailability if each element is as likely up as down."""
        elements = [node for node, flag in zip(self.laws, self.is_element, strict=True) if flag]
        levels = [*(self.laws[node].levels for node in elements), *self._unread.values()]
        if self.model.groups or any(len(each) != 2 for each in levels):
            return None
        laws = self.laws | {node: Primitive(self.laws[node].levels, _EVEN) for node in elements}
        seeds = partial(worth_of, "availability", self.model)
        try:
            found = entangled_sensitivity(
                self.graph, seeds, laws=laws, given=slice(0), differences=slice(1)
            )
        except Undefined:
            return np.full(len(self.numbers), math.nan)
        return _Places(self, found, None).sides("state").span

    def _blank_empty_sides(self, sides: Sides, threshold: Level | None) -> None:
        """For the elements that have no leaf, as the system cannot depend on them."""
        sign = 1 if self.model.type.higher_is_better else -1
        for number, levels in self._unread.items():
            merits = [sign * level for level in levels]
            limit = min(merits) if threshold is None else sign * threshold
            if max(merits) <= limit:
                sides.up[:, number] = math.nan
            if min(merits) > limit:
                sides.down[:, number] = math.nan

    def _count_all_members(self, tally: Tally, sides: Sides) -> None:
        """A group is down too when it strikes only members that the system does not use."""
        size = next(len(group.members) for group in self.model.groups if group.name == tally.name)
        used, number = self.graph.uses[tally], self.numbers[tally.name]
        if used == size:
            return
        chances = np.ravel(tally.prior(size).probabilities).tolist()
        idle = sum(
            chances[count] * (math.comb(size - used, count) / math.comb(size, count))
            for count in range(1, size - used + 1)
        )
        if idle:
            felt = np.ravel(self.laws[tally].probabilities)[1:].sum()
            mixed = felt * sides.down[:, number] + idle * sides.up[:, number]
            sides.down[:, number] = mixed / (felt + idle)
            sides.span[number] *= felt / (felt + idle)
            sides.loss[number] = chances[0] * sides.span[number]


class _Places:
    """Which levels of each leaf are down, and how holding it weighs them."""

    def __init__(self, holding: Holding, found: Sensitivity, threshold: Level | None) -> None:
        self.found, self.firsts, self.sizes = found, found.starts[:-1], np.diff(found.starts)
        self.owners, self.count = holding.owners, len(holding.numbers)
        levels = levels_of(list(chain.from_iterable([law.levels for law in found.laws.values()])))
        higher = holding.model.type.higher_is_better
        element = holding.is_element.repeat(self.sizes)
        # A cause, a breach and a count of members struck are all best at 0.
        self.ranks = distinct(levels)[1] * np.where(element & higher, 1, -1)
        self.limit = np.zeros(levels.size, dtype=bool)
        if threshold is None:
            down = self.ranks == self._each(np.minimum, self.ranks)
        else:
            down = meets(levels, "at_most" if higher else "at_least", threshold)
            self.limit = down & meets(levels, "at_least" if higher else "at_most", threshold)
        self.down = np.where(element, down, levels.ticks != 0)
        self.element = element

    def sides(self, restriction: Restriction) -> Sides:
        chances, down = self.found.probabilities, self.down
        below, above = self._each(np.add, chances * down), self._each(np.add, chances * ~down)
        held_up, held_down = self._within(~down, above, -1), self._within(down, below, 1)
        # The weights that holding moves, written so that none is a difference.
        gain = np.where(down, -chances, np.where(below > 0, held_up * below, 0.0))
        loss = np.where(down, np.where(above > 0, -held_down * above, 0.0), chances)
        if restriction == "level":
            limit = self.limit / np.maximum(self._each(np.add, self.limit.astype(int)), 1)
            held_up = np.where(self.element, chances * ~down + limit * below, held_up)
            held_down = np.where(self.element, chances * down + limit * above, held_down)
            worse = chances * (down & ~self.limit)
            gain = np.where(self.element, limit * self._each(np.add, worse) - worse, gain)
            loss = np.where(self.element, chances * ~down - limit * above, loss)
        given, (differences,) = self.found.given, self.found.differences
        missing = np.bincount(self.owners, minlength=self.count)[: self.count] == 0
        up, down = (self._mixed(given, weights) for weights in (held_up, held_down))
        up[:, missing] = down[:, missing] = self.found.means[: len(given), None]
        span = held_up - held_down if restriction == "state" else gain + loss
        changes = (self._mixed(differences[None], each)[0] for each in (gain, loss, span))
        return Sides(self.found.means, up, down, *changes)

    def _within(self, side: Array, total: Array, toward: int) -> Array:
        """The law on one side. If all of it is impossible, its level nearest to the other side."""
        nearness = np.where(side, self.ranks * toward, -math.inf)
        nearest = side & (nearness == self._each(np.maximum, nearness))
        with np.errstate(invalid="ignore", divide="ignore"):
            fallback = nearest / self._each(np.add, nearest.astype(int))
            law: Array = np.where(total > 0, self.found.probabilities * side / total, fallback)
        return law

    def _each(self, operation: np.ufunc, values: Array) -> Array:
        """For each place, the operation over those of its leaf."""
        result: Array = operation.reduceat(values, self.firsts).repeat(self.sizes)
        return result

    def _mixed(self, values: Array, weights: Array) -> Array:
        owners, terms = self.owners.repeat(self.sizes), np.where(weights != 0, values * weights, 0)
        rows = [np.bincount(owners, row, self.count)[: self.count] for row in terms]
        return np.array(rows).reshape(len(values), self.count)


_EVEN = (0.5, 0.5)


def _name(node: Node) -> str:
    assert isinstance(node, Leaf | Tally)
    return node.name or ""


def _levels(law: Law, model: Model) -> Sequence[Level]:
    if isinstance(law, Dependent):
        return list({level for case in law.cases for level in _levels(case.law, model)})
    assert not isinstance(law, Switch)
    return (model.type.failed_level, law.performance) if isinstance(law, TwoState) else law.levels


def _cases_on_all_levels(graph: Graph, laws: Mapping[Node, Primitive]) -> dict[Node, Primitive]:
    """A dependent element can be held at any of its levels, whichever case applies."""
    cases: defaultdict[str, list[Node]] = defaultdict(list)
    for node in graph.order:
        for case in node.inputs[1:] if type(node) is Choice else ():
            if name := _name(case):
                cases[name].append(case)
    widened: dict[Node, Primitive] = {}
    for leaves in cases.values():
        levels = [level for leaf in leaves for level in laws[leaf].levels]
        widened |= {leaf: _with_levels(laws[leaf], levels) for leaf in leaves}
    return widened


def _with_levels(law: Primitive, levels: Iterable[Level]) -> Primitive:
    more = [level for level in dict.fromkeys(levels) if level not in law.levels]
    if not more:
        return law
    chances = np.ravel(law.probabilities).tolist()
    return Primitive([*law.levels, *more], chances + [0.0] * len(more))
