"""What is random in a model, and how each such thing moves in time."""

from collections.abc import Iterator
from operator import attrgetter

from msrel.model.groups import Group, SubsetGroup
from msrel.model.laws import Chance, Continuous, Dependent, Event, Listed, Markov, States, TwoState
from msrel.model.system import Model


def has_continuous(model: Model) -> bool:
    """Then it has bounds only, and no exact figures."""
    laws = list(map(attrgetter("law"), model.elements.values()))
    kinds = set(map(type, laws))
    if Dependent in kinds:
        kinds |= {type(case.law) for law in laws if type(law) is Dependent for case in law.cases}
    return Continuous in kinds


def random_parts(model: Model) -> Iterator[tuple[str, Event | Listed]]:
    """The laws of elements, causes and protections that are not certain, by name.

    A name comes once for each case of a dependent element, and for each size of subset.
    """
    for name, element in model.elements.items():
        own = element.law
        for law in [case.law for case in own.cases] if isinstance(own, Dependent) else [own]:
            part = law.failure if isinstance(law, TwoState) else law
            if not _is_certain(part):
                yield name, part  # type: ignore[misc]
    for group in model.groups:
        events: list[tuple[str, Event]] = []
        if isinstance(group, Group):
            events = [(each.name, each.gives_way) for each in group.protections]
            events.append((group.name, group.cause))
        elif isinstance(group, SubsetGroup):
            events = [(group.name, event) for event in group.subsets]
        yield from ((name, event) for name, event in events if not _is_certain(event))


def _is_certain(law: object) -> bool:
    if isinstance(law, Chance):
        return not (law.occurs and law.absent)
    if isinstance(law, States):
        return sum(map(bool, law.probabilities)) == 1
    if isinstance(law, Markov):
        return len(set(law.levels)) == 1
    return getattr(law, "failure_rate", None) == 0
