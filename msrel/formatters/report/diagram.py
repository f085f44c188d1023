"""The block diagram, as pictures that each fit a page.

What is too deep, too large or used twice is drawn as a box that refers to a later picture.
"""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from msrel.formatters import numbers
from msrel.formatters.report import networks, shapes, wiring, wording
from msrel.formatters.report.graphs import Graph
from msrel.formatters.report.marks import Item, Marks
from msrel.formatters.report.shapes import Shape
from msrel.model.blocks import Block, Combination, Input
from msrel.model.blocks.bridge import Bridge
from msrel.model.blocks.classifier import Classifier, ClassifyingUnit
from msrel.model.blocks.counting import KOfN
from msrel.model.blocks.voting import Vote, Voter
from msrel.model.system import Model

MOST_PICTURES = 300
_MOST_BRANCHES = 8
_MOST_NAMES_IN_ONE_PICTURE = 40  # past this, every named block has its own
_BOX_HEIGHT = 60
# Stands for the number of a picture until that is known. No text of a user's keeps a NUL.
_NUMBER = re.compile("\0([0-9]+)\0")


class Room(NamedTuple):
    width: float
    height: float
    depth: int  # how many more blocks may nest, which bounds the recursion

    def less(self, width: float, height: float) -> "Room":
        return Room(self.width - width, self.height - height, self.depth)

    def framed(self) -> "Room":
        return self.less(2 * wiring.FRAME, wiring.FRAME_HEAD + wiring.FRAME)


_PAGE = Room(740, 760, 8)


class Rest(NamedTuple):
    """The end of a long list."""

    items: Sequence[Item]
    of: str


class Picture(NamedTuple):
    number: int
    title: str
    svg: str


class Diagram:
    def __init__(self, model: Model, marks: Marks) -> None:
        self._model, self._marks = model, marks
        self._inline_names = len(marks.items(list(model.elements))) <= _MOST_NAMES_IN_ONE_PICTURE
        self._targets: list[tuple[str, Input | Rest]] = [("System", model.system)]
        self._target_of_name: dict[str, int] = {}
        self._numbers = {0: 1}
        self._queue = [0]
        self._current = 1
        self.complete = True

    def pictures(self) -> Iterator[Picture]:
        for number, target in enumerate(self._queue, 1):
            self._current = number
            title, part = self._targets[target]
            shape = self._whole(part)
            shape = shape._replace(svg=_NUMBER.sub(self._number, shape.svg))
            yield Picture(number, title, shapes.picture(shape, f"Block diagram: {title}"))

    def _number(self, found: re.Match[str]) -> str:
        target = int(found[1])
        if target not in self._numbers:
            if len(self._queue) == MOST_PICTURES:
                self.complete = False
                return "omitted"
            self._queue.append(target)
            self._numbers[target] = len(self._queue)
        return str(self._numbers[target])

    def _whole(self, part: Input | Rest) -> Shape:
        if isinstance(part, Rest):
            shape = self._list(part.items, part.of, _PAGE)
            return wiring.terminated(shape) if part.of == "series" else shape
        if isinstance(part, str):
            return wiring.terminated(self._item(Item(part, label=part), _PAGE))
        return wiring.terminated(self._block(part, _PAGE))

    def _item(self, item: Item, room: Room, joined: str = "") -> Shape:
        room = room.less(7 * (item.copies > 1), 20 * (item.copies > 1) + 14 * bool(item.caption))
        shape = self._single(item, room._replace(depth=room.depth - 1))
        if item.copies > 1:
            shape = shapes.stacked(shape, f"\N{MULTIPLICATION SIGN}{item.copies:,}{joined}")
        return shapes.captioned(shape, item.caption)

    def _single(self, item: Item, room: Room) -> Shape:
        part, shared = item.first, False
        if isinstance(part, str):
            shared = self._marks.shared(part)
            if element := self._model.elements.get(part):
                note = wording.brief(element.law, self._model.unit)
                badges = self._marks.of_element.get(part, ())
                return shapes.box(item.label, note, "element", badges, shared)
        if room.depth > 0 and not shared and (self._inline_names or not item.label):
            shape = self._opened(item, room)
            if shape.width <= room.width and shape.height <= room.height:
                return shape
        if isinstance(part, Block):
            place = ".".join(map(str, part.path))
            return self._reference(wording.kind(part), self._target(place, part))
        if part not in self._target_of_name:
            title = part if item.copies == 1 else f"{part}, the first of {item.copies:,} alike"
            self._target_of_name[part] = self._target(title, self._model.blocks[part])
        return self._reference(item.label, self._target_of_name[part], shared)

    def _opened(self, item: Item, room: Room) -> Shape:
        if isinstance(item.first, Block):
            return self._block(item.first, room)
        (content,) = self._marks.items([self._model.blocks[item.first]])
        inside = self._item(content, room.framed())
        return wiring.framed(inside, item.label, room.width, wired=True)

    def _target(self, title: str, part: Input | Rest) -> int:
        self._targets.append((title, part))
        return len(self._targets) - 1

    def _reference(self, label: str, target: int, shared: bool = False) -> Shape:
        shape = shapes.box(label, "see diagram 00", "reference", shared=shared)
        number = f"\0{target}\0"
        svg = shape.svg.replace("see diagram 00<", f"see diagram {number}<")
        return shape._replace(svg=f'<a href="#diagram-{number}">{svg}</a>')

    def _rest(self, items: Sequence[Item], of: str) -> Shape:
        count = sum(item.copies for item in items)
        title = f"Diagram {self._current} continued: {count:,} more of the {of} block"
        return self._reference(f"{count:,} more", self._target(title, Rest(items, of)))

    def _block(self, block: Block, room: Room) -> Shape:
        if isinstance(block, Bridge):
            part_room = Room(room.width / 2 - 2 * wiring.GAP, room.height / 3 - 8, room.depth)
            parts = [self._alone(each, part_room) for each in block.inputs[:4]]
            link = self._alone(block.inputs[4], part_room._replace(depth=0))
            return _typed(wiring.bridge([*parts, link]), block, room)
        items = self._marks.items(block.inputs, wording.roles(block))
        kind = wording.kind(block)
        if isinstance(block, Combination) and not items:
            return shapes.box("empty", "", "empty")
        if isinstance(block, Combination) and kind == "series":
            return _typed(self._list(items, kind, room), block, room)
        if isinstance(block, Combination) and kind == "parallel":
            return _typed(wiring.parallel(self._branches(items, kind, room)), block, room)
        if isinstance(block, Combination | KOfN):
            branches = self._branches(items, kind, room.less(wiring.VOTER + 10, 0))
            return wiring.voted(branches, *_voter(block))
        if isinstance(block, Vote | Classifier) and len(block.units) <= _MOST_BRANCHES:
            return wiring.framed(self._voters(block, room), wording.title(block), room.width, True)
        graph = networks.graph_of(block)
        content = self._network(block, graph) if graph else self._list(items, kind, room.framed())
        return wiring.framed(content, wording.title(block), room.width)

    def _alone(self, part: Input, room: Room) -> Shape:
        return self._item(self._marks.items([part])[0], room)

    def _branches(self, items: Sequence[Item], kind: str, room: Room) -> list[Shape]:
        """Too many to stand one above another are gathered in a frame."""
        room = room.less(2 * wiring.GAP, 0)
        joined = " in parallel" if kind == "parallel" else ""
        if len(items) > _MOST_BRANCHES:
            title = f"{sum(item.copies for item in items):,} branches{joined}"
            return [wiring.framed(self._list(items, kind, room.framed()), title, room.width)]
        room = room.less(0, _BOX_HEIGHT * (len(items) - 1))
        branches = []
        for item in items:
            branches.append(self._item(item, room, joined))
            room = room.less(0, branches[-1].height + wiring.BRANCH_GAP - _BOX_HEIGHT)
        return branches

    def _voters(self, block: Vote | Classifier, room: Room) -> Shape:
        """Each unit stands after what it needs."""
        branches = []
        units: Sequence[Voter | ClassifyingUnit] = block.units
        for number, unit in enumerate(units, 1):
            parts = [shapes.box(f"unit {number}", wording.weight(unit), "unit")]
            if unit.needs is not None:
                parts.insert(0, self._alone(block.inputs[unit.needs], room._replace(depth=0)))
            branches.append(wiring.row(parts))
        return wiring.voted(branches, "vote", "")

    def _network(self, block: Block, graph: Graph) -> Shape:
        page = _PAGE.framed()._replace(depth=0)
        parts = [self._alone(each, page) for each in block.inputs]
        if shape := networks.labelled(block, graph, parts, page.width, page.height):
            return shape
        items = self._marks.items(block.inputs, networks.places(block, graph))
        links = self._reference(
            numbers.counted(len(graph.links), "link"),
            self._target("The links of the network", Rest(items, "network")),
        )
        outline = networks.outline(graph, page.width, page.height - _BOX_HEIGHT)
        return wiring.grid([*outline, links], 0)

    def _list(self, items: Sequence[Item], kind: str, room: Room) -> Shape:
        """As many as fill a page, in order. If that is too much for `room`, the caller refers."""
        arrange, joined = (wiring.series, " in series") if kind == "series" else (wiring.grid, "")
        part_room = room.less(3 * wiring.TURN, _BOX_HEIGHT + wiring.ROW_GAP)
        parts: list[Shape] = []
        for index, item in enumerate(items):
            parts.append(self._item(item, part_room, joined))
            if index and arrange(parts, room.width).height > _PAGE.height - _BOX_HEIGHT:
                parts[-1] = self._rest(items[index:], kind)
                break
        return arrange(parts, room.width)


def _typed(shape: Shape, block: Bridge | Combination, room: Room) -> Shape:
    return wiring.framed(shape, wording.title(block), room.width, True) if block.type else shape


def _voter(block: Combination | KOfN) -> tuple[str, str]:
    if isinstance(block, Combination):
        return block.kind, ""
    share = f"{wording.value(block.k)}/{wording.value(sum(block.weights))}"
    return share, "to work" if block.mode == "G" else "to fail"
