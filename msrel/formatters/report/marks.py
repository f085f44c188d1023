"""What the diagram says of each name: its groups, whether it is shared, and its copies."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Sequence
from typing import NamedTuple

from msrel.formatters.report.shapes import Badge
from msrel.model.blocks import Block, Input
from msrel.model.groups import Group
from msrel.model.system import Model

COLOURS = 8


class Item(NamedTuple):
    """One input, or a run of copies drawn as the first of them."""

    first: Input
    copies: int = 1
    label: str = ""
    caption: str = ""


def letters(index: int) -> str:
    """
    >>> [letters(index) for index in (0, 25, 26)]
    ['A', 'Z', 'AA']
    """
    word = ""
    while index >= 0:
        word = chr(ord("A") + index % 26) + word
        index = index // 26 - 1
    return word


class Marks:
    def __init__(self, model: Model) -> None:
        self._model = model
        self.of_cause: dict[str, Badge] = {}  # by the name of a group or protection
        self.of_element: defaultdict[str, list[Badge]] = defaultdict(list)
        for index, group in enumerate(model.groups):
            letter, colour = letters(index), index % COLOURS
            self._add(Badge(letter, colour, group.name), group.members)
            for number, each in enumerate(group.protections if isinstance(group, Group) else (), 1):
                self._add(Badge(f"{letter}{number}", colour, each.name, True), each.members)
        self.uses: Counter[str] = Counter()
        waiting = [model.system, *model.blocks.values()]
        while waiting:
            if isinstance(part := waiting.pop(), Block):
                waiting += part.inputs
            else:
                self.uses[part] += 1
        self._copies = Counter(_split(name)[0] for name in [*model.elements, *model.blocks])
        # What is inside a copy of a block is named after the copy.
        self._inside: defaultdict[str, set[Hashable]] = defaultdict(set)
        for name, badges in self.of_element.items():
            for end in (i for i, character in enumerate(name) if character == "."):
                self._inside[name[:end]].add((name[end:], *badges))

    def _add(self, badge: Badge, members: Sequence[str]) -> None:
        self.of_cause[badge.name] = badge
        for name in members:
            self.of_element[name].append(badge)

    def shared(self, name: str) -> bool:
        return self.uses[name] > 1

    def items(self, inputs: Sequence[Input], captions: Sequence[str] = ()) -> list[Item]:
        """The inputs in order, with each run of copies that are alike in every way as one."""
        runs: list[tuple[list[Input], str]] = []
        for each, caption in zip(inputs, captions or [""] * len(inputs), strict=True):
            if runs and runs[-1][1] == caption and self._follows(runs[-1][0][-1], each):
                runs[-1][0].append(each)
            else:
                runs.append(([each], caption))
        return [Item(run[0], len(run), self._label(run), caption) for run, caption in runs]

    def _label(self, run: Sequence[Input]) -> str:
        first, last = run[0], run[-1]
        if not isinstance(first, str) or not isinstance(last, str):
            return ""
        if len(run) == 1:
            return first
        stem, number = _split(last)
        return stem if len(run) == self._copies[stem] else f"{first}\N{EN DASH}{number}"

    def _follows(self, one: Input, other: Input) -> bool:
        if not isinstance(one, str) or not isinstance(other, str):
            return False
        stem, number = _split(one)
        return other == f"{stem}.{number + 1}" and self._traits(one) == self._traits(other)

    def _traits(self, name: str) -> object:
        if element := self._model.elements.get(name):
            return element[1:], self.of_element.get(name), self.uses[name]
        block = self._model.blocks[name]
        origin = block.path if isinstance(block, Block) else name  # copies share their path
        return origin, self._inside.get(name), self.uses[name]


def _split(name: str) -> tuple[str, int]:
    stem, _, last = name.rpartition(".")
    return (stem, int(last)) if last.isdecimal() and len(last) < 10 else (name, -2)
