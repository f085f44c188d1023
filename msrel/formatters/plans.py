"""The stages of a plan, and the actions of a life with maintenance."""

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING, NamedTuple

from msrel.formatters import numbers
from msrel.formatters.figures import headline, with_unit
from msrel.formatters.layout import Column, Part, Table, Text
from msrel.model.system import Model

if TYPE_CHECKING:
    from msrel.engine.result import Life, Result

_BY_STAGE = ("availability", "mean_performance", "deficiency", "cost", "deficiency_cost")
_WORKS = tuple(Column(each, numeric=False) for each in ("Stage", "Work", "Elements"))
_ACTIONS = (
    Column("Time"),
    Column("Action", numeric=False),
    *map(Column, ("Cost", "Availability before", "After")),
)
_MOST_NAMES = 12


class Outline(NamedTuple):
    """What is shown of a plan beside its result."""

    starts: Mapping[str, float]
    works: list[tuple[str, str, str]]
    has_dips: bool

    @classmethod
    def of(cls, model: Model) -> "Outline":
        starts = {stage.name: float(stage.start) for stage in model.stages}
        has_dips = bool(model.maintenance and model.maintenance.allow_dips)
        return cls(starts, list(_works(model)) if starts else [], has_dips)


def _works(model: Model) -> Iterator[tuple[str, str, str]]:
    names: dict[tuple[str | None, str], list[str]] = {}
    for name, element in model.elements.items():
        names.setdefault((element.installed, "install"), []).append(name)
        for change in element.changes:
            names.setdefault((change.stage, "change" if change.law else "remove"), []).append(name)
    for stage in model.stages:
        for work in ("install", "change", "remove"):
            if found := list(dict.fromkeys(names.get((stage.name, work), ()))):
                more = f" and {len(found) - _MOST_NAMES:,} more" * (len(found) > _MOST_NAMES)
                yield stage.name, work, ", ".join(found[:_MOST_NAMES]) + more


def plan_parts(result: "Result", outline: Outline) -> Iterator[Part]:
    """Nothing for a model without a plan."""
    if result.stages:
        yield _stages_table(result, outline.starts)
    if outline.works:
        yield Table("Plan", _WORKS, outline.works)
    if result.maintenance:
        yield from _life_parts(result.maintenance, outline.has_dips)


def _stages_table(result: "Result", starts: Mapping[str, float]) -> Table:
    stages = result.stages.values()
    lines = [
        line for line in map(headline, _BY_STAGE) if any(line.value(s) is not None for s in stages)
    ]
    columns = [Column("Stage", numeric=False), Column("Start")]
    columns += [Column(with_unit(line.label, line.unit_in(result))) for line in lines]
    rows = []
    for name, stage in result.stages.items():
        rows.append([name, numbers.typed(starts[name]), *(line.text(stage) for line in lines)])
        if any(bounds := [line.bounds(stage) for line in lines]):
            rows.append(["", "", *(text and f"[{text}]" for text in bounds)])
    note = (
        "Costs are present values. Every other figure of the whole is at its worst stage, and"
        f" tables by level are of stage {result.worst_stage}, the least available."
    )
    return Table("By stage", columns, rows, note)


def _life_parts(life: "Life", has_dips: bool) -> Iterator[Part]:
    rows = [
        (
            numbers.typed(each.time),
            each.action,
            "" if each.cost is None else numbers.number(each.cost),
            *(numbers.number(side) for side in (each.before, each.after)),
        )
        for each in life.actions
    ]
    yield Table("Maintenance", _ACTIONS, rows) if rows else Text("No action is taken.")
    notes = [f"The figures are those at time {numbers.typed(life.least_at)}, the least available."]
    if has_dips:
        notes.append("The dips below the threshold that call for an action are not counted.")
    for what, cost in (("Actions", life.action_cost), ("Minimal repairs", life.repair_cost)):
        if cost is not None:
            notes.append(f"{what} cost {numbers.number(cost)}.")
    if life.unmet_demand is not None:
        unmet = numbers.number(life.unmet_demand)
        notes.append(f"The deficiency that is paid for comes to {unmet} over the life.")
    yield Text(" ".join(notes), "caution" if has_dips else "faint")
