"""Ways to share out things of which some are alike. A stock has the number of each kind."""

import math
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import accumulate
from typing import NamedTuple, TypeAlias

from msrel.loader.decisions.space import sequences

Stock: TypeAlias = tuple[int, ...]

_MOST_STEPS = 500_000


class Sizes(NamedTuple):
    """How many things one share may have."""

    least: int
    most: int

    def fit(self, things: int, shares: int, exactly: bool) -> bool:
        """Whether the things make that many shares, or else at most that many."""
        if not exactly:
            shares = min(shares, math.ceil(things / self.most))
        return shares * self.least <= things <= shares * self.most


def shares_of(stock: Stock, sizes: Sequence[int]) -> Iterator[Stock]:
    """Each part of the stock that has one of the sizes."""
    later = [sum(stock) - upto for upto in accumulate(stock)]

    def amounts(size: int, taken: Sequence[int]) -> Iterable[int] | None:
        if (kind := len(taken)) == len(stock):
            return None
        wanted = size - sum(taken)
        return range(min(stock[kind], wanted), max(wanted - later[kind], 0) - 1, -1)

    return (share for size in sizes for share in sequences(partial(amounts, size)))


def splits(stock: Stock, shares: int, sizes: Sizes, distinct: bool) -> Iterator[tuple[Stock, ...]]:
    """Into that many distinct shares, or else into at most that many, in no order."""

    def following(made: Sequence[Stock]) -> Iterable[Stock] | None:
        left = tuple(have - sum(taken) for have, *taken in zip(stock, *made, strict=True))
        things, after = sum(left), shares - len(made) - 1
        if after < 0 or not (things or distinct):
            return None
        allowed = range(min(sizes.most, things), sizes.least - 1, -1)
        fitting = [size for size in allowed if sizes.fit(things - size, after, distinct)]
        if distinct:
            return shares_of(left, fitting)
        # The shares descend, so each has some of the first kind that is left.
        first = tuple(int(n > 0 and not any(left[:kind])) for kind, n in enumerate(left))
        others = shares_of(_plus(left, first, -1), [size - 1 for size in fitting])
        found = (_plus(share, first, 1) for share in others)
        last = made[-1] if made else stock  # `made` changes while the shares are listed
        return (share for share in found if share <= last)

    return sequences(following)


def _plus(stock: Stock, other: Stock, sign: int) -> Stock:
    return tuple([a + sign * b for a, b in zip(stock, other, strict=True)])


class TooManyError(Exception):
    """There are too many ways even to count them."""


class Tally:
    """Counts without listing. Which kind has which number is immaterial, so stocks are sorted."""

    def __init__(self) -> None:
        self._steps = 0
        self._takes: dict[tuple[Stock, int], Counter[tuple[Stock, Stock]]] = {}
        self._networks: dict[Stock, int] = {(): 1, (1,): 1}

    def in_places(self, stock: Stock, sizes: Sizes, ways: Sequence[Callable[[int], int]]) -> int:
        """`ways` says, for each place, in how many ways it can hold so many things."""
        layer = Counter({_sorted(stock): 1})
        for each in ways:
            layer = self._after(layer, 1, sizes, each)
        return layer[()]

    def in_groups(self, stock: Stock, groups: int, sizes: Sizes, ways: int) -> int:
        """By Newton's identities, which count once a group that occurs several times."""
        layers = [Counter({_sorted(stock): 1})]
        for number in range(1, groups + 1):
            total = Counter[Stock]()
            for times in range(1, min(number, max(stock)) + 1):
                total.update(self._after(layers[-times], times, sizes, lambda _: ways))
            layers.append(Counter({left: n // number for left, n in total.items()}))
        return sum(layer[()] for layer in layers)

    def networks(self, stock: Stock) -> int:
        """Series-parallel ones. Half of them are in series at the top (MacMahon)."""
        stock = _sorted(stock)
        if stock not in self._networks:
            total = sum(
                n * sum(share) * ((self.networks(share) + 1) // 2) * self.networks(left)
                for times in range(1, max(stock) + 1)
                for (share, left), n in self._taken(stock, times).items()
                if share and share != stock
            )
            self._networks[stock] = 2 * total // sum(stock)
        return self._networks[stock]

    def _after(
        self, layer: Counter[Stock], times: int, sizes: Sizes, ways: Callable[[int], int]
    ) -> Counter[Stock]:
        after = Counter[Stock]()
        for stock, before in layer.items():
            for (share, left), n in self._taken(stock, times).items():
                if sizes.least <= (size := sum(share)) <= sizes.most:
                    after[left] += before * n * ways(size)
        return after

    def _taken(self, stock: Stock, times: int) -> Counter[tuple[Stock, Stock]]:
        """The ways to take one share so many times over, by the share and what is left."""
        if (stock, times) not in self._takes:
            found = Counter[tuple[Stock, Stock]]({((), ()): 1})
            for have in stock:
                self._spend(len(found) * (have // times + 1) * (4 + len(stock) // 4))
                earlier, found = found, Counter()
                for (share, left), n in earlier.items():
                    for take in range(have // times + 1):
                        found[_sorted((*share, take)), _sorted((*left, have - take * times))] += n
            self._takes[stock, times] = found
        self._spend(len(self._takes[stock, times]))
        return self._takes[stock, times]

    def _spend(self, steps: int) -> None:
        self._steps += steps
        if self._steps > _MOST_STEPS:
            raise TooManyError


def _sorted(stock: Iterable[int]) -> Stock:
    return tuple(sorted(filter(None, stock)))
