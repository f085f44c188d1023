"""What series and parallel mean in each type of system."""

from collections.abc import Callable
from typing import NamedTuple

from tests.oracle.numbers import INFINITY, ZERO, UndefinedError


def total(levels):
    if INFINITY in levels and -INFINITY in levels:
        raise UndefinedError("inf - inf")
    return sum(levels, ZERO)


def harmonic(speeds):
    if 0 in speeds:
        return ZERO
    time = sum(1 / speed for speed in speeds if speed != INFINITY)
    return 1 / time if time else INFINITY


class SystemType(NamedTuple):
    name: str
    series: Callable
    parallel: Callable
    best: Callable = max
    failed: object = ZERO


TYPES = {
    kind.name: kind
    for kind in (
        SystemType("flow", min, total),
        SystemType("flow-single-path", min, max),
        SystemType("task-shared", harmonic, total),
        SystemType("task-competing", harmonic, max),
        SystemType("time", total, min, best=min, failed=INFINITY),
    )
}


def type_of(model):
    return TYPES[model.get("type", "flow")]
