"""What can strike each element: common cause groups as shared nodes that are 1 when they strike."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import partial

from msrel.engine.graph import Fold, Leaf, Member, Node, Tally
from msrel.engine.laws import Odds, Time, odds
from msrel.model import Model
from msrel.model.groups import AnyGroup, Group, ParametricGroup, SubsetGroup
from msrel.model.laws import TwoState
from msrel.ugf.operators import MAXIMUM, MINIMUM, Operator
from msrel.ugf.terms import Primitive

Cover = tuple[Node, Sequence[str]]


class Causes:
    """`of[element]` lists its causes; `own_laws` replace those of a parametric group's members."""

    def __init__(self, model: Model, time: Time) -> None:
        self.model, self.time = model, time
        self.of: defaultdict[str, list[Node]] = defaultdict(list)
        self.own_laws: dict[str, Primitive] = {}
        self._plain: list[Cover] = []
        for group in model.groups:
            if isinstance(group, Group):
                self._add_group(group)
            elif isinstance(group, SubsetGroup):
                self._add_symmetric(group, [odds(event, time) for event in group.subsets])
            elif group.members:
                self._add_parametric(group)
        for member, causes in _nested(self._plain, MAXIMUM).items():
            self.of[member] += causes

    def _add_group(self, group: Group) -> None:
        cause = _event(group.name, odds(group.cause, self.time))
        if not group.protections:
            self._plain.append((cause, group.members))
            return
        covers: list[Cover] = [(cause, group.members)]
        covers += [
            (_event(protection.name, odds(protection.gives_way, self.time)), protection.members)
            for protection in group.protections
        ]
        all_of: dict[tuple[Node, ...], Node] = {}
        breaches = _nested(covers, MINIMUM)
        for member in group.members:
            needed = tuple(breaches[member])
            if needed not in all_of:
                all_of[needed] = Fold(needed, MINIMUM) if len(needed) > 1 else needed[0]
            self.of[member].append(all_of[needed])

    def _add_parametric(self, group: ParametricGroup) -> None:
        from msrel.engine.symmetric import share_of, shares

        law = self.model.elements[group.members[0]].law
        assert isinstance(law, TwoState)
        whole = odds(law.failure, self.time)
        alone, *together = shares(group)
        own = share_of(whole, alone).law(self.model.type.failed_level, law.performance)
        self.own_laws |= dict.fromkeys(group.members, own)
        subsets = [Odds(0.0, 1.0), *(share_of(whole, share) for share in together)]
        if len(subsets) == len(group.members) and not any(together[:-1]):
            self._plain.append((_event(group.name, subsets[-1]), group.members))
        else:
            self._add_symmetric(group, subsets)

    def _add_symmetric(self, group: AnyGroup, subsets: list[Odds]) -> None:
        from msrel.engine.symmetric import number_struck

        prior: Callable[[int], Primitive] = partial(number_struck, subsets, len(group.members))
        tally = Tally((), prior, group.name, path=group.path)
        for member in group.members:
            self.of[member].append(Member((tally,), path=group.path))


def _event(name: str, chance: Odds) -> Leaf:
    return Leaf(chance.law(1, 0), name)


def _nested(covers: Sequence[Cover], operator: Operator) -> dict[str, list[Node]]:
    """For each member, nodes whose fold is that of all the covers over it, the narrowest first.

    A cover takes in the smallest one around it, so however deep they nest, a member sees one.
    """
    around: defaultdict[str, list[tuple[Node, frozenset[str]]]] = defaultdict(list)
    innermost: defaultdict[str, dict[Node, None]] = defaultdict(dict)
    for node, members in sorted(covers, key=lambda cover: -len(cover[1])):
        inside = frozenset(members)
        candidates = reversed(around[members[0]]) if members else ()
        parent = next((outer for outer, others in candidates if inside <= others), None)
        joined = node if parent is None else Fold((parent, node), operator)
        for member in members:
            around[member].append((joined, inside))
            if parent is not None:
                innermost[member].pop(parent, None)
            innermost[member][joined] = None
    return {member: list(reversed(nodes)) for member, nodes in innermost.items()}
