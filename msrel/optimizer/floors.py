"""The least that each decision adds to cost and resources, known without loading a design."""

import math
import re
from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from msrel.loader.decisions.facets import text_at, texts_in
from msrel.loader.decisions.filling import Filling, Lot, Unfillable, key_in
from msrel.loader.decisions.space import Entry, Value
from msrel.loader.graph import Parts, names_in
from msrel.loader.numbers import is_number, parse_number
from msrel.model import Model, ModelError
from msrel.model.errors import KeyPath
from msrel.optimizer.evaluator import is_one_diagram
from msrel.optimizer.problem import Problem


class Floors:
    """Only what is surely bought and in use counts, at its lowest price. No amount is negative."""

    def __init__(self, problem: Problem, totals: Sequence[str]) -> None:
        self.designs, self.totals = problem.designs, totals
        sample = sample_of(problem)
        # Beyond one diagram, what is bought may cost less than its price, as when it is paid later.
        self._at_list_price = sample is not None and is_one_diagram(sample)
        self._blocks = set(sample.blocks) if sample and not _names_a_block(problem) else set()
        self._fixed = _fixed_parts(problem, sample) if sample else Parts()

    def of(self, index: int, value: Value) -> tuple[float, ...]:
        part, filling = self.designs.space.parts[index], Filling(self.designs.catalog, ())
        section, *rest = part.path
        word = str(section).lower()
        in_use = word == "system" or (word == "blocks" and rest[0] in self._blocks)
        is_shelter = bool(self._fixed.elements) and _is_group_or_protection(part.path)
        lots: list[Lot] = []
        shelter = 0.0
        if self._at_list_price and (in_use or is_shelter):
            with suppress(KeyError, Unfillable):  # it rests on a named decision
                entries = part.fill(value, filling)
                lots = filling.lots if in_use else []
                shelter = sum(map(self._cost_of_shelter, entries)) if is_shelter else 0.0
        return tuple(
            sum(lot.quantity * _unit(lot, name) for lot in lots) + shelter * (name == "cost")
            for name in self.totals
        )

    def _cost_of_shelter(self, entry: Entry) -> float:
        """A group or a protection is paid for only if one of its members is in use."""
        shelter: Any = entry.tree
        members, cost = key_in(shelter, "members"), key_in(shelter, "cost")
        if not members or not cost:
            return 0.0
        if self._fixed.elements.keys().isdisjoint(self._fixed.inside(texts_in(shelter[members]))):
            return 0.0
        return min(map(_number, texts_in(shelter[cost])), default=0.0)  # it may be a table by size


def _is_group_or_protection(path: KeyPath) -> bool:
    words = [str(each).lower() for each in path[::2]]
    return len(path) % 2 == 0 and words in (["ccgs"], ["ccgs", "protections"])


def _fixed_parts(problem: Problem, sample: Model) -> Parts:
    """Those of the diagram, if nothing but groups is left open; else none."""
    if any(str(part.path[0]).lower() != "ccgs" for part in problem.space.parts):
        return Parts()
    # The sample may have more elements: all members of a symmetric group count as in use.
    names = Parts(blocks=dict(sample.blocks)).inside(names_in(sample.system))
    return Parts(
        {name: each for name, each in sample.elements.items() if name in names},
        {name: each for name, each in sample.blocks.items() if name in names},
    )


def _unit(lot: Lot, total: str) -> float:
    if total == "cost" and lot.item.prices:
        return min(_number(price) for _, price in lot.item.prices)
    entry: Any = lot.definition
    if total == "cost":
        return _number(entry.get(key_in(entry, "cost")))
    resources = entry.get(key_in(entry, "resources"))
    return _number(resources.get(total)) if isinstance(resources, dict) else 0.0


def _number(text: object) -> float:
    return float(parse_number(text)) if isinstance(text, str) and is_number(text) else 0.0


def sample_of(problem: Problem) -> Model | None:
    for design in problem.space.samples():
        with suppress(ModelError):
            return problem.model(design)
    return None


def _names_a_block(problem: Problem) -> bool:
    """Which blocks are in use is the same in all designs, unless some decision names a block."""
    tree: Any = problem.designs.source.tree
    names = tree.get(key_in(tree, "blocks")) or {}
    open_text = [tree.get(key_in(tree, "catalog"))]
    open_text += [text_at(tree, part.path) for part in problem.space.parts]
    text = "\n".join(texts_in(open_text))
    return any(re.search(rf"(?<!\w){re.escape(name)}(?!\w)", text) for name in names)


def spending_limits(problem: Problem) -> tuple[dict[str, float], bool]:
    """The most of each total that a design may take; and whether the first is to be minimised."""
    measure = _floored(problem.objective.measure)
    is_thrifty = problem.is_total(measure) and not problem.objective.maximize
    limits = {measure: math.inf} if is_thrifty else {}
    for each in problem.requirements:
        if each.sense == "at_most" and problem.is_total(total := _floored(each.measure)):
            limits[total] = min(float(each.limit), limits.get(total, math.inf))
    return limits, is_thrifty


def _floored(measure: str) -> str:
    """No total cost is below the cost, so a limit on it holds for the cost too."""
    return "cost" if measure == "total_cost" else measure
