"""What `series` and `parallel` mean in each type of system."""

import math
from typing import Literal, NamedTuple, TypeAlias

from msrel.model.demand import Comparison
from msrel.model.numbers import Level

# "harmonic" is 1 / sum(1 / g): the speed of stages done one after another.
Operator: TypeAlias = Literal["sum", "min", "max", "harmonic"]


class SystemType(NamedTuple):
    name: str
    series: Operator
    parallel: Operator
    higher_is_better: bool = True
    own_default_test: tuple[Comparison, Level] | None = None

    @property
    def failed_level(self) -> Level:
        return 0 if self.higher_is_better else math.inf

    @property
    def default_test(self) -> tuple[Comparison, Level]:
        """What counts as available without a demand: as a rule, anything but the failed level."""
        comparison: Comparison = "above" if self.higher_is_better else "below"
        return self.own_default_test or (comparison, self.failed_level)

    @property
    def has_modes(self) -> bool:
        """Such a model is solved only as the two that `switches.mode_models` makes of it."""
        return self.name in MODE_TYPES


SYSTEM_TYPES = {
    system_type.name: system_type
    for system_type in (
        SystemType("flow", "min", "sum"),
        SystemType("flow-single-path", "min", "max"),
        SystemType("task-shared", "harmonic", "sum"),
        SystemType("task-competing", "harmonic", "max"),
        SystemType("time", "sum", "min", higher_is_better=False),
        SystemType("switch-flow", "min", "sum"),
        SystemType("switch-time", "max", "min", higher_is_better=False),
    )
}

MODES = ("closed", "open")
# The flow through valves that should let none through.
LEAKAGE = SystemType("leakage", "min", "sum", False, own_default_test=("at_most", 0))
# The ordinary type of each mode, for the types that have modes.
MODE_TYPES = {
    "switch-flow": {"closed": SYSTEM_TYPES["flow"], "open": LEAKAGE},
    "switch-time": {
        "closed": SystemType("closing-time", "max", "min", higher_is_better=False),
        "open": SystemType("opening-time", "min", "max", higher_is_better=False),
    },
}
