"""An element whose `performance` was forgotten, and which holds the whole system to 1."""

from msrel.loader.hints import quoted
from msrel.loader.reader import Reader
from msrel.loader.tree import Tree
from msrel.model.blocks import Combination
from msrel.model.laws import TwoState
from msrel.model.system import Model


def warn_of_default_performance(model: Model, definitions: Tree, reader: Reader) -> None:
    """`definitions` is the `elements` section as typed."""
    system, demand = model.system, model.demand
    if not (demand and demand.comparison in ("at_least", "above") and demand.levels[-1] > 1):
        return
    if not (isinstance(system, Combination) and system.kind == "series"):
        return
    if (system.type or model.type).series != "min" or not isinstance(definitions, dict):
        return
    for name in system.inputs:
        if not isinstance(name, str) or not isinstance(keys := definitions.get(name), dict):
            continue
        if any(key.lower() == "performance" for key in keys) or name not in model.elements:
            continue
        if isinstance(model.elements[name].law, TwoState):
            message = f"{quoted(name)} has no 'performance', so it limits the system to 1"
            advice = "give its capacity, or .inf if it only has to work"
            reader.warn(reader.names.paths[name], f"{message}, below the demand; {advice}")
