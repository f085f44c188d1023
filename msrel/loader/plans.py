"""A model's stages or maintenance, checked against the rest of it."""

from dataclasses import replace

from msrel.loader.graph import Parts
from msrel.loader.maintenance import maintenance_from
from msrel.loader.reader import Reader
from msrel.loader.records import Fields
from msrel.loader.stages import check_groups, check_timeline, check_versions
from msrel.model.errors import KeyPath
from msrel.model.laws import ageing_of
from msrel.model.system import Model


def check_sections(top: Fields, reader: Reader) -> None:
    given = {*top, *top.failed}
    plans = [key for key in ("stages", "maintenance") if key in given]
    if len(plans) > 1:
        message = "a model may have 'stages' or 'maintenance', but not both; keep one"
        reader.report(("maintenance",), message, at_key=True)
    if plans and "deficiency_price" in given:
        message = f"a price on deficiency cannot stand beside {plans[0]!r}; keep one"
        reader.report(("deficiency_price",), message, at_key=True)
    if "interest_rate" in given and "stages" not in given:
        message = "this discounts what is spent at later 'stages'; give some, or remove it"
        reader.report(("interest_rate",), message, at_key=True)


def with_plan(model: Model, maintenance: Fields | None, parts: Parts, reader: Reader) -> Model:
    """`model` is sound, and has its stages."""
    stages, earlier = [stage.name for stage in model.stages], len(reader.problems)
    is_changing = False
    for name, element in model.elements.items():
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


def _path(name: str, reader: Reader) -> KeyPath:
    """Of the definition that an element came of, which for a copy in a block is its tail."""
    names, steps = reader.names, name.split(".")
    tails = (".".join(steps[start:]) for start in range(len(steps)))
    declared = next((names.entries[t].declared for t in tails if t in names.entries), name)
    return names.paths.get(declared, ("elements",))
