"""The things that `order`, `place` and `topology` arrange."""

import math
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from random import Random
from typing import TYPE_CHECKING, Any, TypeAlias

from msrel.loader.decisions import places
from msrel.loader.decisions.filling import Filling, key_in
from msrel.loader.decisions.multisets import Stock
from msrel.loader.decisions.space import Entry, Space, Value, lazy_product
from msrel.loader.kinds import list_in
from msrel.loader.numbers import AMOUNT, COUNT
from msrel.loader.reader import Reader, Reported
from msrel.loader.tables import read_elements
from msrel.loader.tree import Tree
from msrel.model.errors import KeyPath
from msrel.model.numbers import Amount

if TYPE_CHECKING:
    from msrel.loader.decisions.reading import Reading

# The index of a kind of thing, and the value of the decisions in it.
Pick: TypeAlias = tuple[int, Value]

MOST_THINGS = 1000
_MOST_MOVES = 900
_REPEATING = ("from", "each", "into", "catalog")  # a decision in these may be made many times


@dataclass
class Things:
    """The copies of one kind are interchangeable. A thing with decisions is a kind of its own."""

    kinds: Sequence[Sequence[Space]]

    def __post_init__(self) -> None:
        self.stock: Stock = tuple(map(len, self.kinds))
        self.total = sum(self.stock)
        self.subsets = math.prod(n + 1 for n in self.stock)  # copies are not told apart
        # How far one change carries a thing: anywhere, unless that makes too many neighbours.
        self.farthest = max(_MOST_MOVES // max(self.total, 1), 1)
        self.spaces = [copies[0] for copies in self.kinds]

    def count(self) -> int:
        """Of the values of their own decisions, all together."""
        return math.prod(space.count() for space in self.spaces)

    def values(self, stock: Stock) -> Iterator[Value]:
        """A value for each kind, of which only those in the stock vary."""
        pairs = zip(self.spaces, stock, strict=True)
        return lazy_product([space.values if n else _nothing for space, n in pairs])

    def samples(self) -> list[Value]:
        each = [space.samples() for space in self.spaces]
        return [tuple(own[n % len(own)] for own in each) for n in range(max(map(len, each)))]

    def picks(self, stock: Stock, values: Value) -> tuple[Pick, ...]:
        return tuple([(kind, values[kind]) for kind, n in enumerate(stock) for _ in range(n)])

    def shuffled(self, random: Random) -> list[Pick]:
        picks = self.picks(self.stock, [space.draw(random) for space in self.spaces])
        return random.sample(picks, len(picks))

    def variants(self, pick: Pick) -> Iterator[Pick]:
        return ((pick[0], other) for other in self.spaces[pick[0]].neighbours(pick[1]))

    def fill(self, picks: Iterable[Pick], filling: Filling) -> list[list[Entry]]:
        copies = [iter(each) for each in self.kinds]
        return [next(copies[kind]).fill(value, filling) for kind, value in picks]


def _nothing() -> list[Value]:
    return [()]


def without(picks: Iterable[Pick], taken: Counter[int]) -> list[Pick]:
    """The picks but so many of each kind, which are counted off `taken`."""
    kept = []
    for pick in picks:
        if taken[pick[0]] > 0:
            taken[pick[0]] -= 1
        else:
            kept.append(pick)
    return kept


def _how_many(amount: Amount, path: KeyPath, reader: Reader) -> int:
    if amount != int(amount) or amount > MOST_THINGS:
        raise reader.report(path, f"give a whole number from 0 to {MOST_THINGS:,}")
    return int(amount)


HOW_MANY = AMOUNT.then(_how_many)


def read_things(listed: tuple[Tree, KeyPath], place: KeyPath, reading: "Reading") -> Things:
    """`place` is where a design will have each of them."""
    (value, path), reader = listed, reading.reader
    kinds: dict[object, list[Space]] = {}
    trees = [value] if isinstance(value, str) else list_in(value, path, reader)
    earlier = len(reader.problems)
    for index, tree in enumerate(trees):
        with suppress(Reported):
            at = path if isinstance(value, str) else (*path, index)
            for key, space in _read(tree, at, place, reading):
                if isinstance(key, str) and key in kinds:
                    raise reader.report(at, f"{key!r} is listed twice; for copies, use 'count'")
                kinds.setdefault(key, []).append(space)
    if len(reader.problems) > earlier:
        raise Reported
    things = Things(list(kinds.values()))
    if not 0 < things.total <= MOST_THINGS:
        raise reader.report(path, f"list from 1 to {MOST_THINGS:,} things to arrange")
    return things


def _read(
    tree: Tree, path: KeyPath, place: KeyPath, reading: "Reading"
) -> Iterator[tuple[object, Space]]:
    """Each thing that an entry stands for, with a key that interchangeable ones share."""
    if not isinstance(tree, str) or tree.startswith("$"):
        parts, references = reading.decisions, len(reading.references)
        template = reading.template(tree, path, place)
        if isinstance(tree, str) and tree in reading.slots:
            raise reading.reader.report(path, f"{tree} cannot be arranged again; list the names")
        if any(each.is_list for each in template.parts if each.path == path):
            message = "this would be several things; put it in a block, as {parallel: [...]}"
            raise reading.reader.report(path, message)
        is_fixed = (parts, references) == (reading.decisions, len(reading.references))
        yield ("like", repr(tree)) if is_fixed and template.count() == 1 else object(), template
    elif tree in reading.catalog:
        for item in reading.items(tree, path):
            space = item if places.holds_block(place) else reading.constant(item.name, path)
            if place[0] != "decisions" and space is not item:
                message = f"{tree!r} is in the catalog; only what is under 'elements' can be here"
                raise reading.reader.report(path, message)
            yield object() if item.parts else ("bought", item.name), space
    else:
        names, are_copies = _stands_for(tree, path, reading)
        alike = are_copies and len(names) > 1 and not _tells_apart(tree, path, reading.tree)
        for name in names:
            yield ("copy", tree) if alike else name, reading.constant(name, path)


def _section(word: str, reading: "Reading") -> tuple[dict[str, Any], str]:
    key = key_in(reading.tree, word) or word
    section = reading.tree.get(key)
    return section if isinstance(section, dict) else {}, key


def _stands_for(name: str, path: KeyPath, reading: "Reading") -> tuple[Sequence[str], bool]:
    """The names of the copies or the rows, and whether they are copies of one definition."""
    reader = reading.reader
    for word in ("elements", "blocks"):
        section, key = _section(word, reading)
        if name in section:
            count = key_in(section[name], "count")
            typed = section[name][count] if count else None
            is_open = key_in(section[name], "choose") and "'count'" in repr(section[name]).lower()
            if is_open or key_in(typed, "choose") or str(typed).startswith("$"):
                message = f"the count of {name!r} is open, so its copies cannot be listed; fix it"
                raise reader.report(path, message)
            if not count:
                return [name], False
            copies = int(COUNT.read(typed, (key, name, count), reader))
            return [f"{name}.{n + 1}" for n in range(min(copies, MOST_THINGS + 1))], True
    tables, key = _section("tables", reading)
    for table, definition in tables.items():
        if table not in reading.rows and name not in reading.declared - {table}:
            reading.rows[table] = ()
            reading.rows[table] = tuple(read_elements(table, definition, (key, table), reader))
    row = reader.names.entries.get(name)
    return reading.rows.get(name) or (row and row.stands_for) or [name], False


def _tells_apart(name: str, own: KeyPath, tree: Tree) -> bool:
    """Whether the rest of the file may treat the copies of `name` differently."""
    if any(str(step).lower() in _REPEATING for step in own):
        return True
    copy = re.compile(rf"(?<![\w.]){re.escape(name)}\.\d")
    stack: list[tuple[KeyPath, Tree]] = [((), tree)]
    while stack:
        path, node = stack.pop()
        if isinstance(node, dict):
            if any(copy.search(key) for key in node):
                return True
            stack += [((*path, key), each) for key, each in node.items()]
        elif isinstance(node, list):
            stack += [((*path, index), each) for index, each in enumerate(node)]
        elif node and path != own:
            in_list = tuple(str(step).lower() for step in path if not isinstance(step, int))
            if copy.search(node) or (node == name and not places.is_unordered(in_list)):
                return True
    return False
