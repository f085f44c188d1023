"""How a solver gives up: on a problem that does not suit it, or when its work is spent."""

import math
import time
from collections.abc import Callable

from msrel.optimizer.control import Control

SHARE_FOR_PROOF = 0.75  # of a time limit; the rest is for a search, in case there is no proof


class UnsuitedError(Exception):
    """The problem turns out to be one for another solver."""


class OutOfEffortError(Exception):
    """The search has used up its work or its time."""


class Effort:
    """Work is counted in array cells, so that without a time limit every run ends alike."""

    def __init__(self, cells: float, should_stop: Callable[[], bool] = lambda: False) -> None:
        self._cells, self.should_stop = cells, should_stop

    def spend(self, cells: float) -> None:
        self._cells -= cells
        if self._cells < 0 or self.should_stop():
            raise OutOfEffortError


def timer(control: Control) -> Callable[[], bool]:
    """Says when the time for a proof is up."""
    now = time.monotonic()
    end = math.inf if control.deadline is None else now + (control.deadline - now) * SHARE_FOR_PROOF
    return lambda: time.monotonic() >= end or control.expired()
