"""The expected end of a diagram, for many choices of laws for its leaves.

Designs that start alike share the work on the first steps, and those that end alike share the
work on the last. The two halves meet where that costs least.
"""

import math
from collections.abc import Callable, Sequence
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from msrel.optimizer.batches.diagrams import compacted
from msrel.optimizer.effort import UnsuitedError
from msrel.ugf.levels import Array
from msrel.ugf.terms import collect

_MOST_CELLS = 2**19  # in one product, to stay near the cache
_MOST_HELD = 2**23
_FEW_CELLS = 2**17  # below this in all, to look for what is shared costs more than it saves
_STEP_COST = 8  # of a cell of a step, beside a multiply-add where the halves meet


class Layer(NamedTuple):
    step: Array  # [state, level]
    laws: Array  # [option, level]
    options: Array  # for each design


class _Branching(NamedTuple):
    """The different runs of options up to some layer."""

    earlier: Array  # for each run, the one that it extends
    option: Array  # and its own
    of_design: Array


class Weigher:
    """Raises UnsuitedError once `is_stopped`, or before its `work` would pass what is `allowed`."""

    def __init__(self) -> None:
        self.work, self.allowed = 0, math.inf
        self.is_stopped: Callable[[], bool] = bool
        self._at_once = _MOST_HELD

    def expected(self, layers: Sequence[Layer], ends: Array, count: int) -> Array:
        """`ends` is [figure, last state], and the result [design, figure]."""
        if count * len(ends) * sum(each.step.size for each in layers) < _FEW_CELLS:
            values = np.broadcast_to(ends, (count, *ends.shape))
            for step, laws, options in reversed(layers):
                values = _back(values, step, laws[options])
            return values[..., 0]
        found, start = np.empty((count, len(ends))), 0
        while start < count:
            rows = slice(start, min(start + self._at_once, count))
            some = [each._replace(options=each.options[rows]) for each in layers]
            if (joined := self._joined(some, ends)) is not None:
                found[rows], start = joined, rows.stop
        return found

    def _joined(self, layers: Sequence[Layer], ends: Array) -> Array | None:
        """None if the designs are too many to hold, and then it will take fewer."""
        count, figures = len(layers[0].options), len(ends)
        heads, tails = _branchings(layers), _branchings(layers[::-1])[::-1]
        widths = [*(len(each.step) for each in layers), ends.shape[1]]
        ahead = [len(x.option) * each.step.size for x, each in zip(heads[1:], layers, strict=True)]
        behind = [len(x.option) * each.step.size for x, each in zip(tails, layers, strict=False)]
        before, after = (
            list(accumulate(ahead, initial=0)),
            list(accumulate(behind[::-1], initial=0)),
        )
        costs = [
            _STEP_COST * (before[at] + after[-1 - at] * figures) + count * figures * width
            for at, width in enumerate(widths)
        ]
        middle = costs.index(min(costs))
        held = max(
            *(len(x.option) * n for x, n in zip(heads[: middle + 1], widths, strict=False)),
            *(
                len(x.option) * n * figures
                for x, n in zip(tails[middle:], widths[middle:], strict=True)
            ),
        )
        if held > _MOST_HELD and count > 1:
            self._at_once = max(count * _MOST_HELD // (2 * held), 1)
            return None
        self.work += costs[middle] + 2 * _STEP_COST * count * len(layers)
        if self.work > self.allowed or self.is_stopped():
            raise UnsuitedError
        chances, values = np.ones((1, 1)), ends[None]
        for (step, laws, _), (earlier, option, _), width in zip(
            layers[:middle], heads[1:], widths[1:], strict=False
        ):
            parts = _parts(len(option), step.size)
            chances = np.concatenate(
                [_forth(chances[earlier[x]], step, laws[option[x]], width) for x in parts]
            )
        for at in reversed(range(middle, len(layers))):
            (step, laws, _), (later, option, _) = layers[at], tails[at]
            parts = _parts(len(option), step.size * figures)
            values = np.concatenate([_back(values[later[x]], step, laws[option[x]]) for x in parts])
        return _met(chances, heads[middle].of_design, values, tails[middle].of_design)


def _branchings(layers: Sequence[Layer]) -> list[_Branching]:
    """Before the first layer, and after each."""
    first = np.zeros(1, dtype=np.intp)
    found = [_Branching(first, first, np.zeros_like(layers[0].options))]
    for _, laws, options in layers:
        last, size = found[-1], len(laws)
        keys, of_design = compacted(last.of_design * size + options, len(last.option) * size)
        found.append(_Branching(keys // size, keys % size, of_design))
    return found


def _parts(rows: int, cells: int) -> list[slice]:
    at_once = max(_MOST_CELLS // cells, 1)
    return [slice(start, start + at_once) for start in range(0, rows, at_once)]


def _forth(chances: Array, step: Array, laws: Array, width: int) -> Array:
    products = chances[:, :, None] * laws[:, None, :]
    return collect(products.reshape(len(laws), -1), step.ravel(), width)


def _back(values: Array, step: Array, laws: Array) -> Array:
    reached = values.take(step, axis=2).reshape(len(laws), -1, step.shape[1])
    earlier: Array = reached @ laws[:, :, None]
    return earlier.reshape(len(laws), -1, len(step))


def _met(chances: Array, heads: Array, values: Array, tails: Array) -> Array:
    if len(chances) * len(values) <= 8 * len(heads):
        every = chances @ values.reshape(-1, values.shape[2]).T
        picked: Array = every.reshape(len(chances), len(values), -1)[heads, tails]
        return picked
    parts = _parts(len(heads), values[0].size)
    return np.concatenate([(values[tails[x]] @ chances[heads[x], :, None])[..., 0] for x in parts])
