"""A whole system, checked and with every name resolved."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from msrel.model.blocks import Input
from msrel.model.demand import Demand, Requirement
from msrel.model.errors import KeyPath, Position, Problem
from msrel.model.groups import AnyGroup
from msrel.model.laws import Law
from msrel.model.numbers import Amount
from msrel.model.plans import Change, Maintenance, Stage
from msrel.model.system_types import SYSTEM_TYPES, SystemType


class Element(NamedTuple):
    """One physical thing. Copies are elements of their own that share one `law` object."""

    name: str
    law: Law
    cost: Amount | None = None
    resources: tuple[tuple[str, Amount], ...] = ()
    description: str = ""
    installed: str | None = None  # the stage; None if it is there from the outset
    changes: tuple[Change, ...] = ()  # in order; the last may be its removal
    repair_cost: Amount | None = None

    def versions(self) -> Sequence["Element | Change"]:
        return (self, *self.changes)


def _nowhere(_: KeyPath) -> Position:
    return Position("<model>")


@dataclass(frozen=True, repr=False)
class Model:
    """What `msrel.load` returns. It holds only the elements and blocks that are in use.

    Every member of a symmetric group counts as in use, since it bears on the others' odds.
    """

    elements: Mapping[str, Element]
    system: Input
    blocks: Mapping[str, Input] = field(default_factory=dict)
    groups: tuple[AnyGroup, ...] = ()
    type: SystemType = SYSTEM_TYPES["flow"]
    demand: Demand | None = None
    mode_demands: Mapping[str, Demand] = field(default_factory=dict)  # of switches, not `demand`
    time: float | None = None
    period: float | None = None
    deficiency_price: float | None = None
    requirements: tuple[Requirement, ...] = ()
    stages: tuple[Stage, ...] = ()
    interest_rate: float = 0.0
    maintenance: Maintenance | None = None
    name: str | None = None
    description: str | None = None
    unit: str | None = None
    file: str | None = None
    warnings: tuple[Problem, ...] = field(default=(), compare=False)
    locate: Callable[[KeyPath], Position] = field(default=_nowhere, compare=False)

    def __repr__(self) -> str:
        return f"<Model {self.name or self.file or 'unnamed'}: {len(self.elements)} elements>"


def top_of(model: Model) -> Input:
    """The system, past any names of blocks."""
    item = model.system
    while isinstance(item, str) and item in model.blocks:
        item = model.blocks[item]
    return item
