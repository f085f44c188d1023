"""How a file without mistakes is reported by `validate`."""

from typing import NamedTuple

from msrel.formatters.formats import Record, View
from msrel.formatters.layout import Page
from msrel.formatters.numbers import counted
from msrel.model.open import OpenModel
from msrel.model.system import Model


class Validation(NamedTuple):
    file: str | None
    name: str | None
    elements: int | None  # None while there are open decisions
    warnings: list[str]

    @classmethod
    def of(cls, model: Model) -> "Validation":
        elements = None if isinstance(model, OpenModel) else len(model.elements)
        return cls(model.file, model.name, elements, list(map(str, model.warnings)))


def _page(done: Validation) -> Page:
    warnings = f", {counted(len(done.warnings), 'warning')}" if done.warnings else ""
    size = "a design problem" if done.elements is None else counted(done.elements, "element")
    return Page(f"{done.file}: valid ({size}{warnings})")


def _record(done: Validation) -> Record:
    return {"file": done.file, "name": done.name, "valid": True, "warnings": done.warnings}


VALIDATION_VIEW = View[Validation](
    _page, _record, lambda done: [_record(done)], columns=("file", "name", "valid", "warnings")
)
