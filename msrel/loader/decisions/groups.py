"""Common cause groups in a design, whose members depend on what was bought."""

from collections.abc import Callable
from itertools import count
from typing import Any

from msrel.loader.decisions.filling import (
    Filling,
    MovedList,
    amended,
    key_in,
    list_of_entries,
    origin_of,
)
from msrel.loader.decisions.space import Entry
from msrel.loader.tree import Tree
from msrel.model.errors import KeyPath, ModelError
from msrel.model.system import Model

_SYMMETRIC = ("subsets", "beta", "mgl", "alpha")


def with_lots(tree: Tree, filling: Filling) -> Tree:
    """A catalog name in `members` stands for all that was bought of it."""
    if key := key_in(tree, "maintenance"):
        tree = _with_actions(tree, key, filling)
    key = key_in(tree, "ccgs")
    return _with_section(tree, key, (key,), filling) if key else tree


def _with_actions(tree: Any, key: str, filling: Filling) -> Any:
    """So does one among the `elements` of a maintenance action."""
    own = key_in(tree[key], "actions")
    if not filling.catalog or not own or not isinstance(actions := tree[key][own], dict):
        return tree
    changed: dict[str, Entry | None] = {}
    for name, action in actions.items():
        if typed := key_in(action, "elements"):
            path = origin_of(tree, (key, own, name, typed))
            names = action[typed] if isinstance(action[typed], list) else [action[typed]]
            listed = Entry(list_of_entries(_members(names, path, filling)), path)
            changed[name] = Entry(
                amended(action, {typed: listed}), origin_of(tree, (key, own, name))
            )
    section = {own: Entry(amended(actions, changed), origin_of(tree, (key, own)))}
    return amended(tree, {key: Entry(amended(tree[key], section), origin_of(tree, (key,)))})


def _with_section(parent: Any, key: str, path: KeyPath, filling: Filling) -> Tree:
    """The groups, or the protections of one. Those left without members are dropped."""
    section = parent[key]
    if not isinstance(section, dict):
        return parent  # type: ignore[no-any-return]
    path = getattr(parent, "origins", {}).get(key, path)
    section = _spread(section, path)
    changed: dict[str, Entry | None] = {}
    for name, each in section.items():
        origin = getattr(section, "origins", {}).get(name, (*path, name))
        if protections := key_in(each, "protections"):
            each = _with_section(each, protections, (*origin, protections), filling)
        members = key_in(each, "members")
        if members and isinstance(each[members], list):
            entries = _members(each[members], (*origin, members), filling)
            if not entries and (each[members] or hasattr(each, "origins")):
                changed[name] = None
                continue
            each = amended(each, {members: Entry(list_of_entries(entries), (*origin, members))})
        changed[name] = Entry(each, origin)
    return amended(parent, {key: Entry(amended(section, changed), path)})


def _spread(section: dict[str, Any], path: KeyPath) -> dict[str, Any]:
    """A decision that leaves a list under NAME defines NAME_1, NAME_2 and so on."""
    changed: dict[str, Entry | None] = {}
    for name, listed in section.items():
        if isinstance(listed, MovedList):
            changed[name] = None
            numbers = (n for n in count(1) if f"{name}_{n}" not in section)
            for (index, each), number in zip(enumerate(listed), numbers, strict=False):
                origin = listed.origins.get(index, (*path, name))
                changed[f"{name}_{number}"] = Entry(_renamed(each, origin, number), origin)
    return amended(section, changed) if changed else section


def _renamed(group: Any, path: KeyPath, number: int) -> Any:
    """With the group's number on its protections, whose names must differ from group to group."""
    key = key_in(group, "protections")
    if not key or not isinstance(protections := group[key], dict):
        return group
    path, origins = (*path, key), getattr(protections, "origins", {})
    entries = {
        f"{name}_{number}": Entry(each, origins.get(name, (*path, name)))
        for name, each in protections.items()
    }
    return amended(group, {key: Entry(amended({}, entries), path)})


def _members(names: list[Tree], path: KeyPath, filling: Filling) -> list[Entry]:
    entries = []
    for index, name in enumerate(names):
        origin = getattr(names, "origins", {}).get(index, (*path, index))
        if isinstance(name, str) and name in filling.catalog:
            entries += [
                Entry(lot.name, origin) for lot in filling.lots if name in lot.item.known_as
            ]
        else:
            entries.append(Entry(name, origin))
    return entries


def fitted(tree: Any, build: Callable[[Tree], Model]) -> Tree:
    """The tree with its symmetric groups cut to the members they have; None if that is no help.

    One member shares its failures with nobody, and sets larger than the group do not exist.
    """
    key = key_in(tree, "ccgs")
    if not key or not isinstance(groups := tree[key], dict):
        return None
    kinds = {n: kind for n, each in groups.items() for w in _SYMMETRIC if (kind := key_in(each, w))}
    if not kinds:
        return None

    def having(changed: dict[str, Entry | None]) -> Tree:
        return amended(tree, {key: Entry(amended(groups, changed), (key,))})

    probes: dict[str, Entry | None] = {
        name: Entry(amended(groups[name], {kind: None, "probability": Entry("0", ())}), (key, name))
        for name, kind in kinds.items()
    }
    try:
        sizes = {group.name: len(group.members) for group in build(having(probes)).groups}
    except ModelError:
        return None
    changed: dict[str, Entry | None] = {}
    for name, kind in kinds.items():
        size, factors = sizes.get(name, 0), groups[name][kind]
        if size < (1 if kind.lower() == "subsets" else 2):
            changed[name] = None
        elif kind.lower() == "subsets" and isinstance(factors, list) and len(factors) > size:
            cut = amended(groups[name], {kind: Entry(factors[:size], (key, name, kind))})
            changed[name] = Entry(cut, (key, name))
    return having(changed) if changed else None
