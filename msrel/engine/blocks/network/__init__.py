"""Networks, by the frontier method.

The graph is reduced, and its links are put in an order that keeps few nodes half done. A machine
then reads the links in turn, and remembers only how those read so far join the half-done nodes.
"""

from collections.abc import Sequence
from functools import partial

from msrel.engine.blocks.network.cuts import maximum_flow
from msrel.engine.blocks.network.distances import fastest_path, quickest_path
from msrel.engine.blocks.network.frontier import planned
from msrel.engine.blocks.network.link_order import link_order
from msrel.engine.blocks.network.reduction import reduced
from msrel.engine.blocks.network.widest import widest_path
from msrel.engine.graph import Compute, Fold, Node
from msrel.engine.speeds import not_negative
from msrel.model import Model
from msrel.model.blocks.network import Network
from msrel.ugf.operators import OPERATORS

_METHODS = {
    "flow": maximum_flow,
    "flow-single-path": widest_path,
    "task-competing": fastest_path,
    "time": quickest_path,
}
_CONNECTIVITY = (
    "if you need only whether the sinks are reached, and not the maximum flow, "
    "`type: flow-single-path` gives plain connectivity for far less work"
)
_NEGATIVE = "a link or node of this network can be below 0, which is no capacity, speed or time"


def lower(block: Network, inputs: Sequence[Node], model: Model) -> Node:
    system_type = block.type or model.type
    method = _METHODS[system_type.name]
    if method is not widest_path:
        inputs = [not_negative(node, block.path, _NEGATIVE) for node in inputs]

    def folded(operator: str, nodes: Sequence[Node]) -> Node:
        return Fold(nodes, OPERATORS[operator], path=block.path) if len(nodes) > 1 else nodes[0]

    series = partial(folded, system_type.series)
    net = reduced(block, inputs, series, partial(folded, system_type.parallel))
    only_sink = net.sinks if len(net.sinks) == 1 else ()
    always_passed = [net.nodes.pop(end) for end in (net.source, *only_sink) if end in net.nodes]
    if len(net.links) == 1:
        return series([*always_passed, *net.links.values()])
    plan, parts = planned(net, link_order(net))
    advice = _CONNECTIVITY if method is maximum_flow else ""
    core = Compute(parts, partial(method, plan), monotone=True, advice=advice, path=block.path)
    return series([*always_passed, core])
