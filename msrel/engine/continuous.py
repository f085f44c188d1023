"""Discrete graphs that lie surely below and surely above one with continuous elements.

An element goes to the end of its cell that lowers the root, or raises it (Levitin, section 4.6).
If its uses pull both ways, each is rounded for itself. A `given` needs no rounding, since cells
are cut at the limits of its tests.
"""

from collections import defaultdict
from functools import cache, partial

from msrel.engine.cells import Cells
from msrel.engine.graph import Choice, Graph, Leaf, Map, Node
from msrel.engine.interleaving import interleaved
from msrel.engine.lowering import Lowering
from msrel.model import Model, ModelError
from msrel.model.errors import Problem
from msrel.model.numbers import Level


def bounding_graph(model: Model, *, upward: bool) -> Graph:
    lowering = Lowering(model, model.time)
    graph = lowering.graph()
    polarities = graph.polarities()
    # The nodes that are at the level of an element with mixed uses, unless it is struck.
    carriers: dict[Node, Leaf] = {}
    cells_of = cache(partial(Cells, failed_level=lowering.failed_level, time=model.time))
    for leaf, law in lowering.continuous.items():
        if polarity := polarities.get(leaf, 1):
            leaf.primitive = cells_of(law).at_ends((polarity > 0) == upward)
        else:
            carriers[leaf] = leaf
    limits = {
        node: [limit for _, limit in tests] for (_, tests), node in lowering.selectors.items()
    }
    cuts: defaultdict[Leaf, list[Level]] = defaultdict(list)
    uses: list[tuple[Node, int, Leaf]] = []
    for node in graph.order if carriers else ():
        for position, each in enumerate(node.inputs):
            if each not in carriers:
                continue
            if lowering.is_strike(node):
                carriers[node] = carriers[each]
            elif node in limits:
                cuts[carriers[each]] += limits[node]
            else:
                uses.append((node, position, carriers[each]))
    finer: dict[Leaf, Cells] = {}
    for leaf in dict.fromkeys(carriers.values()):
        finer[leaf] = cells_of(lowering.continuous[leaf], cuts=tuple(cuts[leaf]))
        leaf.primitive = finer[leaf].at_middles()
    for node, position, leaf in uses:
        polarity = polarities[node] * node.direction(position)
        if not polarity or isinstance(node, Choice):
            raise _refusal(model, node, leaf)
        rounding = partial(finer[leaf].moved_to_ends, (polarity > 0) == upward)
        node.inputs = inputs = list(node.inputs)
        inputs[position] = Map((inputs[position],), rounding, (1,), path=node.path)
    return interleaved(Graph(graph.root))


def _refusal(model: Model, node: Node, leaf: Leaf) -> ModelError:
    message = (
        f"`{leaf.name}` is continuous, and through this block the system may get better or worse "
        "as it rises, so no bounds are sure; give it `states`, or let an element with "
        f"`given: {leaf.name}` stand for it here"
    )
    return ModelError([Problem(model.locate(node.path or ("system",)), message)])
