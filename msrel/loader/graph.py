"""Walks over what names what. None recurses along a chain of names."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

from msrel.loader.columns import are_all
from msrel.loader.hints import quoted
from msrel.loader.names import Listing, Use, one_by_one
from msrel.loader.reader import Reader
from msrel.model.blocks import Input
from msrel.model.laws import Dependent
from msrel.model.system import Element

_LONGEST_CYCLE_SHOWN = 8


@dataclass
class Parts:
    """Every element and named block, in use or not."""

    elements: dict[str, Element] = field(default_factory=dict)
    blocks: dict[str, Input] = field(default_factory=dict)

    def inside(self, roots: Iterable[str]) -> dict[str, None]:
        """The roots and all that they are built of."""
        return reach(roots, lambda name: names_in(self.blocks[name]), self.blocks)

    def needed_by(self, roots: Iterable[str]) -> dict[str, None]:
        """The same, and all that those depend on."""
        laws = ((name, element.law) for name, element in self.elements.items())
        forks = self.blocks | {name: law.given for name, law in laws if isinstance(law, Dependent)}
        return reach(roots, lambda name: names_in(forks[name]), forks)


def names_in(block: Input) -> list[str]:
    """The names in a block and in the blocks written inside it, from left to right."""
    names: list[Any] = []
    stack = [block]
    while stack:
        top = stack.pop()
        if isinstance(top, str):
            names.append(top)
        elif are_all(top.inputs, str):
            names += top.inputs
        else:
            stack.extend(reversed(top.inputs))
    return names


def reach(
    roots: Iterable[str],
    following: Callable[[str], list[str]],
    forks: Collection[str] | None = None,
) -> dict[str, None]:
    """An ordered set of all that can be reached, depth first. Only `forks`, if given, lead on."""
    if forks is not None and not forks:
        return dict.fromkeys(roots)
    found: dict[str, None] = {}
    stack = [iter(roots)]
    while stack:
        for name in stack[-1]:
            if name not in found:
                found[name] = None
                if forks is None or name in forks:
                    stack.append(iter(following(name)))
                    break
        else:
            stack.pop()
    return found


def uses_by_user(uses: Iterable[Use | Listing]) -> dict[str | None, list[Use]]:
    grouped: dict[str | None, list[Use]] = defaultdict(list)
    for use in one_by_one(uses):
        grouped[use.user].append(use)
    return grouped


def definition_order(reader: Reader) -> list[str]:
    """The declared names that name others, each after those it names. Reports cycles."""
    entries, held = reader.names.entries, [use for use in reader.names.uses if use.user is not None]
    uses: dict[str | None, list[Use]] = {use.user: [] for use in held}
    # A list of nothing but plain elements that name nothing leads nowhere.
    uses |= uses_by_user(
        use
        for use in held
        if isinstance(use, Use) or any(map(entries.get, use.names)) or uses.keys() & use.names
    )
    done: dict[str, None] = {}
    in_cycle: set[str] = set()
    for start in uses:
        if start is None or start in done:
            continue
        trail: dict[str, Iterator[Use]] = {start: iter(uses[start])}
        while trail:
            current = next(reversed(trail))
            use = next(trail[current], None)
            if use is None:
                done[trail.popitem()[0]] = None
                continue
            target = reader.names.declared(use.typed)
            if target in trail:
                if current not in in_cycle:
                    cycle = list(trail)[list(trail).index(target) :]
                    in_cycle.update(cycle)
                    reader.report(use.path, _cycle_message(cycle))
            elif target in uses and target not in done:
                trail[target] = iter(uses[target])
    return list(done)


def _cycle_message(cycle: list[str]) -> str:
    shown = cycle if len(cycle) <= _LONGEST_CYCLE_SHOWN else [*cycle[:3], "...", *cycle[-3:]]
    route = " -> ".join([*shown, cycle[0]])
    return f"{quoted(cycle[0])} depends on itself, in the cycle {route}; remove one of these links"
