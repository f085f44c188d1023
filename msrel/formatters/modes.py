"""The two modes of a system of switches, side by side."""

from typing import TYPE_CHECKING

from msrel.formatters import numbers
from msrel.formatters.figures import HEADLINES, with_unit
from msrel.formatters.layout import Column, Table

if TYPE_CHECKING:
    from msrel.engine.result import Result


def modes_table(result: "Result") -> Table:
    modes = result.modes.values()
    rows = []
    for line in HEADLINES:
        values = [line.value(mode) for mode in modes]
        if line.key == "cost" or all(value is None for value in values):
            continue
        label = with_unit(line.label, result.unit if line.unit == "{}" else None)
        cells = [numbers.UNDEFINED if line.value(m) is None else line.text(m) for m in modes]
        rows.append([label, *cells])
        if any(bounds := [line.bounds(mode) for mode in modes]):
            rows.append(["", *(text and f"[{text}]" for text in bounds)])
    columns = [Column("Figure", numeric=False), *(Column(m.capitalize()) for m in result.modes)]
    return Table("By mode", columns, rows, "The availability of the whole is the mean of the two.")
