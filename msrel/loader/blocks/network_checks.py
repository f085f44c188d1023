"""Mistakes in the shape of a network. Nodes are never declared, so a slip makes a new one."""

import re
from collections import defaultdict
from collections.abc import Sequence
from itertools import islice

from msrel.loader.blocks.network_links import Link
from msrel.loader.graph import reach
from msrel.loader.hints import closest, listed, quoted
from msrel.loader.reader import Reader, Reported
from msrel.model.blocks.network import Network
from msrel.model.errors import KeyPath, Problem

_MOST_HINTS = 20  # each looks at every node


def check_graph(network: Network, links: Sequence[Link], reader: Reader) -> None:
    places: defaultdict[str, list[tuple[Link, int]]] = defaultdict(list)
    following: defaultdict[str, list[str]] = defaultdict(list)
    for link in links:
        for end, name in enumerate(link.ends):
            places[name].append((link, end))
            if not (end and network.directed):
                following[name].append(link.ends[1 - end])
    _check_names(network, list(places), reader)
    reached = reach([network.source], following.__getitem__)
    terminals = {network.source, *network.sinks}
    idle = [
        name
        for name, at in places.items()
        if name not in terminals and (len(at) == 1 or name not in reached or not following[name])
    ]
    slips = _slips(idle, places)

    def at_node(name: str, message: str) -> Problem:
        link, end = places[name][0]
        return link.describe(end, message)

    hints = [
        at_node(name, f"no path passes the node {quoted(name)}; did you mean {meant!r}?")
        for name, meant in slips.items()
    ]
    if lost := [sink for sink in network.sinks if sink not in reached]:
        advice = "check which way the links run" if network.directed else "add a link"
        message = (
            f"no links lead from {quoted(network.source)} to {listed(lost)}, only to "
            f"{listed(list(reached)[:0:-1]) or 'nowhere'}; {advice}, or mend a misspelt node"
        )
        reader.report((*network.path, "sinks", network.sinks.index(lost[0])), message)
        raise reader.report_all(hints)
    reader.warnings += hints
    if rest := [name for name in idle if name not in slips]:
        message = (
            f"no path from the source to a sink passes {listed(rest, 'or')}, so the links there "
            "count for nothing; if they should, check the names of their ends"
        )
        reader.warnings.append(at_node(rest[0], message + " and their order" * network.directed))


def _check_names(network: Network, nodes: list[str], reader: Reader) -> None:
    known, before = set(nodes), len(reader.problems)

    def check(name: str, path: KeyPath, *, at_key: bool = False) -> None:
        if name not in known:
            has_hint = len(reader.problems) - before < _MOST_HINTS
            match = closest(name, nodes, cutoff=0.6) if has_hint else None
            advice = f"did you mean {match!r}?" if match else f"use {listed(nodes, 'or')}"
            message = f"no link has an end at {quoted(name)}; {advice}"
            reader.report((*network.path, *path), message, at_key=at_key)

    check(network.source, ("source",))
    seen = {network.source}
    for index, sink in enumerate(network.sinks):
        if sink in seen:
            role = "the source" if sink == network.source else "a sink"
            message = f"{quoted(sink)} is {role} already; name another node, or remove it"
            reader.report((*network.path, "sinks", index), message)
        else:
            check(sink, ("sinks", index))
        seen.add(sink)
    for name in network.nodes:
        check(name, ("nodes", name), at_key=True)
    if len(reader.problems) > before:
        raise Reported


def _slips(idle: list[str], places: dict[str, list[tuple[Link, int]]]) -> dict[str, str]:
    """The idle nodes that look like another. Names that differ only in their digits do not."""
    stems = {name: re.sub(r"\d+", "0", name) for name in places} if idle else {}
    slips: dict[str, str] = {}
    for name in islice(sorted(idle, key=lambda name: len(places[name])), _MOST_HINTS):
        others = (other for other in places if stems[other] != stems[name])
        if name not in slips.values() and (match := closest(name, others, cutoff=0.75)):
            slips[name] = match
    return slips
