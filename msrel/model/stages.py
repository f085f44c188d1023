"""A plan over stages as one ordinary model for each (Levitin, sections 5.1.4 and 5.3.4)."""

import math
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import replace
from fractions import Fraction

from msrel.model.demand import Requirement
from msrel.model.errors import ModelError, Problem
from msrel.model.figures import OF_PRICE
from msrel.model.groups import AnyGroup, Group, SubsetGroup
from msrel.model.laws import Chance, Dependent, Law, Switch, TwoState
from msrel.model.numbers import Amount
from msrel.model.system import Element, Model

# Always failed, and taking no time about it. A missing switch is a gap.
_ABSENT = TwoState(0, Chance(1.0, 0.0))
_GAP = Switch(_ABSENT, TwoState(0))


def stage_models(model: Model) -> dict[str, Model]:
    """Each keeps the names of all elements and blocks, and has no requirements.

    Its costs are the present values of what is spent at that stage, and of its deficiency.
    """
    places = {stage.name: place for place, stage in enumerate(model.stages)}
    nothing = _GAP if model.type.has_modes else _ABSENT
    models = {}
    for place, stage in enumerate(model.stages):
        worth = (1 + model.interest_rate) ** -float(stage.start)
        elements, absent = {}, set()
        for name, element in model.elements.items():
            law, costs, resources = _at_stage(element, place, places, worth)
            if law is None:
                absent.add(name)
            elements[name] = Element(name, law or nothing, sum(costs) if costs else None, resources)
        models[stage.name] = replace(
            model,
            elements=elements,
            groups=tuple(_groups(model.groups, absent, is_first=place == 0)),
            demand=stage.demand or model.demand,
            mode_demands={**model.mode_demands, **stage.mode_demands},
            deficiency_price=model.deficiency_price
            and (model.deficiency_price * worth * _periods(model, place)),
            requirements=(),
            stages=(),
            interest_rate=0.0,
        )
    return models


def _periods(model: Model, place: int) -> float:
    """How many a stage lasts, each discounted from its own start to that of the stage."""
    stage, *later = model.stages[place : place + 2]
    end = later[0].start if later else stage.end
    assert end is not None, "the loader asks for an end"
    length, force = float(end - stage.start), math.log1p(model.interest_rate)
    return math.expm1(-force * length) / math.expm1(-force) if force else length


def is_absent(element: Element) -> bool:
    """Whether an element of one of `stage_models` only holds the place of one that is not there."""
    return element.law is _ABSENT or element.law is _GAP


def _at_stage(
    element: Element, place: int, places: Mapping[str, int], worth: float
) -> tuple[Law | None, list[Amount], tuple[tuple[str, Amount], ...]]:
    """Its law, if it is there; what is spent on it; and its resources."""
    since = 0 if element.installed is None else places[element.installed]
    if since > place:
        return None, [], ()
    costs = []
    if since == place and element.cost is not None:
        costs.append(element.cost if element.installed is None else _times(element.cost, worth))
    law: Law | None = element.law
    resources = element.resources
    for change in element.changes:
        if places[change.stage] <= place:
            law, resources = change.law, change.resources
        if places[change.stage] == place and change.cost is not None:
            costs.append(_times(change.cost, worth))
    if isinstance(law, Dependent) and isinstance(element.law, Dependent):
        law = replace(law, given=element.law.given)  # a copy depends on its own copy
    return law, costs, resources


def _times(cost: Amount, worth: float) -> Amount:
    return cost * Fraction(worth) if worth != 1 else cost


def _groups(groups: Iterable[AnyGroup], absent: set[str], *, is_first: bool) -> Iterator[AnyGroup]:
    """Without the members that are not there. Protections are paid for at the outset."""

    def present(names: tuple[str, ...]) -> tuple[str, ...]:
        return tuple(name for name in names if name not in absent)

    for group in groups:
        members = present(group.members)
        if isinstance(group, Group):
            protections = tuple(
                replace(each, members=present(each.members), cost=each.cost if is_first else None)
                for each in group.protections
            )
            yield replace(group, members=members, protections=protections)
        elif isinstance(group, SubsetGroup):
            if members:
                yield replace(group, members=members, subsets=group.subsets[: len(members)])
        elif len(members) > 1:
            yield replace(group, members=members)


def split_measure(measure: str) -> tuple[str | None, str]:
    """The stage that a measure is about, if any, and the measure within it.

    >>> split_measure("stages.2030.modes.open.availability")
    ('2030', 'modes.open.availability')
    """
    section, stage, inner = [*measure.split(".", 2), "", ""][:3]
    return (stage, inner) if section.lower() == "stages" and inner else (None, measure)


def at_each_stage(
    requirements: Iterable[Requirement], stages: Collection[str], resources: Collection[str]
) -> Iterator[Requirement]:
    """A limit on a figure holds at every stage; one on a cost or a resource is on the whole."""
    for each in requirements:
        is_total = each.measure in ("cost", *OF_PRICE) or each.measure in resources
        if not stages or is_total or split_measure(each.measure)[0]:
            yield each
        else:
            yield from (replace(each, measure=f"stages.{name}.{each.measure}") for name in stages)


def all_requirements(model: Model) -> list[Requirement]:
    """One for each verdict of the result."""
    if not model.stages:
        return list(model.requirements)
    resources = {
        name
        for element in model.elements.values()
        for version in element.versions()
        for name, _ in version.resources
    }
    whole = at_each_stage(model.requirements, [each.name for each in model.stages], resources)
    return [*whole, *(each for stage in model.stages for each in stage.requirements)]


def refuse_plan(model: Model, what: str) -> None:
    """For what needs one unchanging system."""
    if model.stages or model.maintenance:
        key = "stages" if model.stages else "maintenance"
        way_round = "add --set maintenance=null for the system left to itself"
        if model.stages:
            way_round = "add --stage NAME for one of them"
        message = f"{what} needs a system that stays the same, but this one has {key!r}"
        raise ModelError([Problem(model.locate((key,)), f"{message}; {way_round}")])
