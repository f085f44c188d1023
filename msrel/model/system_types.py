"""What `series` and `parallel` mean in each type of system."""

import math
from typing import Literal, NamedTuple, TypeAlias

from msrel.model.numbers import Level

# "harmonic" is 1 / sum(1 / g): the speed of stages done one after another.
Operator: TypeAlias = Literal["sum", "min", "max", "harmonic"]


class SystemType(NamedTuple):
    name: str
    series: Operator
    parallel: Operator
    higher_is_better: bool = True

    @property
    def failed_level(self) -> Level:
        return 0 if self.higher_is_better else math.inf


SYSTEM_TYPES = {
    system_type.name: system_type
    for system_type in (
        SystemType("flow", "min", "sum"),
        SystemType("flow-single-path", "min", "max"),
        SystemType("task-shared", "harmonic", "sum"),
        SystemType("task-competing", "harmonic", "max"),
        SystemType("time", "sum", "min", higher_is_better=False),
    )
}
