"""The independent two-state events of a model: its elements, common causes and protections."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import combinations
from typing import Literal, NamedTuple, TypeAlias

from msrel.engine.laws import odds
from msrel.engine.symmetric import share_of, shares
from msrel.model import LimitError, Model
from msrel.model.errors import Problem
from msrel.model.groups import AnyGroup, Group, SubsetGroup
from msrel.model.laws import Chance, Dependent, States, TwoState
from msrel.model.laws import Event as Occurrence

MAX_SUBSETS = 1000  # events of one symmetric group

Kind: TypeAlias = Literal["element", "cause", "protection"]


class Event(NamedTuple):
    """Up is the good side: an element works, a cause does not occur, a protection holds."""

    name: str
    kind: Kind
    up: float
    down: float


def case_name(element: str, index: int) -> str:
    return f"{element}[case {index + 1}]"


def kinds_of(model: Model) -> dict[str, Kind]:
    """Every name that an event of a spelt-out model may have, in the order of the model."""
    kinds: dict[str, Kind] = {}
    for name, element in model.elements.items():
        cases = element.law.cases if isinstance(element.law, Dependent) else ()
        for each in [case_name(name, index) for index in range(len(cases))] or [name]:
            kinds[each] = "element"
    for group in model.groups:
        kinds[group.name] = "cause"
        for protection in group.protections if isinstance(group, Group) else ():
            kinds[protection.name] = "protection"
    return kinds


def spelt_out(model: Model) -> Model:
    """The same model with a plain group for each set that a symmetric group can strike.

    An element with one state becomes one of two states that never fails.
    """
    elements = {
        name: element._replace(law=TwoState(element.law.levels[0]))
        if isinstance(element.law, States) and len(element.law.levels) == 1
        else element
        for name, element in model.elements.items()
    }
    groups: list[Group] = []
    for group in model.groups:
        if isinstance(group, Group):
            groups.append(group)
        elif isinstance(group, SubsetGroup):
            groups += _subsets(group, list(enumerate(group.subsets, 1)), model)
        elif group.members:
            law = elements[group.members[0]].law
            assert isinstance(law, TwoState)
            whole, parts = odds(law.failure, model.time), shares(group)
            chances = [Chance(*map(float, share_of(whole, share))) for share in parts]
            own = replace(law, failure=chances[0])
            elements |= {name: elements[name]._replace(law=own) for name in group.members}
            sizes = [size for size, share in enumerate(parts, 1) if size > 1 and share]
            groups += _subsets(group, [(size, chances[size - 1]) for size in sizes], model)
    return replace(model, elements=elements, groups=tuple(groups))


def _subsets(
    group: AnyGroup, causes: Sequence[tuple[int, Occurrence]], model: Model
) -> Iterator[Group]:
    if isinstance(group, SubsetGroup):  # a 0 only holds the place of its size
        causes = [(size, cause) for size, cause in causes if cause != Chance(0.0, 1.0)]
    count = sum(math.comb(len(group.members), size) for size, _ in causes)
    if count > MAX_SUBSETS:
        message = (
            f"the group `{group.name}` can strike more sets of members than the limit of "
            f"{MAX_SUBSETS:,}, and each would be an event of its own; "
            "split it, or use `beta` or `probability`"
        )
        raise LimitError([Problem(model.locate(group.path), message)])
    for size, cause in causes:
        for members in combinations(group.members, size):
            name = group.name if count == 1 else f"{group.name}[{','.join(members)}]"
            yield Group(name, members, cause, path=group.path)
