"""Minimal path and cut sets, irrelevant elements and the equivalent unweighted rule."""

from itertools import islice
from typing import NamedTuple

from msrel.analysis.logic.equivalence import Equivalent, equivalent_rule
from msrel.analysis.logic.events import Event
from msrel.analysis.logic.families import MinimalSets
from msrel.analysis.logic.wiring import Logic, logic_of, within_limits
from msrel.model import Model
from msrel.model.laws import Dependent

MAX_NAMES = 2_000_000  # in the listed sets of one kind


class Sets(NamedTuple):
    smallest: list[list[str]]
    total: int

    @property
    def complete(self) -> bool:
        return len(self.smallest) == self.total


class Structure(NamedTuple):
    file: str | None
    name: str | None
    paths: Sets
    cuts: Sets
    irrelevant: list[str]
    harmful: list[str]  # those whose failure can make the system work
    equivalent: Equivalent | None
    events: list[Event]  # the relevant ones


def structure(model: Model, most_sets: int) -> Structure:
    """Counts all the sets, and lists up to `most_sets` of each kind."""
    with within_limits(model):
        logic = logic_of(model)
        relevant, harmful = _roles(logic)
        paths, cuts = (_sets(logic, most_sets, up=up, monotone=not harmful) for up in (True, False))
        equivalent = equivalent_rule(model)
    plain = [name for name, each in model.elements.items() if not isinstance(each.law, Dependent)]
    names = dict.fromkeys([*plain, *(event.name for event in logic.events)])
    return Structure(
        model.file,
        model.name,
        paths,
        cuts,
        irrelevant=[name for name in names if name not in relevant],
        harmful=[name for name in names if name in harmful],
        equivalent=equivalent,
        events=[event for event in logic.events if event.name in relevant],
    )


def _roles(logic: Logic) -> tuple[set[str], set[str]]:
    """The events that matter in some state, and those that in some state are better down."""
    diagrams = logic.diagrams
    relevant, harmful = set(), set()
    for node in diagrams.under(logic.root):
        relevant.add(name := logic.names[diagrams.variable[node]])
        settled = name in logic.helpful or name in harmful
        if not settled and not diagrams.implies(diagrams.low[node], diagrams.high[node]):
            harmful.add(name)
    return relevant, harmful


def _sets(logic: Logic, most: int, *, up: bool, monotone: bool) -> Sets:
    family = MinimalSets(logic.diagrams, logic.root, logic.weights, up=up, monotone=monotone)
    total = family.count_paths(family.root)
    place_of = {event.name: place for place, event in enumerate(logic.events)}
    places = [place_of[name] for name in logic.names]
    found, names = [], 0
    for members in islice(family.smallest_first(), min(most, MAX_NAMES)):
        if (names := names + len(members)) > MAX_NAMES:
            break
        found.append(sorted(map(places.__getitem__, members)))
    found.sort(key=lambda members: (len(members), members))
    return Sets([[logic.events[place].name for place in members] for members in found], total)
