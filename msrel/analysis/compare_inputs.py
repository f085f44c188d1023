"""What differs in what two models were given."""

from collections.abc import Iterator
from typing import NamedTuple

from msrel.loader import Document
from msrel.loader.numbers import is_number, parse_number
from msrel.loader.records import KEYS_THAT_HOLD_NAMES
from msrel.loader.tree import Tree, dotted
from msrel.model import Model
from msrel.model.errors import KeyPath


class Difference(NamedTuple):
    """Values are in YAML's flow style; None is a value that is not there."""

    path: str
    old: str | None
    new: str | None


def differences(old: Document, new: Document, before: Model, after: Model) -> list[Difference]:
    """Order of keys, their letter case and the spelling of numbers make no difference."""
    found = list(_of_trees(old.tree, new.tree, (), holds_names=False))
    demands = [(model.demand, model.mode_demands) for model in (before, after)]
    explained = any(each.path.lower().startswith(("demand", "type")) for each in found)
    if demands[0] != demands[1] and not explained:
        found.append(Difference("demand", "levels from a file", "other levels"))
    was, now = _rows(old, before), _rows(new, after)
    for name in {**was, **now}:
        if name not in was or name not in now:
            row = ("a row", None) if name in was else (None, "a row")
            found.append(Difference(f"tables: {name}", *row))
        elif before.elements[name] != after.elements[name]:
            found.append(Difference(f"tables: {name}", "a row", "other values"))
    return found


def _rows(document: Document, model: Model) -> dict[str, None]:
    """The elements that come from CSV tables: those not written in the file, nor their copies."""
    assert isinstance(document.tree, dict)
    sections = {key.lower(): value for key, value in document.tree.items()}
    if not sections.get("tables"):
        return {}
    written = {*(sections.get("elements") or ())}
    return dict.fromkeys(
        name
        for name in model.elements
        if written.isdisjoint(name.rsplit(".", cut)[0] for cut in range(name.count(".") + 1))
    )


def _of_trees(old: Tree, new: Tree, path: KeyPath, *, holds_names: bool) -> Iterator[Difference]:
    if isinstance(old, dict) and isinstance(new, dict):
        was, now = ({k if holds_names else _meaning(k): k for k in each} for each in (old, new))
        for meaning, key in {**was, **now}.items():
            yield from _of_trees(
                old[was[meaning]] if meaning in was else None,
                new[now[meaning]] if meaning in now else None,
                (*path, key),
                holds_names=not holds_names and meaning in KEYS_THAT_HOLD_NAMES,
            )
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        for index, pair in enumerate(zip(old, new, strict=True)):
            yield from _of_trees(*pair, (*path, index), holds_names=False)
    elif old != new and not _same_number(old, new):
        yield Difference(dotted(path), *(None if x is None else _flow(x) for x in (old, new)))


def _meaning(key: str) -> object:
    return parse_number(key) if is_number(key) else key.lower()


def _same_number(old: Tree, new: Tree) -> bool:
    if not (isinstance(old, str) and isinstance(new, str) and is_number(old) and is_number(new)):
        return False
    return parse_number(old) == parse_number(new)


def _flow(tree: Tree) -> str:
    if isinstance(tree, dict):
        return "{" + ", ".join(f"{key}: {_flow(value)}" for key, value in tree.items()) + "}"
    if isinstance(tree, list):
        return "[" + ", ".join(map(_flow, tree)) + "]"
    return "null" if tree is None else tree
