"""As in the docstrings of `RBD.system_capacity` and `Network`."""

from typing import Any

from repyability import RBD, Network


def stages(model: dict[str, Any]) -> list[float]:
    """A node without a capacity joins each stage to the next."""
    edges, capacity, works = [], {}, {}
    for number, stage in enumerate(model["system"]["series"]):
        works[f"joint{number}"] = 1.0
        for name in stage["parallel"]:
            states = model["elements"][name]["states"]
            up = {int(level): chance for level, chance in states.items() if int(level)}
            works[name] = sum(up.values())
            capacity[name] = {level: chance / works[name] for level, chance in up.items()}
            edges += [(f"joint{number}", name), (name, f"joint{number + 1}")]
    return [1 - RBD(edges, capacity=capacity).system_capacity(works).meets(model["demand"])]


def network(model: dict[str, Any]) -> list[float]:
    graph, failed = model["system"]["network"], 1 - model["elements"]["link"]["availability"]
    links = {name: (one, other, failed) for one, other, name in graph["links"]}
    return [Network(links, source=graph["source"], target=graph["sinks"][0]).ff()]
