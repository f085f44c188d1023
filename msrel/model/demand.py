"""What a system must deliver, and the limits on its figures."""

from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from msrel.model.errors import KeyPath
from msrel.model.numbers import Level

Comparison: TypeAlias = Literal["at_least", "above", "at_most", "below"]


@dataclass(frozen=True, slots=True)
class Demand:
    """Distinct ascending levels, with probabilities that sum to 1."""

    comparison: Comparison
    levels: tuple[Level, ...]
    probabilities: tuple[float, ...]


@dataclass(frozen=True, slots=True)
class Requirement:
    """One limit on a figure of the result or on a resource; a range is two requirements."""

    measure: str
    sense: Literal["at_least", "at_most"]
    limit: Level
    path: KeyPath = field(default=(), compare=False)
