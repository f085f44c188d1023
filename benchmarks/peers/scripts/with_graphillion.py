"""`GraphSet.reliability`, with the links taken breadth first from the source."""

from typing import Any

from graphillion import GraphSet, Universe


def network(model: dict[str, Any]) -> list[float]:
    graph, works = model["system"]["network"], model["elements"]["link"]["availability"]
    edges = [(one, other) for one, other, _ in graph["links"]]
    Universe.set_universe(edges, traversal="bfs", source=graph["source"])
    terminals = [graph["source"], *graph["sinks"]]
    return [1 - GraphSet.reliability(dict.fromkeys(edges, works), terminals)]
