import math

from tests.random_models.draft import PALETTES, block_maker

DELAYS = [0, 0.1, 0.2, 0.7, 1, 3]


def _relay(draft, count=1):
    if draft.chance(0.4):
        spec = {"performance": draft.rng.randint(1, 3), "availability": draft.probability()}
    else:
        spec = {"states": draft.table(draft.rng.sample([0, 1, 2, 3, math.inf], 3))}
    return draft.element(spec, count)


def _node(draft, earlier):
    """What stands at a node of a line. Every level is a whole number."""
    kind = draft.rng.choice(["new", "new", "new", "two", "copies", "empty", "shared", "block"])
    if kind == "empty":
        return []
    if kind == "shared" and earlier:
        return [draft.rng.choice(earlier)]
    if kind == "copies":
        return [_relay(draft, 2)]
    earlier.append(_relay(draft))
    if kind == "block":
        return [{draft.rng.choice(["min", "max", "sum"]): earlier[-2:]}]
    return [earlier[-1], _relay(draft)] if kind == "two" else [earlier[-1]]


@block_maker("relay_line", weight=0.5)
def relay_line(draft):
    earlier = []
    nodes = [_node(draft, earlier) for _ in range(draft.rng.randint(1, 4))]
    if not any(nodes):
        nodes.insert(0, [_relay(draft)])
    spec, relays = {"nodes": nodes}, [relay for node in nodes for relay in node]
    if draft.type == "time" and any(isinstance(relay, dict) for relay in relays):
        spec["delays"] = draft.rng.choice(DELAYS)
    elif draft.type == "time":
        names = relays + [draft.copies(relay)[-1] for relay in relays if draft.chance(0.5)]
        spec["delays"] = {name: draft.rng.choice(DELAYS) for name in names}
    return {"relay_line": spec}


@block_maker("relay_network", weight=0.5)
def relay_network(draft):
    rng = draft.rng
    nodes = [f"n{index}" for index in range(rng.randint(2, 5))]
    levels = sorted({1, 2, 3, *PALETTES[draft.palette]} - {0, math.inf})
    has_capacities = draft.type == "flow-single-path" and draft.chance(0.7)

    def row():
        reached = rng.sample(nodes, rng.randint(1, min(3, len(nodes))))
        if has_capacities or (draft.type == "time" and draft.chance(0.5)):
            return {node: draft.performance() for node in reached}
        return reached

    transmitters = []
    for at in [nodes[0], *rng.choices(nodes, k=rng.randint(1, 3))]:
        is_list = transmitters and draft.chance(0.3)
        element = draft.inputs(rng.randint(0, 2)) if is_list else draft.input()
        reach = {level: row() for level in levels if draft.chance(0.8)}
        transmitters.append({"at": at, "element": element, "reach": reach})
        if draft.type == "time":
            transmitters[-1]["delay"] = rng.choice(DELAYS)
    sinks = rng.sample(nodes[1:], rng.randint(1, min(2, len(nodes) - 1)))
    transmitters[-1]["reach"][1] = dict.fromkeys(sinks, 2) if has_capacities else list(sinks)
    rng.shuffle(transmitters)
    return {"relay_network": {"source": nodes[0], "sinks": sinks, "transmitters": transmitters}}
