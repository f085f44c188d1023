"""The transpose of `from_tails`: the worth of each level, shared out among the tests."""

from collections.abc import Callable
from functools import partial
from typing import TypeAlias

import numpy as np

from msrel.engine.tables import Table
from msrel.engine.tape import Tape
from msrel.ugf.levels import Array

# Worth that falls below this share of what lies between it and the least would lose its digits.
_CANCELLED = 1e-4

Run: TypeAlias = Callable[[int], Table]


def back_through_tails(
    tape: Tape, chances: Array, worth: Array, reaches: Run, stops_at: Run
) -> None:
    """Levels go from worst to best. Each test gets the step in worth across its level.

    Steps are counted outwards from the least worth, so that as a rule none is negative.
    """
    plain, count = tape.plain, worth.shape[-1]
    pivot = worth.argmin(axis=-1)[..., None]
    pivot[plain:] = chances.argmax(axis=-1)[..., None]
    if _dips(worth[:plain], pivot[:plain]):
        for level in range(1, count - 1):
            tape.defer(partial(_send, tape, stops_at, level, 0.0, worth[..., level]))
        tape.defer(partial(_send, tape, reaches, 1, worth[..., 0], 0.0))
        tape.defer(partial(_send, tape, reaches, count - 1, 0.0, worth[..., -1]))
        return
    steps, above = np.diff(worth), np.arange(count - 1) >= pivot
    missed, reached = np.where(above, 0.0, -steps), np.where(above, steps, 0.0)
    counting = np.flatnonzero(steps.reshape(-1, count - 1).any(axis=0)).tolist() or [0]
    for side in (missed, reached):
        side[..., counting[0]] += np.take_along_axis(worth, pivot, axis=-1)[..., 0]
    for test in counting:
        tape.defer(partial(_send, tape, reaches, test + 1, missed[..., test], reached[..., test]))


def _dips(worth: Array, pivot: Array) -> bool:
    sizes, places = np.abs(worth), np.arange(worth.shape[-1])
    rises = worth - np.take_along_axis(worth, pivot, axis=-1)
    for way, outward in ((1, places >= pivot), (-1, places <= pivot)):
        peaks = np.maximum.accumulate((rises * outward)[..., ::way], axis=-1)[..., ::way]
        if (outward & (rises < peaks) & (sizes < _CANCELLED * peaks)).any():
            return True
    return False


def _send(tape: Tape, run: Run, level: int, if_0: Array | float, if_1: Array | float) -> None:
    levels, probabilities = run(level).terms
    sides = np.stack(np.broadcast_arrays(if_0, if_1), axis=-1)
    tape.send(probabilities, sides.take(levels.ticks.astype(np.intp), axis=-1))
