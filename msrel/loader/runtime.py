"""The interpreter's settings while a model is read."""

import gc
import sys
from collections.abc import Iterator
from contextlib import contextmanager

from msrel.loader.limits import MAX_NESTING

_CALLS_PER_LEVEL = 8
_STACK = 1000 + _CALLS_PER_LEVEL * MAX_NESTING


@contextmanager
def loading() -> Iterator[None]:
    """Make room for the deepest nesting allowed, and pause the garbage collector.

    Loading makes many objects and no cycles, so the collector would only cost time.
    """
    was_enabled, stack = gc.isenabled(), sys.getrecursionlimit()
    gc.disable()
    if stack < _STACK:
        sys.setrecursionlimit(_STACK)
    try:
        yield
    finally:
        if stack < _STACK:
            sys.setrecursionlimit(stack)
        if was_enabled:
            gc.enable()
