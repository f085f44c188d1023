"""The u-function as programs see it."""

import math
import numbers
from collections.abc import Callable, Iterator, Mapping, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any, NamedTuple, overload

import numpy as np

from msrel.display import Shown
from msrel.ugf.budget import Budget
from msrel.ugf.levels import Array, Levels, Number, levels_of
from msrel.ugf.operators import SUM
from msrel.ugf.terms import Terms, compose, relabel


class Term(NamedTuple):
    performance: float
    probability: float


class Distribution(Sequence[Term], Shown):
    """An immutable distribution of performance: its terms in ascending order, none impossible.

    A float level is taken as the decimal it prints as, so sums are exact.

    >>> pump = Distribution({0: 0.5, 0.1: 0.5})
    >>> pump + Distribution({0.7: 1})
    Distribution({0.7: 0.5, 0.8: 0.5})
    >>> pump.compose(pump, min)
    Distribution({0: 0.75, 0.1: 0.25})
    """

    __slots__ = ("_floats", "_terms")

    def __init__(self, terms: Mapping[Any, Any]) -> None:
        probabilities = np.array([float(value) for value in terms.values()])
        if not ((probabilities >= 0).all() and abs(probabilities.sum() - 1) <= 1e-9):
            raise ValueError("probabilities must be 0 or more and sum to 1")
        self._hold(relabel(probabilities, levels_of([_typed(level) for level in terms])))

    @classmethod
    def _of(cls, terms: Terms) -> "Distribution":
        distribution = cls.__new__(cls)
        distribution._hold(terms)
        return distribution

    def _hold(self, terms: Terms) -> None:
        possible = terms.probabilities > 0
        self._terms = Terms(terms.levels.take(possible), terms.probabilities[possible])
        self._floats = self._terms.levels.floats()
        self._floats.flags.writeable = self._terms.probabilities.flags.writeable = False

    @property
    def levels(self) -> Array:
        return self._floats

    @property
    def probabilities(self) -> Array:
        return self._terms.probabilities

    def mean(self) -> float:
        with np.errstate(invalid="ignore", over="ignore"):
            return float(self.levels @ self.probabilities)

    def compose(self, other: "Distribution", function: Callable[[Any, Any], Any]) -> "Distribution":
        """The distribution of `function(x, y)`, for independent x from this and y from `other`.

        The function is given ints and fractions, where the levels are exact.
        """

        def apply(left: Levels, right: Levels) -> Levels:
            values = map(function, left.numbers(), right.numbers())
            return levels_of([_computed(value) for value in values])

        return self._of(compose(self._terms, other._terms, apply, Budget()))

    def __add__(self, other: "Distribution") -> "Distribution":
        if not isinstance(other, Distribution):
            return NotImplemented
        return self._of(SUM.of_terms(self._terms, other._terms, Budget()))

    def __len__(self) -> int:
        return self.levels.size

    @overload
    def __getitem__(self, index: int) -> Term: ...
    @overload
    def __getitem__(self, index: slice) -> list[Term]: ...
    def __getitem__(self, index: int | slice) -> Term | list[Term]:
        levels, probabilities = self.levels[index].tolist(), self.probabilities[index].tolist()
        if isinstance(index, slice):
            return list(map(Term, levels, probabilities))
        return Term(levels, probabilities)

    def __iter__(self) -> Iterator[Term]:
        return iter(self[:])

    def __eq__(self, other: object) -> bool:
        return self[:] == other[:] if isinstance(other, Distribution) else NotImplemented

    def __hash__(self) -> int:
        return hash(tuple(self))

    def __repr__(self) -> str:
        shown = [f"{level:.15g}: {probability:.15g}" for level, probability in self[:12]]
        more = f", ... {len(self) - 12} more" if len(self) > 12 else ""
        return f"Distribution({{{', '.join(shown)}{more}}})"


def distribution_of(terms: Terms) -> Distribution:
    """The public form of one row of terms."""
    return Distribution._of(terms)


def _typed(level: Any) -> Number:
    number = _computed(level)
    return Fraction(repr(number)) if type(number) is float and math.isfinite(number) else number


def _computed(value: Any) -> Number:
    if isinstance(value, numbers.Integral | np.bool_):
        return int(value)
    if isinstance(value, Fraction) or (isinstance(value, Decimal) and value.is_finite()):
        return Fraction(value)
    if not isinstance(value, numbers.Real | Decimal) or math.isnan(value):
        raise ValueError(f"a level must be a number, not {value!r}")
    return float(value)
