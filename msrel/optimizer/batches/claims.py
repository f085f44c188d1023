"""Which site each element, block and group belongs to. None may belong to two."""

from collections import Counter
from collections.abc import Hashable, Iterator
from dataclasses import replace
from typing import NamedTuple

from msrel.loader.decisions.designs import Design
from msrel.loader.decisions.facets import WHOLE, Facet, Facets, has_places, text_at
from msrel.loader.decisions.space import Value
from msrel.loader.decisions.template import Fixed, Template
from msrel.model import Model
from msrel.model.blocks import Block, Combination, Input
from msrel.model.blocks.formula import Formula
from msrel.model.groups import AnyGroup, Group
from msrel.model.laws import Dependent
from msrel.model.system import Element
from msrel.optimizer.batches.frame import CoarserError, Frame
from msrel.optimizer.batches.relays import Senders
from msrel.optimizer.effort import UnsuitedError


class Piece(NamedTuple):
    model: Model  # of it alone
    facets: Facets
    struck_by: frozenset[Hashable] | None  # groups of the frame; None if it has nothing to strike
    reached: list[tuple[str, str | None]]  # each name in it, with the thing that it is in


class Claims:
    """What is in a placed thing belongs to that thing, and goes where it goes."""

    def __init__(self, frame: Frame, model: Model) -> None:
        self._frame, self._grain = frame, frame.grain
        self._kinds = _kinds(frame.cuts.designs.space)
        # The owner, and the site where it was found. The frame is None.
        self._owners: dict[Hashable, tuple[Hashable, str | None]] = {
            **dict.fromkeys(frame.parts, (None, None)),
            **{address: (address, address) for address in frame.sites},
        }
        # Sites under a group that is not bare must be one element in every design.
        self._exacting: set[str] = set()
        self._more_or_less: set[str] = set()
        self.groups: dict[Hashable, AnyGroup] = {}  # of the frame
        for group in model.groups:
            if fixed := [name for name in group.members if name in frame.parts]:
                if frame.facets_of(group.name) is not None and _is_declared(group):
                    frame.widen(fixed[0])
                self._grain.spanning.add(_key(group))

    def check_groups(self, model: Model) -> None:
        for group in model.groups:
            if (key := _key(group)) in self._grain.spanning:
                first = self.groups.setdefault(key, group)
                if replace(group, members=first.members) != first:
                    raise UnsuitedError

    def piece(self, address: str, item: Input, design: Design) -> Piece:
        model, frame = design.model, self._frame
        reached, is_combination = self._reached(item, design)
        elements = {name: model.elements[name] for name, _ in reached if name in model.elements}
        inner, outer = list[AnyGroup](), list[AnyGroup]()
        for group in model.groups:
            if not elements.keys().isdisjoint(group.members):
                (outer if _key(group) in self._grain.spanning else inner).append(group)
        for group in outer:
            falls_whole = is_combination and elements.keys() <= set(group.members)
            if not falls_whole or not isinstance(group, Group):
                frame.climb(address)
            if not _is_bare(group, design):
                self._exacting.add(address)
        if address not in elements:
            self._more_or_less.add(address)
        if address in self._exacting and address in self._more_or_less:
            frame.climb(address)
        spare = {name: model.elements[name] for group in inner for name in group.members}
        names = [*(name for name, _ in reached), *(x.name for x in inner if _is_declared(x))]
        return Piece(
            replace(model, system=item, elements=spare | elements, groups=tuple(inner)),
            frozenset[Facet]().union(*filter(None, map(frame.facets_of, names))),
            frozenset(map(_key, outer)) if elements else None,
            reached,
        )

    def claim(
        self, address: str, piece: Piece, facets: Facets, value: Value, design: Design
    ) -> None:
        places = [facet for facet in facets if facet.place != WHOLE]
        held = Counter((each.part, kind) for each in places for kind, _ in each.of(value)[0])
        things = Counter(self._kinds[name] for name, thing in piece.reached if name == thing)
        is_held = things <= held
        for facet in places if things and is_held else ():
            self._take(facet, address, address)
        lots = {lot.name for lot in design.filling.lots}
        for name, thing in piece.reached:
            if name.partition(".")[0] not in lots:
                self._take(name, (thing,) if thing and is_held else address, address)
        own = {name for name, _ in piece.reached}
        for group in piece.model.groups:
            known = self._owners.get(key := _key(group), (address, address))[0]
            spans = _is_declared(group) or not own.issuperset(group.members)
            is_fixed = self._frame.facets_of(group.name) is None or not _is_declared(group)
            if known != address and spans and is_fixed:
                self._grain.spanning.add(key)
                raise CoarserError
            self._take(key, address, address)

    def _take(self, what: Hashable, owner: Hashable, address: str) -> None:
        known, where = self._owners.setdefault(what, (owner, address))
        if known != owner:
            self._frame.climb(address, address if where is None else where)

    def _reached(self, item: Input, design: Design) -> tuple[list[tuple[str, str | None]], bool]:
        """And whether it is at the failed level when all its elements are, being only combined."""
        model, is_combination = design.model, True
        found: dict[tuple[str, str | None], None] = {}
        stack: list[tuple[Input, str | None]] = [(item, None)]
        while stack:
            each, thing = stack.pop()
            if isinstance(each, Block):
                is_combination &= isinstance(each, Combination | Senders)
                if isinstance(each, Formula):
                    check_named(each.inputs, design)
                stack += [(inner, thing) for inner in each.inputs]
            elif (each, thing := thing or (each if each in self._kinds else None)) not in found:
                found[each, thing] = None
                if each in model.blocks:
                    stack.append((model.blocks[each], thing))
                elif isinstance(law := model.elements[each].law, Dependent):
                    is_combination = False
                    check_named((law.given,), design)
                    stack.append((law.given, thing))
        return list(found), is_combination


def check_named(names: tuple[Input, ...], design: Design) -> None:
    """Which lot has which name depends on all that is bought, so none may be referred to."""
    lots = {lot.name for lot in design.filling.lots}
    if any(
        isinstance(name, str) and not lots.isdisjoint((name, *name.split("."))) for name in names
    ):
        raise UnsuitedError


def elements_in(frame: Frame) -> dict[str, Element]:
    return {name: part for name, part in frame.parts.items() if isinstance(part, Element)}


def _key(group: AnyGroup) -> Hashable:
    return group.name, None if _is_declared(group) else group.path


def _is_declared(group: AnyGroup) -> bool:
    return str(group.path[0]).lower() == "ccgs"


def _is_bare(group: Group, design: Design) -> bool:
    """Whether it is the same however many members it has, and costs nothing even with some."""
    if group.protections or group.cost:
        return False
    try:
        text = text_at(design.document.tree, group.path)
    except (LookupError, TypeError):
        return False
    return isinstance(text, dict) and not any(isinstance(each, dict) for each in text.values())


def _kinds(space: Template) -> dict[str, tuple[int, int]]:
    """The part and the kind of each thing that is a name, unless it is placed twice."""
    placed = list(_placed(space))
    times = Counter(name for name, _ in placed)
    return {name: kind for name, kind in placed if times[name] == 1}


def _placed(space: Template) -> Iterator[tuple[str, tuple[int, int]]]:
    for index, part in enumerate(space.parts):
        for kind, copies in enumerate(part.things.kinds if has_places(part) else ()):
            for each in copies:
                shape = each.shape if isinstance(each, Template) else None
                if isinstance(shape, Fixed) and isinstance(shape.entry.tree, str):
                    yield shape.entry.tree, (index, kind)
