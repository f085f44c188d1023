"""Which way each leaf moves the system, as it changes in time."""

from msrel.engine.graph import Graph, Member, Node
from msrel.engine.lowering import Lowering
from msrel.engine.measures import demand_of, wants_more
from msrel.engine.speeds import has_negative_states


def benefits(lowering: Lowering, graph: Graph) -> dict[Node, int]:
    """1 where a rise never harms the demand, -1 where it never helps, and 0 where it may do both.

    Unlike `Graph.polarities`, this sees through common causes, which must never be rounded.
    """
    model = lowering.model
    if not model.type.higher_is_better:
        of_cause = 1
    else:  # a strike lifts what is below 0
        of_cause = 0 if model.groups and has_negative_states(model) else -1
    benefit = {graph.root: 1 if wants_more(demand_of(model).comparison) else -1}
    for node in reversed(graph.order):
        fixed = (1, of_cause) if lowering.is_strike(node) else (1,) if type(node) is Member else ()
        for position, each in enumerate(node.inputs):
            here = benefit[node] * (fixed[position] if fixed else node.direction(position))
            benefit[each] = here if benefit.get(each, here) == here else 0
    return benefit
