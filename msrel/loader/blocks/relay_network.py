"""`relay_network`: transmitters, and the nodes that each reaches at each level."""

from collections.abc import Iterator, Mapping
from functools import partial
from typing import NamedTuple

from msrel.loader.blocks.family import BlockFamily, Site
from msrel.loader.blocks.relay_line import DELAY_NEEDS_TIME, RELAYS
from msrel.loader.hints import listed, quoted, suggest
from msrel.loader.kinds import TEXT, Kind, each, list_of, mapping_in, named, text_in, wrong_shape
from msrel.loader.numbers import AMOUNT, LEVEL, NUMBER
from msrel.loader.outcomes import working_levels
from msrel.loader.reader import Reader
from msrel.loader.records import Fields, Key, Record
from msrel.loader.tree import Tree
from msrel.model.blocks.relay_network import Arc, RelayNetwork, Transmitter
from msrel.model.errors import KeyPath
from msrel.model.numbers import Amount, Level
from msrel.model.system import Element

_Mistake = tuple[KeyPath, str]


class _Reach(NamedTuple):
    """One node that is reached at one level, as it was typed."""

    level: Amount
    to: str
    performance: Level | None
    path: KeyPath


def _read_node(value: Tree, path: KeyPath, reader: Reader) -> str:
    return text_in(value, path, reader, "the name of a node")


_NODE = Kind(_read_node, TEXT.schema)
_PERFORMANCES = named(LEVEL)


def _read_reach(value: Tree, path: KeyPath, reader: Reader) -> list[_Reach]:
    levels: dict[Level, str] = {}

    def read_row(item: Tree, place: KeyPath, reader: Reader) -> list[_Reach]:
        typed = str(place[-1])
        level = NUMBER.read(typed, place, reader)
        if levels.setdefault(level, typed) != typed:
            message = f"{typed} is the same level as {levels[level]}; give it once"
            raise reader.report(place, message, at_key=True)
        if item and (level == 0 or isinstance(level, float)):
            message = f"an input at {typed} is down and reaches nothing; use another level"
            raise reader.report(place, message, at_key=True)
        if isinstance(item, dict):
            arcs = _PERFORMANCES.read(item, place, reader)
            return [_Reach(level, to, number, (*place, to)) for to, number in arcs.items()]
        if not isinstance(item, list):
            raise wrong_shape(item, place, reader, "a list of nodes such as [b, c]")
        nodes = each(enumerate(item), _read_node, place, reader)
        return [_Reach(level, to, None, (*place, index)) for index, to in enumerate(nodes)]

    mapping = mapping_in(value, path, reader, "a mapping from levels to nodes, as {1: [b, c]}")
    return [one for row in each(mapping.items(), read_row, path, reader) for one in row]


def _number_mistakes(entries: list[Fields], path: KeyPath, type_name: str) -> Iterator[_Mistake]:
    """Times and capacities must be all there where the type uses them, and absent elsewhere."""
    reaches = [one for entry in entries for one in entry["reach"]]
    numbered = next((one for one in reaches if one.performance is not None), None)
    if type_name == "time":
        for index, entry in enumerate(entries):
            if "delay" not in entry and any(one.performance is None for one in entry["reach"]):
                message = "this transmitter has no 'delay', which a model of `type: time` needs"
                yield (*path, index), f"{message}; add one, or time each arc, as {{1: {{b: 0.2}}}}"
        return
    for index, entry in enumerate(entries):
        if "delay" in entry:
            yield (*path, index, "delay"), DELAY_NEEDS_TIME
            break
    if numbered and type_name != "flow-single-path":
        message = (
            f"a number on an arc has no meaning under type {type_name!r}; use `type: time` for "
            "times, `type: flow-single-path` for capacities, or a plain list of nodes"
        )
        yield numbered.path, message
    elif numbered:
        for row in dict.fromkeys(one.path[:-1] for one in reaches if one.performance is None):
            yield row, "other arcs have a capacity; give these one too, as {b: 10} or {b: .inf}"


def _end_mistakes(fields: Fields, path: KeyPath) -> Iterator[_Mistake]:
    source, entries = fields["source"], fields["transmitters"]
    senders = dict.fromkeys(entry["at"] for entry in entries)
    reached = dict.fromkeys(one.to for entry in entries for one in entry["reach"])
    if source not in senders:
        advice = suggest(source, list(senders), f"add one, or use {listed(list(senders), 'or')}")
        yield (*path, "source"), f"no transmitter is at {quoted(source)}; {advice}"
    seen: set[str] = set()
    for index, sink in enumerate(fields["sinks"]):
        place = (*path, "sinks", index)
        if sink == source:
            yield place, f"{quoted(sink)} is the source; name another node"
        elif sink in seen:
            yield place, f"{quoted(sink)} is in this list twice; remove one"
        elif sink not in reached:
            advice = suggest(sink, list(reached), "add it to one, or name another node")
            yield place, f"{quoted(sink)} is in no transmitter's 'reach'; {advice}"
        seen.add(sink)


def _warn_of_loose_nodes(fields: Fields, site: Site) -> None:
    """Nodes are not declared, so a misspelt one shows only as a dead end."""
    entries = fields["transmitters"]
    known = {*fields["sinks"], *(entry["at"] for entry in entries)}
    reached = {fields["source"], *(one.to for entry in entries for one in entry["reach"])}
    for index, entry in enumerate(entries):
        if entry["element"] and entry["at"] not in reached:
            message = f"nothing reaches {quoted(entry['at'])}, so this transmitter has no effect"
            path = (*site.path, "transmitters", index, "at")
            site.reader.warn(path, f"{message}; check the name of the node")
        for one in entry["reach"]:
            if one.to not in known:
                known.add(one.to)
                message = (
                    f"{quoted(one.to)} is no sink and has no transmitter; check its name, or mark "
                    "it as empty with a transmitter that has `element: []` and `reach: {}`"
                )
                site.reader.warn(one.path, message)


def _warn_of_idle_levels(
    entries: list[Fields], site: Site, elements: Mapping[str, Element]
) -> None:
    """A row of `reach` is picked by an equal level, so a row at any other does nothing."""
    for entry in entries:
        own = [elements.get(one) if isinstance(one, str) else None for one in entry["element"]]
        known = [each for each in own if each and not each.changes]
        if not own or len(known) < len(own):
            continue  # A block's levels are not known yet, and a stage may change an element's.
        taken = {level for each in known for level in working_levels(each.law)}
        if idle := next((one for one in entry["reach"] if one.level not in taken), None):
            levels = listed([f"{float(x):.15g}" for x in sorted(taken)], "or").replace("'", "")
            advice = f"use a level that it takes: {levels}" if taken else "give it that level"
            message = f"what stands here is never at {idle.path[-2]}, so this row has no effect"
            site.reader.warn(idle.path[:-1], f"{message}; {advice}")


def _transmitter(entry: Fields, is_timed: bool) -> Transmitter:
    delay, unstated = entry.get("delay", 0), 0 if is_timed else 1
    arcs = [
        Arc(level, to, delay + (unstated if performance is None else performance))
        for level, to, performance, _ in entry["reach"]
    ]
    return Transmitter(entry["at"], tuple(arcs))


def _build(fields: Fields, site: Site) -> RelayNetwork:
    reader, entries = site.reader, fields["transmitters"]
    mistakes = list(_end_mistakes(fields, site.path))
    if reader.type:
        mistakes += _number_mistakes(entries, (*site.path, "transmitters"), reader.type.name)
    if mistakes:
        raise reader.report_all(reader.describe(*mistake) for mistake in mistakes)
    _warn_of_loose_nodes(fields, site)
    reader.element_checks.append(partial(_warn_of_idle_levels, entries, site))
    is_timed = reader.type is not None and reader.type.name == "time"
    transmitters: list[Transmitter] = []
    for entry in entries:
        transmitters += [_transmitter(entry, is_timed)] * len(entry["element"])
    return RelayNetwork(
        tuple(relay for entry in entries for relay in entry["element"]),
        fields["source"],
        tuple(fields["sinks"]),
        tuple(transmitters),
        "time" if is_timed else "capacity",
        path=site.path,
    )


_ROW = {"anyOf": [{"type": "array", "items": _NODE.schema}, _PERFORMANCES.schema]}
_REACH = Kind(_read_reach, {"type": "object", "additionalProperties": _ROW}, holds_names=True)
_TRANSMITTER = Record(
    "a transmitter",
    [
        Key("at", _NODE, "The node where it stands.", True, ("node", "from")),
        Key("element", RELAYS, "What transmits; of several, each does.", True, ("block", "relay")),
        Key("reach", _REACH, "By level, the nodes reached, or each one's time or capacity.", True),
        Key("delay", AMOUNT, "The time from receiving to sending.", False, ("time",)),
    ],
)
_NETWORK = Record(
    "'relay_network'",
    [
        Key("source", _NODE, "The node where the signal starts.", True),
        Key("sinks", list_of(_NODE), "The nodes that must all be reached.", True),
        Key("transmitters", list_of(_TRANSMITTER.kind), "In any order.", True, ("relays",)),
    ],
)
_ABOUT = "Whether every sink is reached; or how soon, or by how wide a path, the worst one is."
FAMILIES = (BlockFamily(Key("relay_network", _NETWORK.kind, _ABOUT), _build),)
