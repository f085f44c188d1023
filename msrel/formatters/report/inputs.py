"""The tables of what the model says: its elements, groups and the settings of its blocks."""

from collections.abc import Iterator

from msrel.formatters import numbers
from msrel.formatters.layout import Column
from msrel.formatters.report import legend, markup, wording
from msrel.formatters.report.marks import Marks
from msrel.formatters.report.markup import Cell, Markup
from msrel.model.blocks import Block
from msrel.model.groups import AnyGroup, Group, Protection, SubsetGroup
from msrel.model.system import Element, Model


def inputs(model: Model, marks: Marks) -> Iterator[str]:
    yield _elements(model, marks)
    rows = [row for group in model.groups for row in _group_rows(group, marks)]
    yield markup.table("Common causes", markup.words("Mark", "Name", "Law", "Members"), rows)
    columns = markup.words("Block", "Setting", "Values")
    yield markup.table("Settings of blocks", columns, list(_settings(model)))


def _elements(model: Model, marks: Marks) -> str:
    columns = [
        *markup.words("Element"),
        Column("Count"),
        *markup.words("Law", "Groups"),
        Column("Cost each"),
        *markup.words("Resources", "Description"),
    ]
    rows: list[list[Cell]] = []
    for item in marks.items(list(model.elements)):
        element = model.elements[str(item.first)]
        badges = legend.badges(marks.of_element.get(element.name, ()))
        rows.append(
            [
                item.label,
                f"{item.copies:,}",
                "; ".join([wording.law(element.law), *_plan(element)]),
                Markup(badges) if badges else "",
                "" if element.cost is None else wording.value(element.cost),
                wording.value(dict(element.resources)) if element.resources else "",
                element.description,
            ]
        )
    used = [index for index in range(len(columns)) if any(row[index] for row in rows)]
    title = numbers.counted(len(model.elements), "element")
    return markup.table(title, [columns[i] for i in used], [[r[i] for i in used] for r in rows])


def _plan(element: Element) -> Iterator[str]:
    if element.installed is not None:
        yield f"installed at stage {element.installed}"
    for stage, law, cost, _ in element.changes:
        price = "" if cost is None else f", at a cost of {wording.value(cost)}"
        yield f"from stage {stage}{price}: {wording.law(law) if law else 'removed'}"
    if element.repair_cost is not None:
        yield f"a minimal repair costs {wording.value(element.repair_cost)}"


def _group_rows(group: AnyGroup, marks: Marks) -> Iterator[list[Cell]]:
    def row(part: AnyGroup | Protection, law: str) -> list[Cell]:
        name, members = part.name, part.members
        law += "" if part.cost is None else f"; cost {wording.value(part.cost)}"
        labels = [
            f"{item.label} (\N{MULTIPLICATION SIGN}{item.copies})"
            if item.copies > 1
            else item.label
            for item in marks.items(members)
        ]
        return [Markup(legend.badges([marks.of_cause[name]])), name, law, wording.listed(labels)]

    if isinstance(group, Group):
        yield row(group, f"strikes all members; {wording.event(group.cause)}")
        for each in group.protections:
            yield row(each, f"protection; gives way with {wording.event(each.gives_way)}")
    elif isinstance(group, SubsetGroup):
        sizes = [f"each set of {k}: {wording.event(q)}" for k, q in enumerate(group.subsets, 1)]
        yield row(group, wording.listed(sizes, between="; "))
    else:
        yield row(group, f"{group.model} {wording.value(group.factors)}")


def _settings(model: Model) -> Iterator[list[str]]:
    waiting = [model.system, *model.blocks.values()][::-1]
    seen = set()  # copies share their path
    while waiting:
        if isinstance(block := waiting.pop(), Block) and (block.path, type(block)) not in seen:
            seen.add((block.path, type(block)))
            waiting += block.inputs[::-1]
            for key, values in wording.settings(block).items():
                yield [".".join(map(str, block.path)), key, values]
