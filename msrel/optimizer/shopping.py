"""A design as a list of what to buy for each stage, and of the other choices made."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from msrel.loader.decisions.designs import Design, Designs, elements_of
from msrel.loader.decisions.filling import Choice
from msrel.loader.decisions.kinds.picks import Picks
from msrel.loader.numbers import is_number, parse_number
from msrel.loader.tree import Tree, dotted
from msrel.model.errors import KeyPath
from msrel.ugf.levels import to_float


class Purchase(NamedTuple):
    item: str  # its name in the catalog
    quantity: int
    unit_cost: float | None
    cost: float | None
    elements: tuple[str, ...]  # the names of the copies in the design


class Stage(NamedTuple):
    stage: str
    items: tuple[Purchase, ...]


class _Setting(NamedTuple):
    at: str  # the path of the decision, as for `--set`, or its name
    value: Any  # its label if it has one
    step: float | None


class Setting(_Setting):
    """It unpacks as three values, so `of` is not one of them."""

    of: tuple[str, ...] = ()  # what is in the place or the copy that it was made for

    def _asdict(self) -> dict[str, Any]:
        return super()._asdict() | ({"of": self.of} if self.of else {})


class ShoppingList(NamedTuple):
    stages: tuple[Stage, ...]
    choices: tuple[Setting, ...]


def shopping_list(designs: Designs, design: Design) -> ShoppingList:
    sites = [part.path for part in designs.space.parts if isinstance(part, Picks)]
    stages: dict[str, dict[tuple[str, Any], list[str]]] = {
        _stage(site): {}
        for site in sites
        if str(site[0]).lower() not in ("decisions", "maintenance")
    }
    elements, copies = design.model.elements, {}
    for lot, names in zip(design.filling.lots, elements_of(design), strict=True):
        copies[lot.name] = names
        if names:
            bought = stages.setdefault(_stage(lot.site), {})
            bought.setdefault((lot.item.name, elements[names[0]].cost), []).extend(names)
    return ShoppingList(
        tuple(
            Stage(stage, tuple(_purchase(*key, names) for key, names in bought.items()))
            for stage, bought in stages.items()
        ),
        tuple(_setting(choice, copies) for choice in design.filling.choices),
    )


def _setting(choice: Choice, copies: Mapping[str, list[str]]) -> Setting:
    step = None if choice.step is None else float(choice.step)
    setting = Setting(_label(choice.path), _plain(choice.value), step)
    setting.of = tuple(name for each in choice.of for name in copies.get(each, [each]))
    return setting


def _purchase(item: str, price: Any, names: list[str]) -> Purchase:
    if price is None:
        return Purchase(item, len(names), None, None, tuple(names))
    return Purchase(item, len(names), to_float(price), to_float(price * len(names)), tuple(names))


def _stage(site: KeyPath) -> str:
    """The named block, the place in the system's series, or else the path of the list."""
    steps = list(site)
    if len(steps) > 2 and isinstance(steps[-1], int) and str(steps[-2]).lower() != "series":
        steps.pop()
    if len(steps) > 1 + (steps[0] == "blocks") and str(steps[-1]).lower() in ("parallel", "of"):
        steps.pop()
    match [str(step).lower() for step in steps[:2]], steps[2:]:
        case ["system", "series"], [int(index), *rest]:
            return f"stage {index + 1}" + (f": {dotted(tuple(rest))}" if rest else "")
    return dotted(tuple(steps[1:] or steps))


def _label(path: KeyPath) -> str:
    return dotted(path[1:] if len(path) == 2 and str(path[0]).lower() == "decisions" else path)


def _plain(tree: Tree) -> Any:
    if isinstance(tree, dict):
        return {key: _plain(value) for key, value in tree.items()}
    if isinstance(tree, list):
        return [_plain(each) for each in tree]
    if tree is not None and is_number(tree):
        number = parse_number(tree)
        return number if isinstance(number, int) else to_float(number)
    return tree
