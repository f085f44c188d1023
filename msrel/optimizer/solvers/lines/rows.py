"""`order` and `place` alike: a row of positions, each of which takes a share of the things.

A share is a number whose digits say how many things of each kind it has, so shares add up.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, cycle, islice
from operator import mul
from random import Random

import numpy as np

from msrel.loader.decisions.kinds.order import Order
from msrel.loader.decisions.kinds.place import Placing
from msrel.loader.decisions.multisets import Sizes, Stock
from msrel.loader.decisions.space import Space, Value
from msrel.ugf.levels import Array

Kinds = Sequence[Sequence[int]]  # for each position, the kind of each thing there

_MOST_DIGITS = 62
_MOST = 100  # things, and positions


@dataclass(frozen=True)
class Row:
    """Positions with the same entry in `templates` make the same of the same things."""

    stock: Stock
    sizes: Sizes
    templates: Sequence[int]
    is_order: bool

    @property
    def length(self) -> int:
        return len(self.templates)

    @property
    def spare(self) -> int:
        """How many of the things go unused."""
        return sum(self.stock) - self.length if self.is_order else 0

    @cached_property
    def things(self) -> Array:
        """The kind of each."""
        return np.arange(len(self.stock)).repeat(self.stock)

    @cached_property
    def units(self) -> Array:
        """For each kind, the share that is one of it."""
        return np.array([*accumulate((n + 1 for n in self.stock[:-1]), mul, initial=1)])

    @property
    def whole(self) -> int:
        return int(self.units @ self.stock)

    def counts(self, shares: Array) -> Array:
        """[share, kind]"""
        counts: Array = shares[:, None] // self.units % (np.array(self.stock) + 1)
        return counts

    def kinds(self, shares: Array) -> Kinds:
        return [np.arange(len(each)).repeat(each).tolist() for each in self.counts(shares)]

    def shares(self, sizes: Sizes, most_shares: int) -> Array | None:
        """Those of these sizes, ascending; None if there are too many."""
        shares = held = np.zeros(1, dtype=np.int64)
        later = sum(self.stock)
        for unit, have in zip(self.units, self.stock, strict=True):
            more, later = np.arange(min(have, sizes.most) + 1)[:, None], later - have
            shares, held = (more * unit + shares).ravel(), (more + held).ravel()
            fits = (held <= sizes.most) & (held + later >= sizes.least)
            shares, held = shares[fits], held[fits]
            if len(shares) > most_shares:
                return None
        return shares

    def dealt(self, random: Random) -> Array:
        """A position for each thing, as evenly as may be; for a spare one, that past the last."""
        count, order = len(self.things), random.sample(range(self.length), self.length)
        places = [*islice(cycle(order), count - self.spare), *[self.length] * self.spare]
        return np.array(random.sample(places, count))

    def value(self, kinds: Kinds) -> Value:
        """That of the decision."""
        picks = [tuple([(kind, ()) for kind in sorted(each)]) for each in kinds[: self.length]]
        return tuple([each[0] if self.is_order else (each, ()) for each in picks])


def row_of(decision: Space) -> Row | None:
    """None unless it has a set number of distinct positions, and no decisions in it."""
    if not isinstance(decision, Order | Placing):
        return None
    stock = decision.things.stock
    if any(getattr(each, "parts", ()) for each in decision.things.spaces):
        return None
    if sum(stock) > _MOST or decision.things.subsets >> _MOST_DIGITS:
        return None
    if isinstance(decision, Order):
        is_row = decision.together <= 1 and decision.least == decision.most
        return Row(stock, Sizes(1, 1), [0] * decision.most, is_order=True) if is_row else None
    holders = decision.holders
    if not decision.distinct or len(holders) > _MOST:
        return None
    if any(each.template.parts or each.vanishes for each in holders):
        return None
    first: dict[int, int] = {}
    templates = [first.setdefault(id(each), at) for at, each in enumerate(holders)]
    return Row(stock, decision.sizes, templates, is_order=False)
