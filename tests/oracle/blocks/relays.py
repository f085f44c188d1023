from functools import lru_cache

import networkx

from tests.oracle.numbers import INFINITY, ONE, ZERO, UndefinedError, number
from tests.oracle.registry import block


def _as_list(entry):
    return entry if isinstance(entry, list) else [entry]


def _graph(arcs, nodes):
    graph = networkx.MultiDiGraph()
    graph.add_nodes_from(nodes)
    graph.add_weighted_edges_from(arcs)
    return graph


@lru_cache(maxsize=1024)
def _latest_arrival(arcs, source, sinks):
    graph = _graph([arc for arc in arcs if arc[2] != INFINITY], [source])
    times = networkx.single_source_dijkstra_path_length(graph, source)
    return max(ZERO + times.get(sink, INFINITY) for sink in sinks)


@lru_cache(maxsize=1024)
def _widest_to_all(arcs, source, sinks):
    for width in sorted({capacity for _, _, capacity in arcs}, reverse=True):
        graph = _graph([arc for arc in arcs if arc[2] >= width], [source])
        if networkx.descendants(graph, source) >= set(sinks):
            return width
    return ZERO


@block("relay_line")
def relay_line(spec, place):
    sink, delays, arcs = len(spec["nodes"]), spec.get("delays", 1), []
    for node, entry in enumerate(spec["nodes"]):
        for relay in _as_list(entry):
            for copy, level in enumerate(place.levels([relay]), 1):
                reach = 0 if level == INFINITY else level
                if reach < 0 or reach % 1:
                    raise UndefinedError(f"a reach of {reach}")
                delay = delays
                if isinstance(delays, dict):
                    names = (f"{relay}.{copy}", relay, relay.rpartition(".")[0])
                    delay = next(delays[name] for name in names if name in delays)
                ahead = range(node + 1, min(node + int(reach), sink) + 1)
                arcs += [(node, to, number(delay)) for to in ahead]
    return (_latest_arrival if "delays" in spec else _widest_to_all)(frozenset(arcs), 0, (sink,))


@block("relay_network")
def relay_network(spec, place):
    is_timed, arcs = place.type.name == "time", []
    for transmitter in spec["transmitters"]:
        rows = {number(level): row for level, row in transmitter["reach"].items()}
        delay = number(transmitter.get("delay", 0))
        for level in place.levels(_as_list(transmitter["element"])):
            row = rows.get(level, [])
            for to in row:
                own = number(row[to]) if isinstance(row, dict) else ZERO if is_timed else ONE
                arcs.append((transmitter["at"], to, delay + own))
    solve = _latest_arrival if is_timed else _widest_to_all
    return solve(frozenset(arcs), spec["source"], tuple(spec["sinks"]))
