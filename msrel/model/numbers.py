"""The numbers of a model, kept as the decimals that were typed."""

from fractions import Fraction
from typing import TypeAlias

# An int where whole, since those are the fastest. A float is only ever infinity.
Level: TypeAlias = int | Fraction | float

Amount: TypeAlias = int | Fraction
