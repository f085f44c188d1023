"""The steps of a pass over a network. The frontier is the vertices met and not yet finished."""

from collections.abc import Sequence
from itertools import takewhile
from typing import NamedTuple

from msrel.engine.blocks.network.reduction import Ends, Net
from msrel.engine.graph import Node
from msrel.ugf.budget import MAX_WORK, SORT_COST, Budget, OverBudget
from msrel.ugf.levels import Array

_CELL_COST = 3  # of a byte of state, in one step
_FORETELLING = 30_000  # fewer states than this are quickly read, and say little of those to come
_MOST_GROWTH = 2.5


class Step(NamedTuple):
    """A link; or, with both ends the same, a failing vertex, which comes before all its links."""

    tail: int
    head: int
    entering: tuple[int, ...]
    width: int  # of the frontier during the step

    @property
    def is_link(self) -> bool:
        return self.tail != self.head


class Plan(NamedTuple):
    source: int
    sinks: frozenset[int]
    directed: bool
    steps: list[Step]
    first: dict[int, int]  # the position at which each vertex is met
    last: dict[int, int]  # and that after which it is finished

    def arcs(self, step: Step) -> list[Ends]:
        """The ways over a link that can be of use."""
        ways = [(step.tail, step.head), (step.head, step.tail)][: 1 if self.directed else 2]
        return [(a, b) for a, b in ways if a != b and b != self.source and self.sinks != {a}]

    def charge(self, budget: Budget, position: int, states: Array, cells: int) -> None:
        """Pays for a step that gives each state `cells` numbers, unless the end is out of reach."""
        size = len(states) * cells * states.itemsize
        budget.hold(size // 8, "states")
        budget.spend(_CELL_COST * size)
        each = _CELL_COST * size + SORT_COST * len(states)
        if len(states) > _FORETELLING and not budget.prune:
            needed = budget.work + each * self._steps_ahead(position, len(states))
            if needed > MAX_WORK:
                raise OverBudget("work", needed, MAX_WORK)

    def _steps_ahead(self, position: int, states: int) -> float:
        """A low estimate of the work before the next narrows, in steps like this one.

        States tend to multiply at least as fast with further width as they have so far.
        """
        width = self.steps[position].width
        growth: float = min(states ** (1 / width), _MOST_GROWTH)
        ahead = takewhile(lambda step: step.width >= width - 1, self.steps[position:])
        return sum(growth ** min(step.width - width, 30) for step in ahead if step.width >= width)


def planned(net: Net, order: Sequence[Ends]) -> tuple[Plan, list[Node]]:
    """The steps for the links in this order, and the input that each step reads."""
    waiting = dict(net.nodes)
    items: list[tuple[Ends, Node]] = []
    for ends in order:
        items += [((end, end), waiting.pop(end)) for end in ends if end in waiting]
        items.append((ends, net.links[ends]))
    last = {end: position for position, (ends, _) in enumerate(items) for end in ends}
    first: dict[int, int] = {}
    steps, width = [], 0
    for position, (ends, _) in enumerate(items):
        entering = tuple(end for end in dict.fromkeys(ends) if end not in first)
        first |= dict.fromkeys(entering, position)
        width += len(entering)
        steps.append(Step(*ends, entering, width))
        width -= sum(last[end] == position for end in ends)
    plan = Plan(net.source, net.sinks, net.directed, steps, first, last)
    return plan, [node for _, node in items]
