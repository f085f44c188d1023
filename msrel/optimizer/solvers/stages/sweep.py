"""One pass over the stages, keeping the partial designs that nothing beats or rules out."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from msrel.optimizer.effort import Effort
from msrel.optimizer.solvers.stages.bounds import Bounds
from msrel.optimizer.solvers.stages.goals import COST, Task
from msrel.optimizer.solvers.stages.pareto import undominated
from msrel.ugf.levels import Array

_CELLS_AT_ONCE = 2**19
_HELD = 8  # times the width: what is gathered before it is sifted


class Swept(NamedTuple):
    picks: Array  # [design, stage]: the option taken
    rows: Array
    missed: float  # no design that was left out for want of room scores less; inf if none was


class _Partial(NamedTuple):
    rows: Array
    floors: Array
    parents: Array
    options: Array

    def take(self, which: Array) -> "_Partial":
        return _Partial(*(field[which] for field in self))


def sweep(task: Task, ceiling: float, width: int, effort: Effort) -> Swept:
    """Designs within the limits and the ceiling. Only the `width` most promising go on."""
    # Bounds are loosest about the stages with the dearest options, so those are settled first.
    order = np.argsort([-np.ptp(stage[:, COST.column]) for stage in task.stages], kind="stable")
    ordered = task._replace(stages=[task.stages[at] for at in order])
    swept = _in_order(ordered, ceiling, width, effort)
    return swept._replace(picks=swept.picks[:, order.argsort()])


def _in_order(task: Task, ceiling: float, width: int, effort: Effort) -> Swept:
    rows, missed = np.zeros((1, task.stages[0].shape[1])), math.inf
    effort.spend(50 * sum(stage.size for stage in task.stages))
    bounds, trail = Bounds(task, ceiling), []
    for stage in range(len(task.stages)):
        held: list[_Partial] = []
        for more in _extended(rows, bounds, stage, effort) if bounds.possible else ():
            held.append(more)
            if sum(len(each.rows) for each in held) > 2 * _HELD * width:
                kept, left_out = _sifted(held, width, effort)
                held, missed = [kept], min(missed, left_out)
        if not held:
            return Swept(np.zeros((0, len(task.stages)), dtype=np.intp), rows[:0], missed)
        kept, left_out = _sifted(held, width, effort)
        rows, missed = kept.rows, min(missed, left_out)
        trail.append((kept.parents, bounds.options[stage][kept.options]))
    at, picks = np.arange(len(rows)), []
    for parents, options in reversed(trail):
        picks.append(options[at])
        at = parents[at]
    return Swept(np.column_stack(picks[::-1]), rows, missed)


def _extended(rows: Array, bounds: Bounds, stage: int, effort: Effort) -> Iterator[_Partial]:
    counts = bounds.worth_trying(rows, stage)
    ends = counts.cumsum()
    step = max(_CELLS_AT_ONCE // rows.shape[1], 1)
    for start in range(0, int(ends[-1]), step):
        pairs = np.arange(start, min(start + step, ends[-1]))
        effort.spend(pairs.size * rows.shape[1])
        parents = ends.searchsorted(pairs, side="right")
        options = pairs - (ends - counts)[parents]
        sums = rows[parents] + bounds.stages[stage][options]
        alive, floors = bounds.floors(sums, stage)
        if alive.size:
            yield _Partial(sums[alive], floors, parents[alive], options[alive])


def _sifted(held: list[_Partial], width: int, effort: Effort) -> tuple[_Partial, float]:
    joined = _Partial(*map(np.concatenate, zip(*held, strict=True)))
    joined, early = _most_promising(joined, 4 * _HELD * width)
    effort.spend(joined.rows.size * (2 + min(len(joined.rows), width) / 2000))
    kept, late = _most_promising(joined.take(undominated(joined.rows)), width)
    return kept, min(early, late)


def _most_promising(partial: _Partial, count: int) -> tuple[_Partial, float]:
    if len(partial.rows) <= count:
        return partial, math.inf
    order = partial.floors.argsort(kind="stable")
    return partial.take(order[:count]), float(partial.floors[order[count]])
