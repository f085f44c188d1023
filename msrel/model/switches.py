"""A system of switches as two ordinary models, one for each mode (Levitin, section 6.2)."""

from collections.abc import Mapping
from dataclasses import replace

from msrel.model.blocks import Input
from msrel.model.blocks.capped import Capped
from msrel.model.laws import Chance, Law, States, Switch
from msrel.model.system import Model
from msrel.model.system_types import LEAKAGE, MODE_TYPES


def mode_models(model: Model) -> dict[str, Model]:
    """The `closed` and the `open` model of a model whose `type.has_modes`.

    Each keeps the names of all elements, blocks and groups, and has no requirements. The
    availability of the whole is the mean of theirs.
    """
    return {mode: _in_mode(model, mode) for mode in MODE_TYPES[model.type.name]}


def _in_mode(model: Model, mode: str) -> Model:
    mode_type = MODE_TYPES[model.type.name][mode]
    members = {name for group in model.groups for name in group.members}
    elements, leaks = {}, {}
    shared: dict[Switch, Law] = {}  # the engine knows copies by their one law object
    for name, element in model.elements.items():
        switch = element.law
        assert isinstance(switch, Switch)
        law: Law = switch.closed if mode == "closed" else switch.open
        if mode_type is LEAKAGE:
            capacity, stuck = switch.closed.performance, switch.open.failure
            if name not in members and capacity and isinstance(stuck, Chance):
                law = shared.setdefault(switch, States((0, capacity), (stuck.absent, stuck.occurs)))
            else:
                # A group sends all members to one failed level, but each leaks its own capacity.
                leaks[name] = Capped((name,), capacity, path=("elements", name))
        elements[name] = element._replace(law=law)
    system, blocks = model.system, model.blocks
    if mode == "open":
        system = _opened(system, leaks)
        blocks = {name: _opened(block, leaks) for name, block in blocks.items()}
    return replace(
        model,
        type=mode_type,
        elements=elements,
        system=system,
        blocks=blocks,
        demand=model.mode_demands.get(mode),
        mode_demands={},
        requirements=(),
    )


def _opened(block: Input, leaks: Mapping[str, Input]) -> Input:
    if isinstance(block, str):
        return leaks.get(block, block)
    if not block.inputs:  # a gap is open at once, and lets nothing through
        return Capped((block,), 0, path=block.path)
    return replace(block, inputs=tuple([_opened(each, leaks) for each in block.inputs]))
