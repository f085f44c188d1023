"""Walks over what names what. None recurses along a chain of names."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field

from msrel.loader.hints import quoted
from msrel.loader.names import Names, Use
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
        return reach(roots, self._inputs)

    def needed_by(self, roots: Iterable[str]) -> dict[str, None]:
        """The same, and all that those depend on."""
        return reach(roots, self._inputs_or_given)

    def _inputs(self, name: str) -> list[str]:
        return names_in(self.blocks[name]) if name in self.blocks else []

    def _inputs_or_given(self, name: str) -> list[str]:
        if element := self.elements.get(name):
            return [element.law.given] if isinstance(element.law, Dependent) else []
        return self._inputs(name)


def names_in(block: Input) -> list[str]:
    """The names in a block and in the blocks written inside it, from left to right."""
    names, stack = [], [block]
    while stack:
        top = stack.pop()
        if isinstance(top, str):
            names.append(top)
        else:
            stack.extend(reversed(top.inputs))
    return names


def reach(roots: Iterable[str], following: Callable[[str], list[str]]) -> dict[str, None]:
    """An ordered set of all that can be reached, depth first."""
    found: dict[str, None] = {}
    stack = list(roots)[::-1]
    while stack:
        name = stack.pop()
        if name not in found:
            found[name] = None
            stack += following(name)[::-1]
    return found


def uses_by_user(names: Names) -> dict[str | None, list[Use]]:
    grouped: dict[str | None, list[Use]] = defaultdict(list)
    for use in names.uses:
        grouped[use.user].append(use)
    return grouped


def definition_order(reader: Reader) -> list[str]:
    """The declared names that name others, each after those it names. Reports cycles."""
    uses = uses_by_user(reader.names)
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
