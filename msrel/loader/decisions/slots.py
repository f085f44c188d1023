"""What a place of `place` stands for: a template with `$items` or `$item` in it."""

from collections.abc import Iterable
from dataclasses import dataclass

from msrel.loader.decisions import places
from msrel.loader.decisions.filling import Filling
from msrel.loader.decisions.kinds.family import Site
from msrel.loader.decisions.space import Entry, Value
from msrel.loader.decisions.template import ListShape, MappingShape, Shape, Slot, Template
from msrel.loader.decisions.things import HOW_MANY
from msrel.loader.records import Fields
from msrel.loader.tree import Tree
from msrel.model.errors import KeyPath

_ALL, _ONE = "$items", "$item"


@dataclass
class Holder:
    template: Template
    per_item: bool  # it is written once for each thing, all with the same own decisions
    vanishes: bool  # when it holds nothing

    def ways(self, things: int) -> int:
        return self.template.count() if things or not self.vanishes else 1

    def values(self, things: int) -> Iterable[Value]:
        return self.template.values() if things or not self.vanishes else [()]

    def fill(self, held: list[Entry], value: Value, filling: Filling) -> list[Entry]:
        if self.vanishes and not held:
            return []
        outer, entries = filling.held, []
        for each in [[entry] for entry in held] if self.per_item else [held]:
            filling.held, mark = each, filling.mark()
            entries += self.template.fill(value, filling)
            filling.attribute(mark, each)
        filling.held = outer
        return entries


def read_holders(fields: Fields, site: Site) -> tuple[list[Holder], KeyPath]:
    """One for each distinct place, or one for all groups; and where the things will stand."""
    reader = site.reading.reader
    into, path = fields.get("into", ("1", site.path))
    if isinstance(into, list) and into:
        if "each" in fields:
            message = "'into' lists what the places stand for already; remove 'each'"
            raise reader.report(fields["each"][1], message, at_key=True)
        read = [_read((tree, (*path, index)), site) for index, tree in enumerate(into)]
        return [holder for holder, _ in read], read[0][1]
    holder, place = _read(fields["each"], site) if "each" in fields else _default(site)
    holder.vanishes |= "into" not in fields
    return [holder] * HOW_MANY.read(into, path, reader), place


def _place_of_each(site: Site) -> KeyPath:
    place = site.place
    if places.holds_definition(place):
        return place
    if not isinstance(place[-1], int) and places.holds_block(place):
        message = "only one thing can stand here; write {series: [{choose: ...}]} or the like"
        raise site.reading.reader.report(site.path, message)
    return (*places.list_at(place), 0)


def _default(site: Site) -> tuple[Holder, KeyPath]:
    """A list of the things, or those in parallel where a block is wanted."""
    place, path = _place_of_each(site), site.path
    if places.holds_definition(place):
        message = "say what each group is, as in each: {members: $items, probability: 0.01}"
        raise site.reading.reader.report(path, message)
    shape: Shape = ListShape([Slot(True)], path, (*place, 0), has_slots=False)
    if places.holds_block(place):
        place = (*place, "parallel")
        shape = MappingShape({"parallel": []}, {"parallel": (Slot(True), place)}, path)
    return Holder(Template(shape, (), path), False, False), (*place, 0)


def _read(written: tuple[Tree, KeyPath], site: Site) -> tuple[Holder, KeyPath]:
    (tree, path), reading, place = written, site.reading, _place_of_each(site)
    outer, reading.slots = reading.slots, {_ALL: [], _ONE: []}
    template = reading.template(tree, path, place)
    found, reading.slots = reading.slots, outer
    if bool(found[_ALL]) == bool(found[_ONE]):
        message = (
            f"write {_ALL} where the list of the things at a place goes, "
            f"or else {_ONE} to repeat this for each of them"
        )
        raise reading.reader.report(path, message)
    lists = [(*places.list_at(each), 0) for each in found[_ALL]]
    inner = max(found[_ONE] or lists, key=places.holds_block)
    per_item = bool(found[_ONE])
    return Holder(template, per_item, per_item or places.holds_definition(place)), inner
