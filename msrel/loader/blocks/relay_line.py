"""`relay_line`: what stands at each node of a line, and how long each relay takes."""

from collections.abc import Mapping
from functools import partial

from msrel.loader.blocks.family import INPUTS_OR_NONE, SEVERAL, BlockFamily, Site, read_several
from msrel.loader.hints import listed, quoted, suggest
from msrel.loader.kinds import Kind, each, list_in, named, wrong_shape
from msrel.loader.numbers import AMOUNT
from msrel.loader.outcomes import working_levels
from msrel.loader.reader import Reader, Reported
from msrel.loader.records import Fields, Key, Record
from msrel.loader.tree import Tree
from msrel.model.blocks import Input
from msrel.model.blocks.relay_line import RelayLine
from msrel.model.errors import KeyPath
from msrel.model.numbers import Amount
from msrel.model.system import Element

DELAY_NEEDS_TIME = "a delay has a meaning only in a model of `type: time`; set that, or remove it"


def _read_relays(value: Tree, path: KeyPath, reader: Reader) -> tuple[Input, ...]:
    if value is None:
        raise wrong_shape(value, path, reader, "a name, a block or a list, which may be []")
    read = INPUTS_OR_NONE.read if isinstance(value, list) else read_several
    return read(value, path, reader)


# What stands at one node: a name, a block, or a list of any number of them.
RELAYS = Kind(_read_relays, {"anyOf": [SEVERAL.schema, INPUTS_OR_NONE.schema]})
_BY_NAME = named(AMOUNT)


def _read_nodes(value: Tree, path: KeyPath, reader: Reader) -> list[tuple[Input, ...]]:
    def read(item: Tree, place: KeyPath, reader: Reader) -> tuple[Input, ...]:
        relays = _read_relays(item, place, reader)
        if isinstance(item, str) and len(relays) > 1:
            message = (
                f"{quoted(item)} stands for {len(relays):,} things; write [{item}] to put them all "
                f"at this node, or name one for each node, as {relays[0]!r}"
            )
            raise reader.report(place, message)
        return relays

    return each(enumerate(list_in(value, path, reader)), read, path, reader)


def _read_delays(value: Tree, path: KeyPath, reader: Reader) -> object:
    return (AMOUNT if isinstance(value, str) else _BY_NAME).read(value, path, reader)


def _by_input(given: dict[str, Amount], names: list[str], site: Site) -> dict[str, Amount]:
    """The delay of one copy or row overrides that of the name that stands for them all."""
    reader, on_line = site.reader, set(names)
    covered: dict[str, tuple[str, ...]] = {}
    for name in given:
        path, entry = (*site.path, "delays", name), reader.names.find(name)
        if entry and entry.stands_for:
            covered[name] = entry.stands_for
            if on_line.isdisjoint(entry.stands_for):
                reader.warn(path, f"{quoted(name)} is at no node; place it, or remove its delay")
        elif entry or reader.names.is_complete:
            advice = suggest(name, names, "name something that is at a node")
            reader.report(path, f"{quoted(name)} is not a relay; {advice}", at_key=True)
    if len(covered) < len(given):
        raise Reported
    widest_first = sorted(covered, key=lambda name: (-len(covered[name]), name in on_line))
    return {one: given[name] for name in widest_first for one in covered[name]}


def _delays(fields: Fields, inputs: tuple[Input, ...], site: Site) -> tuple[Amount, ...] | None:
    reader, path, given = site.reader, (*site.path, "delays"), fields.get("delays")
    is_timed = reader.type.name == "time" if reader.type else given is not None
    if not is_timed:
        if given is not None:
            raise reader.report(path, DELAY_NEEDS_TIME, at_key=True)
        return None
    if given is None:
        message = "in a model of `type: time` the line gives the arrival time, so it needs 'delays'"
        raise reader.report(site.path, f"{message}; give one for each relay, or one number for all")
    if not isinstance(given, dict):
        return (given,) * len(inputs)
    names = [one for one in inputs if isinstance(one, str)]
    if len(names) < len(inputs):
        message = "a block written in place has no name to give a delay to"
        raise reader.report(path, f"{message}; move it under 'blocks', or give one number for all")
    delays = _by_input(given, names, site)
    if missing := [name for name in dict.fromkeys(names) if name not in delays]:
        message = f"there is no delay for {listed(missing)}; give every relay one, even if it is 0"
        raise reader.report(path, message)
    return tuple(delays[name] for name in names)


def _check_reaches(
    nodes: list[tuple[Input, ...]], site: Site, elements: Mapping[str, Element]
) -> None:
    for index, relays in enumerate(nodes):
        for name in [one for one in relays if isinstance(one, str) and one in elements]:
            levels = working_levels(elements[name].law)
            if wrong := [x for x in levels if x < 0 or x.denominator != 1]:
                message = (
                    f"{quoted(name)} can be at {float(wrong[0]):.15g}, but a level on a relay line "
                    "is how many nodes ahead it reaches; give whole levels of 0 or more"
                )
                site.reader.report((*site.path, "nodes", index), message)
                return


def _build(fields: Fields, site: Site) -> RelayLine:
    nodes = fields["nodes"]
    site.reader.element_checks.append(partial(_check_reaches, nodes, site))
    inputs = tuple(relay for relays in nodes for relay in relays)
    places = tuple(node for node, relays in enumerate(nodes) for _ in relays)
    return RelayLine(inputs, places, len(nodes), _delays(fields, inputs, site), path=site.path)


_NODES = Kind(_read_nodes, {"type": "array", "items": RELAYS.schema, "minItems": 1})
_DELAYS = Kind(_read_delays, {"anyOf": [AMOUNT.schema, _BY_NAME.schema]}, holds_names=True)
_LINE = Record(
    "'relay_line'",
    [
        Key("nodes", _NODES, "What stands at each node; the sink follows the last.", True, ("of",)),
        Key("delays", _DELAYS, "The time that each relay takes, by name; or one number for all."),
    ],
)
_ABOUT = "Whether, or when, a signal gets along a line; a level is how many nodes ahead it reaches."
FAMILIES = (BlockFamily(Key("relay_line", _LINE.kind, _ABOUT), _build),)
