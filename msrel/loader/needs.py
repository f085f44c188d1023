"""What a model has that its requirements may need."""

from collections.abc import Collection, Mapping

from msrel.loader.elements import implied_resources
from msrel.loader.reader import Reader
from msrel.loader.records import Fields
from msrel.loader.requirements import Known
from msrel.loader.tree import Tree
from msrel.model.errors import KeyPath
from msrel.model.groups import AnyGroup, costs_of
from msrel.model.system import Element
from msrel.model.system_types import MODES


def known_of(
    top: Fields,
    stages: Mapping[str, Fields] | None,
    elements: Mapping[str, Element] | None,
    groups: tuple[AnyGroup, ...],
    details: Collection[str] | None,
    reader: Reader,
) -> Known:
    """`stages`, `elements` and `details` are None where mistakes hide them."""
    absent = {"period", "deficiency_price"} - top.keys() - top.failed
    if elements is None:
        resources = _resources_as_typed(top) if reader.names.is_complete else None
    else:
        versions = [version for each in elements.values() for version in each.versions()]
        resources = {name for each in versions for name, _ in each.resources}
        is_priced = any(each.cost is not None for each in versions) or costs_of(groups)
        if not is_priced and not {"maintenance", "stages"} & {*top, *top.failed}:
            absent.add("cost")
    if memory := reader.memory:  # another design may have what this one lacks
        absent -= memory.totals
        resources = {*(resources or ()), *memory.totals} - {"cost"}
    if stages is None or "demand" in top.failed:
        return Known(absent, resources, details, stages and dict.fromkeys(stages, absent))
    lacking = _demands_lacking(top)
    by_stage = {name: absent | (lacking & _demands_lacking(each)) for name, each in stages.items()}
    whole = set[str]().union(*by_stage.values()) if stages else absent | lacking
    return Known(whole, resources, details, by_stage)


def _demands_lacking(fields: Mapping[str, tuple[Tree, KeyPath]]) -> set[str]:
    if "demand" not in fields:
        return {"demand", *(f"demand.{mode}" for mode in MODES)}
    if not isinstance(typed := fields["demand"][0], dict):
        return set()
    return {f"demand.{mode}" for mode in {*MODES} - {key.lower() for key in typed}}


def _resources_as_typed(top: Fields) -> set[str]:
    """Where mistakes hide what is in use: every name under any `resources` in the file."""
    found: set[str] = set()
    stack = [top[key][0] for key in ("elements", "tables") if key in top]
    while stack:
        if isinstance(node := stack.pop(), list):
            stack += node
        elif isinstance(node, dict):
            found |= implied_resources(node)
            stack += node.values()
            for key, value in node.items():
                if isinstance(value, dict) and key.lower().startswith("res"):
                    found.update(value)
    return found
