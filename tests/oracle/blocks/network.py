"""Flows and paths in one world, by networkx, on a graph with every node split in two."""

from functools import lru_cache

import networkx as nx

from tests.oracle.numbers import INFINITY, ZERO, UndefinedError
from tests.oracle.registry import block


@block("network")
def network(spec, place):
    arcs = []
    for tail, head, link in spec["links"]:
        level = place.level(link)
        arcs.append(((str(tail), "out"), (str(head), "in"), level))
        if not spec.get("directed"):
            arcs.append(((str(head), "out"), (str(tail), "in"), level))
    own = {str(name): place.level(node) for name, node in spec.get("nodes", {}).items()}
    no_hindrance = ZERO if place.type.name == "time" else INFINITY
    names = dict.fromkeys(str(end) for link in spec["links"] for end in link[:2])
    arcs += [((name, "in"), (name, "out"), own.get(name, no_hindrance)) for name in names]
    if place.type.name != "flow-single-path" and any(level < 0 for *_, level in arcs):
        raise UndefinedError("a link below 0")
    solve = _maximum_flow if place.type.name == "flow" else _best_path
    source = str(spec["source"]), "in"
    results = [solve(tuple(arcs), source, (str(sink), "out"), place.type) for sink in spec["sinks"]]
    return max(results) if place.type.name == "time" else min(results)


@lru_cache(maxsize=4096)
def _maximum_flow(arcs, source, sink, _):
    plenty = 1 + sum(level for *_, level in arcs if level != INFINITY) * 2
    graph = nx.DiGraph()
    for tail, head, level in arcs:
        before = graph.get_edge_data(tail, head, {"capacity": ZERO})["capacity"]
        graph.add_edge(tail, head, capacity=before + min(level, plenty))
    flow = nx.maximum_flow_value(graph, source, sink, flow_func=nx.flow.edmonds_karp)
    return INFINITY if flow >= plenty else ZERO + flow


@lru_cache(maxsize=4096)
def _best_path(arcs, source, sink, system_type):
    graph = nx.MultiDiGraph()
    graph.add_edges_from((tail, head, index) for index, (tail, head, _) in enumerate(arcs))
    paths = nx.all_simple_edge_paths(graph, source, sink)
    return system_type.best(system_type.series([arcs[i][2] for *_, i in path]) for path in paths)
