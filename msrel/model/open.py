"""A model with decisions still to be made."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from msrel.model.errors import KeyPath, ModelError, Problem
from msrel.model.system import Model


class Objective(NamedTuple):
    measure: str  # any that a requirement may be on
    maximize: bool
    path: KeyPath = ()


_SETTLED = ("requirements", "name", "description", "unit", "file", "warnings", "locate")
_OPEN = frozenset(Model.__dataclass_fields__) - {*_SETTLED}


@dataclass(frozen=True, repr=False, eq=False, kw_only=True)
class OpenModel(Model):
    """It has no one diagram, so whatever asks for it is told to optimise first."""

    designs: Any = field(compare=False)  # the loader's `Designs`
    objective: Objective
    first_decision: KeyPath

    __eq__ = object.__eq__
    __hash__ = object.__hash__

    def __getattribute__(self, name: str) -> Any:
        if name in _OPEN:
            message = (
                "this is still to be decided; run `msrel optimize` on the model, "
                "and add `--save FILE` to get the best design as a plain one"
            )
            raise ModelError([Problem(self.locate(self.first_decision), message)])
        return super().__getattribute__(name)

    def __repr__(self) -> str:
        return f"<Model {self.name or self.file or 'unnamed'}: with open decisions>"
