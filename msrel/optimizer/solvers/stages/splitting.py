"""A problem as independent stages, each a small problem file of its own."""

from collections import defaultdict
from collections.abc import Hashable, Iterator
from typing import Any, NamedTuple

from msrel.loader.builder import build_plain
from msrel.loader.decisions.designs import Designs
from msrel.loader.decisions.filling import key_in
from msrel.loader.decisions.places import COMBINATIONS
from msrel.loader.document import Document
from msrel.loader.numbers import is_number
from msrel.loader.tree import Tree
from msrel.model import ModelError
from msrel.model.errors import KeyPath
from msrel.model.laws import Dependent
from msrel.optimizer.solvers.stages.mentions import Ties, mentions, ties_among

# Any other key, at the top or beside the series, may tie the stages in a way not known here.
_SETTINGS = ("type", "demand", "time", "period", "deficiency_price", "stages", "interest_rate")
_DEFINITIONS = ("elements", "blocks", "ccgs", "decisions")
_OTHER_KEYS = ("msrel", "name", "description", "unit", "require", "optimize")
_KNOWN = {*_SETTINGS, *_DEFINITIONS, *_OTHER_KEYS, "tables", "catalog", "system"}


class Stage(NamedTuple):
    """Entries of the series that share something, with all that they need."""

    document: Document
    parts: tuple[int, ...]  # which of the problem's decisions are its own


def list_key(block: Tree) -> str | None:
    """The key of a series, parallel, sum, min or max with at most a fixed type beside it."""
    if not isinstance(block, dict):
        return None
    keys = [key for key in block if key.lower() not in ("type", "description")]
    own_type = block.get(key_in(block, "type") or "", "")
    if not isinstance(own_type, str) or own_type.startswith("$"):
        return None
    return keys[0] if len(keys) == 1 and keys[0].lower() in COMBINATIONS else None


def split(designs: Designs) -> list[Stage] | None:
    """None unless there are surely two or more."""
    tree: Any = designs.source.tree
    keys = {key.lower(): key for key in tree}
    if not keys.keys() <= _KNOWN or not (kind := list_key(tree[keys["system"]])):
        return None
    if "stages" in keys:
        tree = {**tree, keys["stages"]: _without_limits(tree[keys["stages"]])}
    system = tree[keys["system"]]
    sections = {word: tree.get(keys.get(word)) or {} for word in (*_DEFINITIONS, "tables")}
    settings = {keys[word]: tree[keys[word]] for word in _SETTINGS if word in keys}
    if not isinstance(system[kind], list) or not all(map(_is_confined, sections["ccgs"].values())):
        return None
    if any(mentions([*settings.values(), sections["tables"]], designs.named)):
        return None
    constants = _constants(sections, system)
    sections["decisions"] = {n: x for n, x in sections["decisions"].items() if n not in constants}
    entries = dict(_entries(system, kind, (keys["system"],)))
    ties = _ties(designs, entries, sections, settings)
    owners = [_owner(part.path, entries) for part in designs.space.parts]
    if ties is None or None in owners:
        return None
    with_decisions = {ties.leader(owner) for owner in owners if owner not in constants}
    settled = [path for path in entries if ties.leader(path) not in with_decisions]
    for path in settled:
        ties.tie(settled[0], path)
    members: defaultdict[Hashable, list[Tree]] = defaultdict(list)
    for path, entry in entries.items():
        members[ties.leader(path)].append(entry)
    if len(members) < 2:
        return None

    def home(thing: Hashable) -> Hashable:
        """What no stage mentions is kept with the first."""
        return leader if (leader := ties.leader(thing)) in members else next(iter(members))

    stages = []
    for leader, own in members.items():
        part = {key: value for key, value in tree.items() if key.lower() not in _OTHER_KEYS}
        part[keys["system"]] = {**system, kind: own}
        for word in keys.keys() & _DEFINITIONS:
            part[keys[word]] = {n: each for n, each in sections[word].items() if home(n) == leader}
        used = {each.name for each in mentions(part, constants)}
        if used:
            whole, mine = tree[keys["decisions"]], part[keys["decisions"]]
            part[keys["decisions"]] = {n: x for n, x in whole.items() if n in used or n in mine}
        part["optimize"] = {"maximize": "availability"}
        parts = tuple(
            index
            for index, owner in enumerate(owners)
            if (owner in used if owner in constants else home(owner) == leader)
        )
        stages.append(Stage(_document(designs, _with_offered(part, designs)), parts))
    return stages


def _without_limits(phases: Any) -> Tree:
    """They are on the whole system, and may name what one of its stages lacks."""
    return {
        name: {key: each for key, each in phase.items() if key.lower() != "require"}
        for name, phase in phases.items()
    }


def _constants(sections: dict[str, Any], system: Tree) -> dict[str, Tree]:
    """The named decisions that can only be one number. Each stage may have its own."""
    found, decisions = {}, sections["decisions"]
    others = [sections[word] for word in ("elements", "blocks", "ccgs")]
    for name, _ in mentions([system, *others], decisions):
        match (body := decisions[name]).get(key_in(body, "one_of")):
            case [str(only)] if is_number(only) and not any(name in each for each in others):
                found[name] = body
    return found


def _document(designs: Designs, tree: Tree) -> Document:
    return Document(tree, designs.source.file, designs.source.folder)


def _entries(block: Any, kind: str, path: KeyPath) -> Iterator[tuple[KeyPath, Tree]]:
    """A series within the series adds its own entries."""
    for index, entry in enumerate(block[kind]):
        nested = isinstance(entry, dict) and entry.keys() == block.keys() == {kind}
        if (
            nested
            and isinstance(entry[kind], list)
            and entry[kind]
            and not _may_vanish(entry[kind])
        ):
            yield from _entries(entry, kind, (*path, kind, index))
        else:
            yield (*path, kind, index), entry


def _may_vanish(entries: list[Tree]) -> bool:
    return all(key_in(each, "choose") or str(each).startswith("$") for each in entries)


def _owner(path: KeyPath, entries: dict[KeyPath, Tree]) -> Hashable | None:
    if len(path) > 1 and str(path[0]).lower() in _DEFINITIONS:
        return path[1]
    return next((path[:end] for end in range(len(path) + 1) if path[:end] in entries), None)


def _is_confined(group: Any) -> bool:
    """Whether it names its members in every design; without `members` it strikes everything."""
    if key := key_in(group, "choose"):
        if each := key_in(group[key], "each"):
            return _is_confined(group[key][each])
        options = group[key].get(key_in(group[key], "one_of"), [""])
        options = options.values() if isinstance(options, dict) else options
        return all(option in (None, "null", "~") or _is_confined(option) for option in options)
    members = group[key] if (key := key_in(group, "members")) else None
    return isinstance(members, list) or members == "$items"


def _ties(
    designs: Designs, entries: dict[KeyPath, Tree], sections: Any, settings: dict[str, Tree]
) -> Ties | None:
    owners: list[tuple[Hashable, Tree]] = [*entries.items()]
    owners += [each for word in _DEFINITIONS for each in sections[word].items()]
    # Nothing in a group buys, even within a decision: all of it may come to be members.
    owners += [(name, {"members": group}) for name, group in sections["ccgs"].items()]
    definitions = {name: None for section in sections.values() for name in section}
    tables = {
        name: _rows(designs, name, each, settings) for name, each in sections["tables"].items()
    }
    if None in tables.values():
        return None
    definitions |= {row: None for rows in tables.values() for row in rows or ()}
    named = {each.name for _, tree in owners for each in mentions(tree, tables)}
    owners += [(name, [*rows]) for name, rows in tables.items() if rows and name in named]
    return ties_among(owners, definitions | _catalog(designs), designs.catalog)


def _rows(designs: Designs, name: str, table: Tree, settings: dict[str, Tree]) -> list[str] | None:
    """None if a row depends on something else."""
    tree: Tree = {**settings, "tables": {name: table}, "system": {"parallel": [name]}}
    try:
        elements = build_plain(_document(designs, tree)).elements
    except ModelError:
        return None
    if any(isinstance(element.law, Dependent) for element in elements.values()):
        return None
    return [*elements, *{name.rpartition(".")[0] or name for name in elements}]


def _catalog(designs: Designs) -> dict[str, Tree]:
    """The definition of each catalog name; a row of a table has its cells."""
    tree: Any = designs.source.tree
    section = tree.get(key_in(tree, "catalog")) or {}
    rows = {
        item.name: item.template.shape.entry.tree
        for items in designs.catalog.values()
        for item in items
        if hasattr(item.template.shape, "entry")
    }
    return {name: rows.get(name, section.get(name)) for name in designs.catalog}


def _with_offered(tree: dict[str, Any], designs: Designs) -> Tree:
    """Without the catalog entries that it has no use for."""
    key = key_in(tree, "catalog")
    if not key or not tree[key] or not tree[key].keys() <= designs.catalog.keys():
        return tree
    rest = [value for other, value in tree.items() if other != key]
    named = {each.name for each in mentions([rest, *tree[key].values()], designs.catalog)}
    used = {name for each in named for item in designs.catalog[each] for name in item.known_as}
    offered = {name: entry for name, entry in tree[key].items() if name in used}
    return {
        other: offered if other == key else tree[other] for other in tree if other != key or offered
    }
