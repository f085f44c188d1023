"""Which parts of a problem file could bear on each other. Any text that may be a name is one."""

import re
from collections.abc import Hashable, Iterable, Iterator, Mapping
from typing import NamedTuple

from msrel.loader.decisions.catalog import Item
from msrel.loader.tree import Tree

_REFERRING = ("given", "formula", "members", "against")  # these never buy a new copy


class Mention(NamedTuple):
    name: str
    buys: bool  # if it is in the catalog: a new copy, and not what was bought elsewhere


def mentions(tree: Tree, names: Mapping[str, object]) -> Iterator[Mention]:
    stack: list[tuple[Tree, bool, str | None]] = [(tree, False, None)]
    while stack:
        node, chosen, referring = stack.pop()
        if isinstance(node, list):
            stack += [(each, chosen, referring) for each in node]
        elif isinstance(node, dict):
            for key, each in node.items():
                word = key.lower()
                yield from (Mention(name, not referring) for name in _meant(key, names))
                within = referring or (word if word in _REFERRING else None)
                stack.append((each, chosen or word == "choose", within))
        elif node is not None:
            found = (
                [n for n in names if n in node] if referring == "formula" else _meant(node, names)
            )
            yield from (Mention(name, chosen and not referring and name == node) for name in found)


def _meant(text: str, names: Mapping[str, object]) -> list[str]:
    """`$plan.size`, `pump.2` and `pump_2` may all come of a shorter name."""
    steps = text.removeprefix("$").split(".")
    starts = [".".join(steps[:length]) for length in range(1, len(steps) + 1)]
    lots = [re.sub(r"_\d+$", "", start) for start in starts if start not in names]
    return [name for name in dict.fromkeys([text, *starts, *lots]) if name in names]


class Ties:
    """Sets of things that belong together."""

    def __init__(self) -> None:
        self._leaders: dict[Hashable, Hashable] = {}

    def leader(self, thing: Hashable) -> Hashable:
        while (above := self._leaders.get(thing, thing)) != thing:
            self._leaders[thing] = self._leaders.get(above, above)
            thing = above
        return thing

    def tie(self, first: Hashable, second: Hashable) -> None:
        self._leaders[self.leader(second)] = self.leader(first)


def ties_among(
    owners: Iterable[tuple[Hashable, Tree]],
    definitions: Mapping[str, Tree],
    catalog: Mapping[str, list[Item]],
) -> Ties:
    """Each owner is tied to the names that it mentions.

    A catalog entry ties its buyers together only by a discount, or by being named as a thing
    that is there already. What the entry itself mentions is mentioned by each buyer.
    """
    ties, bought = Ties(), set()
    shared = {item.name for items in catalog.values() for item in items if item.prices}
    for owner, tree in owners:
        waiting = list(mentions(tree, definitions))
        while waiting:
            name, buys = waiting.pop()
            if name not in catalog:
                ties.tie(owner, name)
            for item in catalog.get(name, ()):
                if not buys:
                    shared.add(item.name)
                if (owner, item.name) not in bought:
                    bought.add((owner, item.name))
                    waiting += mentions(definitions[item.name], definitions)
    for owner, name in bought:
        if name in shared:
            ties.tie(owner, name)
    return ties
