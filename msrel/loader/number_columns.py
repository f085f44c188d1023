"""Columns of numbers, each of which stands for the decimal that its text spells."""

import numbers
import re
from collections.abc import Callable, Collection, Hashable, Iterator, Sequence
from operator import le, sub, truediv
from typing import Any, TypeVar

from msrel.loader.columns import Column, Doubt, are_all, many
from msrel.loader.decimals import exact, number_in, ratio_in
from msrel.model.laws import Chance
from msrel.model.numbers import Amount, Level

T = TypeVar("T")
_PLAIN_DECIMALS = re.compile(r"[0-9.]*")
# A float tells apart all decimals of up to 15 digits, and counts exactly up to this.
_DIGITS = 15
ONE = 10.0**_DIGITS
_ROUNDER = 2.0**52  # a sum with it has no room for a fraction


def read_exactly(column: Column) -> tuple[Column, Collection[Level]]:
    """The numbers, and those of them that differ."""
    if type(column[0]) is int and are_all(column, int):
        distinct = set(column)
        if max(map(abs, distinct)) < 10**_DIGITS:
            return column, distinct
    column, texts = _distinct_texts(column)
    joined = "".join(texts.values())
    are_whole = joined.isascii() and joined.isdigit() and max(map(len, texts.values())) < _DIGITS
    known = _parsed(texts, int if are_whole else number_in)
    return list(map(known.__getitem__, column)), known.values()


def _parsed(texts: dict[Hashable, str], parse: Callable[[str], T]) -> dict[Hashable, T]:
    try:
        return dict(zip(texts, map(parse, texts.values()), strict=True))
    except ValueError:
        raise Doubt from None


def _distinct_texts(column: Column) -> tuple[Column, dict[Hashable, str]]:
    """A label for each value, and the text of each distinct label."""
    kinds = set(map(type, column))
    if not all(issubclass(kind, str | numbers.Number) for kind in kinds):
        raise Doubt
    try:
        if kinds not in ({str}, {float}):  # equal numbers of two types may be written differently
            column = list(map(str, column))
        distinct = set(column)
        return column, dict(zip(distinct, map(str, distinct), strict=True))
    except ValueError:  # an integer too long to write
        raise Doubt from None


class Probabilities(Sequence[Amount]):
    """Exact, without a fraction for each. Raises Doubt unless all are between 0 and 1.

    Each is `tops[n] / bottoms[n]`, and `nearest[n]` is the float for it. If `are_short`, every
    bottom is ONE, and tops and bottoms are floats that hold whole numbers.
    """

    tops: Sequence[float]
    bottoms: Sequence[float]
    nearest: list[float]

    def __init__(self, column: Column) -> None:
        self.are_short = self._read_short(column)
        if not self.are_short:
            self._read_any(column)

    def _read_short(self, column: Column) -> bool:
        """A short decimal that rounds to a float is the one that the float is written as."""
        kinds = set(map(type, column))
        try:
            if kinds == {str}:
                is_short = max(map(len, column)) <= _DIGITS + 1
                if not (is_short and _PLAIN_DECIMALS.fullmatch("".join(column))):
                    return False
                column = list(map(float, column))
            elif not kinds <= {float, int}:
                return False
            self.tops = [value * ONE + _ROUNDER - _ROUNDER for value in column]
        except (ValueError, OverflowError):
            return False
        self.bottoms = [ONE] * len(column)
        self.nearest = [top / ONE for top in self.tops]
        return self.nearest == column and min(self.nearest) >= 0 and max(self.nearest) <= 1

    def _read_any(self, column: Column) -> None:
        column, texts = _distinct_texts(column)
        ratios = _parsed(texts, ratio_in)
        self.tops, self.bottoms = zip(*map(ratios.__getitem__, column), strict=True)
        if min(self.tops) < 0 or not all(map(le, self.tops, self.bottoms)):
            raise Doubt
        self.nearest = list(map(truediv, self.tops, self.bottoms))

    def __len__(self) -> int:
        return len(self.tops)

    def __getitem__(self, index: Any) -> Any:
        return exact(int(self.tops[index]), int(self.bottoms[index]))

    def __iter__(self) -> Iterator[Amount]:
        return map(exact, map(int, self.tops), map(int, self.bottoms))

    def chances(self, *, against: bool = False) -> list[Chance]:
        """Each side is rounded from the exact value. `against` gives the opposite events."""
        sides = self.nearest, map(truediv, map(sub, self.bottoms, self.tops), self.bottoms)
        return many(Chance, len(self), *(sides[::-1] if against else sides))
