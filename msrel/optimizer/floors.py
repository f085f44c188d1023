"""The least that each decision adds to cost and resources, known without loading a design."""

import math
import re
from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from msrel.loader.decisions.facets import text_at, texts_in
from msrel.loader.decisions.filling import Filling, Lot, Unfillable, key_in
from msrel.loader.decisions.space import Value
from msrel.loader.numbers import is_number, parse_number
from msrel.model import Model, ModelError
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

    def counts(self, index: int) -> bool:
        """Whether what this part of the space buys is in use in every design."""
        section, *rest = self.designs.space.parts[index].path
        word = str(section).lower()
        in_use = word == "system" or (word == "blocks" and rest[0] in self._blocks)
        return in_use and self._at_list_price

    def of(self, index: int, value: Value) -> tuple[float, ...]:
        lots: list[Lot] = []
        if self.counts(index):
            filling = Filling(self.designs.catalog, ())
            with suppress(KeyError, Unfillable):  # it rests on a named decision
                self.designs.space.parts[index].fill(value, filling)
                lots = filling.lots
        return tuple(sum(lot.quantity * _unit(lot, name) for lot in lots) for name in self.totals)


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
