"""The block diagram: every block is a function of its inputs."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple, TypeAlias

from msrel.model.errors import KeyPath
from msrel.model.numbers import Amount
from msrel.model.system_types import SystemType


@dataclass(frozen=True, slots=True)
class Block:
    """Every input of a block is in `inputs`, so that a walk need not know its kind."""

    inputs: tuple["Input", ...]
    path: KeyPath = field(default=(), compare=False, kw_only=True)


# A name is that of one element or one named block: counts and tables are already expanded.
Input: TypeAlias = str | Block


@dataclass(frozen=True, slots=True)
class Combination(Block):
    """A block whose inputs may come in any order. With none it is at the failed level."""

    kind: Literal["series", "parallel", "sum", "min", "max"]
    type: SystemType | None = None


@dataclass(frozen=True, slots=True)
class Bridge(Block):
    """Five inputs: the two in, the two out that they feed in turn, and the link."""

    type: SystemType | None = None


@dataclass(frozen=True, slots=True)
class ResourceLimited(Block):
    """The inputs are the supplies, then the units; `needs[unit][supply]` is what one takes."""

    needs: tuple[tuple[Amount, ...], ...]

    @property
    def supplies(self) -> tuple[Input, ...]:
        return self.inputs[: len(self.inputs) - len(self.needs)]

    @property
    def units(self) -> tuple[Input, ...]:
        return self.inputs[len(self.inputs) - len(self.needs) :]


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
