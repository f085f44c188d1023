"""A design as a shopping list."""

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from msrel.formatters import numbers
from msrel.formatters.formats import Record
from msrel.formatters.layout import Column, Table, Text

if TYPE_CHECKING:
    from msrel.optimizer.shopping import ShoppingList, Stage

_PURCHASES = (
    Column("Stage", numeric=False),
    Column("Quantity"),
    Column("Version", numeric=False),
    Column("Unit price"),
    Column("Cost"),
)
_CHOICES = tuple(Column(title, numeric=False) for title in ("Decision", "Value", "For"))
_UNPRICED_COLUMNS = 3


def shopping_tables(design: "ShoppingList", whole_cost: float | None) -> Iterator[Table]:
    if design.stages:
        yield _purchases(design, whole_cost)
    if design.choices:
        width = len(_CHOICES) - (not _has_copies(design))
        rows = [(each.at, _written(each.value), ", ".join(each.of)) for each in design.choices]
        yield Table("Decisions", _CHOICES[:width], [row[:width] for row in rows])


def _has_copies(design: "ShoppingList") -> bool:
    return any(choice.of for choice in design.choices)


def _purchases(design: "ShoppingList", whole_cost: float | None) -> Table:
    rows = [row for stage in design.stages for row in _stage_rows(stage)]
    costs = [each.cost for stage in design.stages for each in stage.items if each.cost is not None]
    if not costs or whole_cost is None:
        unpriced = [row[:_UNPRICED_COLUMNS] for row in rows]
        return Table("Shopping list", _PURCHASES[:_UNPRICED_COLUMNS], unpriced)
    if not math.isclose(bought := math.fsum(costs), whole_cost):
        rows.append(
            (
                "Other" if whole_cost > bought else "Paid later",
                "",
                "",
                "",
                _price(whole_cost - bought),
            )
        )
    return Table("Shopping list", _PURCHASES, [*rows, ("Total", "", "", "", _price(whole_cost))])


def _stage_rows(stage: "Stage") -> Iterator[tuple[str | Text, ...]]:
    if not stage.items:
        yield stage.stage, "0", Text("nothing", "faint"), "", ""
    for index, each in enumerate(stage.items):
        prices = _price(each.unit_cost), _price(each.cost)
        yield "" if index else stage.stage, str(each.quantity), each.item, *prices


def _price(amount: float | None) -> str:
    return "" if amount is None else numbers.number(amount, 10)


def in_one_line(design: "ShoppingList") -> str:
    """Such as `2 x small + 1 x large | 1 x filter; wall = high`."""
    stages = " | ".join(
        " + ".join(f"{each.quantity} x {each.item}" for each in stage.items) or "-"
        for stage in design.stages
    )
    choices = [
        f"{each.at} = {_written(each.value)}" + (f" for {', '.join(each.of)}" if each.of else "")
        for each in design.choices
    ]
    return "; ".join(filter(None, [stages, *choices]))


def shopping_rows(design: "ShoppingList", shared: Record) -> Iterator[Record]:
    """For CSV: a row for each purchase and each other decision, all with the same columns.

    `of` comes after the shared cells, since only some designs have it.
    """
    own = ("decision", "quantity", "value", "unit_cost", "cost")
    blank = {**dict.fromkeys(own), **shared} | ({"of": None} if _has_copies(design) else {})
    for stage in design.stages:
        if not stage.items:
            yield blank | {"decision": stage.stage, "quantity": 0}
        for each in stage.items:
            cells = stage.stage, each.quantity, each.item, each.unit_cost, each.cost
            yield blank | dict(zip(own, cells, strict=True))
    for choice in design.choices:
        at, value, _ = choice
        is_number = isinstance(value, int | float)
        row = blank | {"decision": at, "value": value if is_number else _written(value)}
        yield row | ({"of": ", ".join(choice.of)} if choice.of else {})


def _written(value: Any) -> str:
    """Much as it would be typed in a model."""
    match value:
        case None:
            return "none"
        case dict():
            return "{" + ", ".join(f"{key}: {_written(each)}" for key, each in value.items()) + "}"
        case list() | tuple():
            return "[" + ", ".join(map(_written, value)) + "]"
        case float():
            return numbers.typed(value)
    return str(value)
