"""The reliability as a sum of disjoint products: one for each way through the decision diagram.

For a weighted k-out-of-n rule the diagram is Higashiyama's recursion in his best order, with only
the partial results that are used, and there is one product for each minimal path.
"""

import json
import re
from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import NamedTuple, NoReturn

from msrel.analysis.logic.diagrams import FALSE, TRUE
from msrel.analysis.logic.events import Event
from msrel.analysis.logic.wiring import Logic, logic_of, within_limits
from msrel.model import LimitError, Model, ModelError
from msrel.model.errors import Problem

MAX_FACTORS = 5_000_000

NOT = "~"


class Product(NamedTuple):
    """A factor is a name for the probability of up, or `~name` for that of down."""

    factors: list[str]
    probability: float

    def spelt(self, times: str) -> str:
        return times.join(map(_written, self.factors)) or "1"


class Formula(NamedTuple):
    file: str | None
    name: str | None
    products: list[Product]
    events: list[Event]  # those that it names
    availability: float
    unavailability: float

    @property
    def text(self) -> str:
        return " + ".join(product.spelt("*") for product in self.products) or "0"


def formula(model: Model, most_terms: int) -> Formula:
    """Raises `LimitError` if it has more than `most_terms` products."""
    with within_limits(model):
        logic = logic_of(model)
        count = logic.diagrams.count_paths(logic.root)
    diagrams = logic.diagrams
    inner = diagrams.under(logic.root)
    used = {logic.names[diagrams.variable[node]] for node in inner}
    events = {event.name: event for event in logic.events if event.name in used}
    for name in events:
        if name.startswith(NOT):
            message = f"`{name}` begins with {NOT}, which in a formula means 'down'; rename it"
            raise ModelError([Problem(model.locate(("elements", name)), message)])
    terms = f"{count:,} terms" if count < 10**15 else f"about {Decimal(count):.2e} terms"
    if _count_factors(logic, inner) > MAX_FACTORS:
        _refuse(model, f"{terms}, with more factors in all than the limit of {MAX_FACTORS:,};")
    if count > most_terms:
        _refuse(model, f"{terms}, and the limit is {most_terms:,}; give `--max-terms {count}`, or")
    return Formula(
        model.file,
        model.name,
        sorted(_products(logic, events), key=lambda product: len(product.factors)),
        list(events.values()),
        *(_chance(logic, inner, events, outcome) for outcome in (TRUE, FALSE)),
    )


def _count_factors(logic: Logic, inner: Sequence[int]) -> int:
    """In all the products; any number past the limit stands for more."""
    low, high = logic.diagrams.low, logic.diagrams.high
    products, factors = {FALSE: 0, TRUE: 1}, {FALSE: 0, TRUE: 0}
    for node in inner:
        products[node] = products[low[node]] + products[high[node]]
        factors[node] = factors[low[node]] + factors[high[node]] + products[node]
        if factors[node] > MAX_FACTORS:
            return factors[node]
    return factors[logic.root]


def _products(logic: Logic, events: dict[str, Event]) -> Iterator[Product]:
    diagrams = logic.diagrams
    factors: list[str] = []
    stack: list[tuple[int, int, tuple[str, ...], float]] = [(logic.root, 0, (), 1.0)]
    while stack:
        node, depth, last, probability = stack.pop()
        factors[depth:] = last
        if node == TRUE:
            yield Product(factors.copy(), probability)
        elif node != FALSE:
            name, _, up, down = events[logic.names[diagrams.variable[node]]]
            stack.append((diagrams.low[node], len(factors), (NOT + name,), probability * down))
            stack.append((diagrams.high[node], len(factors), (name,), probability * up))


def _chance(logic: Logic, inner: Sequence[int], events: dict[str, Event], outcome: int) -> float:
    diagrams = logic.diagrams
    chances = {FALSE: 0.0, TRUE: 0.0} | {outcome: 1.0}
    for node in inner:
        _, _, up, down = events[logic.names[diagrams.variable[node]]]
        chances[node] = down * chances[diagrams.low[node]] + up * chances[diagrams.high[node]]
    return min(chances[logic.root], 1.0)


def _written(factor: str) -> str:
    """A name that could be read as a number or as several names goes in quotes.

    >>> print(*map(_written, ["~pump.1", "~1", "feed pump"]))
    ~pump.1 ~"1" "feed pump"
    """
    name = factor.removeprefix(NOT)
    if re.fullmatch(r"[^\W\d][\w.]*", name):
        return factor
    return factor.removesuffix(name) + json.dumps(name, ensure_ascii=False)


def _refuse(model: Model, excess: str) -> NoReturn:
    message = (
        f"the formula has {excess} use `msrel evaluate` for its value, "
        "or `msrel structure` for the smallest paths and cuts"
    )
    raise LimitError([Problem(model.locate(("system",)), message)])
