"""Any function of names."""

from dataclasses import dataclass, field
from typing import NamedTuple

from msrel.model.blocks import Block
from msrel.model.numbers import Amount


class Constant(NamedTuple):
    value: Amount


class Operand(NamedTuple):
    position: int  # in the formula's inputs


class Apply(NamedTuple):
    """One of `+ - * / ** < <= > >= == != neg min max abs floor ceil`, on the last values."""

    operator: str
    arity: int


@dataclass(frozen=True, slots=True)
class Formula(Block):
    """A function of distinct names, in postfix order so that nothing need recurse."""

    program: tuple[Constant | Operand | Apply, ...]
    text: str = field(default="", compare=False)

    @property
    def is_test(self) -> bool:
        """Whether it ends in a comparison, and so gives 1 or 0."""
        last = self.program[-1]
        return isinstance(last, Apply) and last.operator in ("<", "<=", ">", ">=", "==", "!=")
