"""Long sums by products of matrices.

Distributions whose levels are multiples of one stride add up to a short kernel. With the long
total cut into rows of that stride, adding the kernel is a product with a band matrix: one pass
over memory, where shifted adds take three for each distribution. Every term is still of one sign.
"""

from collections.abc import Iterable, Sequence
from functools import cache
from itertools import chain
from typing import NamedTuple

import numpy as np

from msrel.ugf.levels import Array

_LONGEST_KERNEL = 32
_WIDEST_STRIDE = 4096
_UNTHREADED = 2**18  # BLAS gives a larger product to threads, which stall on a busy machine


class Bunch(NamedTuple):
    """Items of a bank that are added in one step. A stride of 0 is one item that has no kernel."""

    items: list[int]
    stride: int
    span: int

    @property
    def margin(self) -> int:
        """The cells that `slide` may touch beyond what it is asked for, and a span more."""
        return self.span + _rows_at_once(self.stride, 0) * self.stride


def bunches(items: Iterable[int], strides: Sequence[int], spans: Sequence[int]) -> list[Bunch]:
    """In the order of their first items."""
    found: list[list[int]] = []
    filling: dict[int, list[int]] = {}
    room: dict[int, int] = {}
    for item in items:
        stride = strides[item]
        if not stride:
            found.append([item])
            continue
        taken = spans[item] or stride
        if (left := room.get(stride, 0)) < taken:
            filling[stride], left = [], _LONGEST_KERNEL * stride
            found.append(filling[stride])
        filling[stride].append(item)
        room[stride] = left - taken
    return [Bunch(each, strides[each[0]], sum(map(spans.__getitem__, each))) for each in found]


def strides_of(shifts: Array, starts: Array, spans: Array) -> list[int]:
    """That of each distribution, or 0 where it is better added level by level."""
    strides = np.maximum(np.gcd.reduceat(shifts, starts[:-1]), 1)
    suits = (strides <= _WIDEST_STRIDE) & (spans <= strides * _LONGEST_KERNEL // 2)
    found: list[int] = (strides * suits).tolist()
    return found


def kernels_of(steps: Sequence[Bunch], starts: Array, shifts: Array, chances: Array) -> Array:
    """The sum of each bunch as [bunch, multiple of its stride], all worked out side by side."""
    if not steps:
        return np.zeros((0, 1))
    lists, strides, _ = zip(*steps, strict=True)
    counts, items = np.array(list(map(len, lists))), np.fromiter(chain(*lists), np.intp)
    sizes = starts[items + 1] - starts[items]
    places = starts[items].repeat(sizes) + counting_up_to(sizes)
    owners = np.arange(len(steps)).repeat(counts).repeat(sizes)
    multiples = shifts[places] // np.array(strides)[owners]
    turns, width = counts.max(), multiples.max() + 1
    cells = (counting_up_to(counts).repeat(sizes) * width + multiples) * len(steps) + owners
    factors = np.bincount(cells, chances[places], turns * width * len(steps))
    factors = factors.reshape(turns, width, -1)
    factors[:, 0] += np.arange(turns)[:, None] >= counts  # the shorter are filled up with zeros
    total = np.zeros((_LONGEST_KERNEL + 1, len(steps)))
    total[:width] = factors[0]
    for factor in factors[1:]:
        before, total = total, total * factor[0]
        for multiple in range(1, width):
            total[multiple:] += before[:-multiple] * factor[multiple]
    return np.ascontiguousarray(total.T)


def counting_up_to(sizes: Array) -> Array:
    """From 0 to just below each size, one after another."""
    ends = sizes.cumsum()
    found: Array = np.arange(ends[-1]) - (ends - sizes).repeat(sizes)
    return found


def slide(kernel: Array, stride: int, source: Array, target: Array, size: int) -> None:
    """Sets `target[i]` to the sum of `kernel[j] * source[i + j * stride]`, for i below `size`.

    Both arrays need a `margin`, and that of the source must hold finite numbers.
    """
    rows = _rows_at_once(stride, kernel.size)
    blocks, cell = -(-size // (rows * stride)), source.itemsize
    band = np.concatenate([kernel, _ZERO])[_band(rows, kernel.size)]
    steps = (rows * stride * cell, stride * cell, cell)
    windows = np.ndarray((blocks, band.shape[1], stride), float, source, 0, steps)
    np.matmul(band, windows, out=target[: blocks * rows * stride].reshape(blocks, rows, stride))


def _rows_at_once(stride: int, length: int) -> int:
    rows = 32 if stride < 16 else 8 if stride < 64 else 4
    return rows if rows * (rows + length) * stride <= _UNTHREADED else 2


@cache
def _band(rows: int, length: int) -> Array:
    """The place in a kernel of each cell of its band matrix; off the band, one past the end."""
    places = np.arange(rows + length - 1) - np.arange(rows)[:, None]
    return np.where((places >= 0) & (places < length), places, length)


_ZERO = np.zeros(1)
