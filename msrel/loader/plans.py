"""A model's stages or maintenance, checked against the rest of it."""

import math
from dataclasses import replace

from msrel.loader.graph import Parts
from msrel.loader.maintenance import maintenance_from
from msrel.loader.reader import Reader
from msrel.loader.records import Fields
from msrel.loader.stages import check_groups, check_timeline, check_versions
from msrel.model.errors import KeyPath
from msrel.model.laws import ageing_of
from msrel.model.system import Model

_LEAST_WORTH = 0.01  # of money spent at the first stage; a calendar year as a start gives far less


def check_sections(top: Fields, reader: Reader) -> None:
    given = {*top, *top.failed}
    if {"stages", "maintenance"} <= given:
        message = (
            "this ages the elements over one life, but each of the 'stages' takes them all at the "
            "model's 'time', so a model cannot have both; keep one, and with stages write an "
            "overhaul as one of an element's 'changes'"
        )
        reader.report(("maintenance",), message, at_key=True)
    if "interest_rate" in given and "stages" not in given:
        message = "this discounts what is spent at later 'stages'; give some, or remove it"
        reader.report(("interest_rate",), message, at_key=True)


def with_plan(model: Model, maintenance: Fields | None, parts: Parts, reader: Reader) -> Model:
    """`model` is sound, and has its stages."""
    stages, earlier = [stage.name for stage in model.stages], len(reader.problems)
    if model.deficiency_price is not None and model.stages:
        _check_priced_stages(model, reader)
    if model.stages:
        _check_first_start(model, reader)
    is_changing = False
    planned = [
        each
        for each in model.elements.values()
        if each.installed is not None or each.changes or each.repair_cost is not None
    ]
    for element in planned:
        name = element.name
        if element.installed is not None or element.changes:
            is_changing = True
            check_timeline(element, stages, _path(name, reader), reader)
        if element.repair_cost is not None:
            path = (*_path(name, reader), "repair_cost")
            if not ageing_of(element.law):
                advice = "give it 'weibull', or a rate without repair, or remove this"
                reader.report(path, f"only an element that ages has minimal repairs; {advice}")
            elif maintenance is None:
                reader.warn(path, "repairs are not counted without 'maintenance'; add one, even {}")
    if is_changing and len(reader.problems) == earlier:
        check_versions(parts.elements, reader)
        check_groups(model, reader)
    if maintenance is None:
        return model
    plan = maintenance_from(maintenance, ("maintenance",), reader, parts, model)
    return replace(model, maintenance=plan)


def _check_first_start(model: Model, reader: Reader) -> None:
    first = model.stages[0]
    if (1 + model.interest_rate) ** -float(first.start) < _LEAST_WORTH:
        message = (
            "'start' is the time from now, so this discounts the costs of all stages to next to "
            "nothing; if it is a calendar year, subtract the present year from every stage's"
        )
        reader.warn(("stages", first.name, "start"), message)


def _check_priced_stages(model: Model, reader: Reader) -> None:
    for stage in model.stages:
        if not (stage.demand or model.demand):
            message = "'deficiency_price' needs a demand at every stage; give this one a 'demand'"
            reader.report(("stages", stage.name), message, at_key=True)
    if (last := model.stages[-1]).end is None:
        message = (
            "deficiency is paid for one 'period' in each unit of 'start', until the plan ends; "
            f"give this last stage an end, as in 'end: {math.floor(last.start) + 5}'"
        )
        reader.report(("stages", last.name), message, at_key=True)


def _path(name: str, reader: Reader) -> KeyPath:
    """Of the definition that an element came of, which for a copy in a block is its tail."""
    names, steps = reader.names, name.split(".")
    tails = (".".join(steps[start:]) for start in range(len(steps)))
    declared = next((names.entry(t).declared for t in tails if t in names.entries), name)
    return names.paths.get(declared, ("elements",))
