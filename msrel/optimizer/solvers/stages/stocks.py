"""A stage that is one list of copies from the catalog, each with decisions of its own.

A kind is a catalog entry with those decisions made, and an option is a row of counts of the kinds.
In one phase of a plan most kinds are alike, so few distributions serve very many options.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import chain, pairwise
from typing import Any

import numpy as np

from msrel.engine.measures import demand_of
from msrel.loader.decisions.catalog import Item
from msrel.loader.decisions.designs import elements_of
from msrel.loader.decisions.kinds.picks import Picks
from msrel.loader.decisions.space import Value
from msrel.model import LimitError, Model, ModelError
from msrel.model.laws import Dependent
from msrel.model.open import OpenModel
from msrel.optimizer.effort import UnsuitedError
from msrel.optimizer.solvers.stages.options import (
    Options,
    Spread,
    model_of,
    modes_of,
    operator_of,
    prices_of,
    terms_of,
)
from msrel.optimizer.solvers.stages.picked import is_one_list, pool_of
from msrel.optimizer.solvers.stages.pools import pooled
from msrel.ugf.levels import Array, levels_of
from msrel.ugf.terms import Terms

_MOST_KINDS = 400
_MOST_COPIES = 100  # counts are held in bytes


def stock_of(stage: Model, whole: bool, each_time: Callable[[], None]) -> "Stock | None":
    """None for a stage of any other kind. Unless `whole`, levels past the demand may merge."""
    if not isinstance(stage, OpenModel) or not is_one_list(stage):
        return None
    parts = stage.designs.space.parts
    lists = [each for each in parts if isinstance(each, Picks) and each.mix and not each.ordered]
    options = [option for each in lists for option in each.options]
    if len(lists) < len(parts) or any(type(each) is not Item or each.prices for each in options):
        return None
    if sum(each.count() for each in options) > _MOST_KINDS:
        return None
    if not 0 < sum(each.most for each in lists) <= _MOST_COPIES:
        return None
    try:
        return Stock(stage, lists, whole, each_time)
    except (UnsuitedError, ModelError):
        return None


class Stock:
    """`spans` has the columns of the kinds that each of `lists` offers."""

    def __init__(
        self, stage: OpenModel, lists: list[Picks], whole: bool, each_time: Callable[[], None]
    ) -> None:
        self.lists, self._stage, self._whole = lists, stage, whole
        self._kinds: list[Value] = []
        self._prices: list[dict[str, Fraction]] = []
        self._parts: dict[str, dict[object, tuple[Terms, list[int]]]] = {}
        self._invalid: list[tuple[int, Value]] = []
        edges = [0]
        for at, picks in enumerate(lists):
            for index, option in enumerate(picks.options):
                for inner in option.values():
                    each_time()
                    self._try(at, (index, inner))
            edges.append(len(self._kinds))
        self.spans = [slice(*each) for each in pairwise(edges)]
        if any(span.start == span.stop for span in self.spans):
            raise UnsuitedError
        self.width = len(self._kinds)
        bare = model_of(stage.designs, ((),) * len(lists))
        self._has_others, self._bare_price = bool(bare.elements), prices_of(bare)
        self._bare = {mode: terms_of(each) for mode, each in modes_of(bare).items()}

    def _try(self, at: int, kind: Value) -> None:
        value = tuple((kind,) if index == at else () for index in range(len(self.lists)))
        try:
            design = self._stage.designs.build(value)
        except LimitError:
            raise
        except ModelError:
            self._invalid.append((at, kind))
            return
        model, names = design.model, list(chain(*elements_of(design)))
        inputs = pool_of(model).inputs
        is_plain = len(inputs) == len(model.elements) and set(inputs) == set(model.elements)
        if len(names) != 1 or not is_plain or model.groups:
            raise UnsuitedError
        [name], self._modes = names, modes_of(model)
        for mode, each in self._modes.items():
            if any(isinstance(element.law, Dependent) for element in each.elements.values()):
                raise UnsuitedError
            terms = terms_of(replace(each, system=name))
            levels = terms.levels
            key = *levels.ticks.tolist(), levels.scale, terms.probabilities.tobytes()
            self._parts.setdefault(mode, {}).setdefault(key, (terms, []))[1].append(
                len(self._kinds)
            )
        self._kinds.append(kind)
        self._prices.append(prices_of(replace(model, elements={name: model.elements[name]})))

    def count(self) -> int:
        return math.prod(
            sum(
                math.comb(span.stop - span.start + size - 1, size)
                for size in range(picks.least, picks.most + 1)
            )
            for picks, span in zip(self.lists, self.spans, strict=True)
        )

    def every(self) -> Array:
        counts = np.zeros((1, 0), dtype=np.int8)
        for picks, span in zip(self.lists, self.spans, strict=True):
            own = _all_counts(span.stop - span.start, picks.least, picks.most)
            counts = np.hstack([counts.repeat(len(own), axis=0), np.tile(own, (len(counts), 1))])
        return counts

    def allows(self, counts: Array) -> Array:
        allowed: Array = counts.min(axis=1) >= 0
        for picks, span in zip(self.lists, self.spans, strict=True):
            sizes = counts[:, span].sum(axis=1)
            allowed &= (picks.least <= sizes) & (sizes <= picks.most)
        return allowed

    def value(self, counts: Array) -> Value:
        kinds, copies = self._kinds, counts.tolist()
        return tuple(
            tuple(sorted(kinds[at] for at in range(self.width)[span] for _ in range(copies[at])))
            for span in self.spans
        )

    def options(self, counts: Array) -> Options:
        """Raises UnsuitedError if the levels are too many or inexact."""
        spreads, rows = {}, {}
        bare = ~counts.any(axis=1) | self._has_others  # an empty list is as the engine says
        for mode, model in self._modes.items():
            parts, alike = zip(*self._parts[mode].values(), strict=True)
            merged = [counts[:, each].sum(axis=1, dtype=np.int8) for each in alike]
            distinct, rows[mode] = distinct_rows(np.column_stack([bare, *merged]))
            top = None if self._whole else levels_of(demand_of(model).levels)
            operator = operator_of(pool_of(model), model)
            found = pooled(operator, [self._bare[mode], *parts], distinct.astype(np.intp), top)
            if found is None:
                raise UnsuitedError
            spreads[mode] = Spread(found[0], list(found[1]))
        uses = np.column_stack([np.ones_like(counts[:, 0]), counts])
        first, prices = self.value(counts[0]), [self._bare_price, *self._prices]
        invalid = [
            (*first[:at], (kind,) * max(self.lists[at].least, 1), *first[at + 1 :])
            for at, kind in self._invalid
        ]
        return Options(_Values(self, counts), uses, prices, spreads, invalid, rows)


class _Values(Sequence[Value]):
    """Each is made only when it is asked for."""

    def __init__(self, stock: Stock, counts: Array) -> None:
        self._stock, self._counts = stock, counts

    def __len__(self) -> int:
        return len(self._counts)

    def __getitem__(self, index: Any) -> Any:
        return self._stock.value(self._counts[index])


def distinct_rows(counts: Array) -> tuple[Array, Array]:
    """Of an array of bytes; and which of them each row is."""
    packed = np.ascontiguousarray(counts).view(f"V{counts.shape[1]}").ravel()
    _, firsts, which = np.unique(packed, return_index=True, return_inverse=True)
    return counts[firsts], which


def _all_counts(kinds: int, least: int, most: int) -> Array:
    """Each row gains a copy of its last kind or of a later one."""
    layers, last = [np.zeros((1, kinds), dtype=np.int8)], np.zeros(1, dtype=np.intp)
    for _ in range(most):
        parents, last = np.less_equal.outer(last, np.arange(kinds)).nonzero()
        layers.append(layers[-1][parents])
        layers[-1][np.arange(len(last)), last] += 1
    return np.concatenate(layers[least:])
