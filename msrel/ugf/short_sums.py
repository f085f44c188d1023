"""Many short sums side by side, so that one numpy call serves them all."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import zip_longest

import numpy as np

from msrel.ugf.bulk_sums import Lattices
from msrel.ugf.levels import Array, Levels
from msrel.ugf.terms import Terms

AT_ONCE = 2**16  # cells in one step, to stay in the cache
_SHORT = 1024  # the longest lattice on which sums go side by side
_FEW_SUMS = 8


class SideBySide:
    """Sums of items of a bank with one row, each counted in its own stride."""

    def __init__(
        self, lattices: Lattices, sums: Sequence[Sequence[int]], strides: Array | int = 1
    ) -> None:
        items = np.array(list(zip_longest(*sums, fillvalue=-1)))
        sizes = lattices.sizes[items] * (items >= 0)
        levels = np.arange(sizes.max())
        self.real = real = levels < sizes[..., None]  # [item, sum, level], as are the next three
        self.places = (lattices.starts[items][..., None] + levels) * real
        self.shifts = lattices.shift_array[self.places] * real // np.reshape(strides, (-1, 1))
        self.chances = lattices.bank.probabilities[0, self.places] * real
        self.chances[items < 0, 0] = 1.0  # the shorter sums are filled up with zeros
        self.rows = np.arange(len(sums))[:, None]

    def partials(self) -> Iterator[Array]:
        """The totals as [sum, place], before each item and after all, each over the last."""
        spans = self.shifts.max(axis=(1, 2)).tolist()
        margin, longest, size = max(spans), sum(spans) + 1, 1
        padded = np.zeros((len(self.rows), 1, margin + longest))
        totals, moved = padded[..., margin:], windows(padded.ravel(), longest)
        totals[..., 0] = 1.0
        yield totals[:, 0, :1]
        starts = self.rows * (margin + longest) + margin - self.shifts
        for start, chance, span in zip(starts, self.chances[:, :, None], spans, strict=True):
            size += span
            yield np.matmul(chance, moved[start, :size], out=totals[..., :size])[:, 0]


def windows(cells: Array, length: int) -> Array:
    """Every stretch of this length along the last axis, for a tenth of numpy's own overhead."""
    shape = (*cells.shape[:-1], cells.shape[-1] - length + 1, length)
    return np.ndarray(shape, float, cells, 0, (*cells.strides, cells.itemsize))


def alike(lattices: Lattices, numbers: Iterable[int]) -> Iterator[list[int]]:
    """Those of the sums that are short, in sets that suit one another."""
    bounds, tops = lattices.bounds, lattices.tops
    widths = np.maximum.reduceat(lattices.sizes, bounds[:-1]).tolist()
    sets: defaultdict[tuple[int, int, int], list[int]] = defaultdict(list)
    for index in numbers:
        if tops[index] < _SHORT:
            count = bounds[index + 1] - bounds[index]
            sets[count, widths[index], (tops[index] // 256).bit_length()].append(index)
    for (_, width, _), members in sets.items():
        members.sort(key=tops.__getitem__)
        at_once = max(1, AT_ONCE // (width * (tops[members[-1]] + 1)))
        for start in range(0, len(members), at_once):
            yield members[start : start + at_once]


def totals(lattices: Lattices) -> list[Terms | None]:
    """What `lattices.total` gives for each sum."""
    numbers = range(len(lattices.tops))
    found: dict[int, Terms] = {}
    if len(numbers) >= _FEW_SUMS and lattices.single and lattices.is_unlimited:
        for members in alike(lattices, numbers):
            if len(members) >= _FEW_SUMS:
                found.update(zip(members, _together(lattices, members), strict=True))
    return [found.get(index) or lattices.total(index) for index in numbers]


def _together(lattices: Lattices, members: list[int]) -> Iterator[Terms]:
    side_by_side = SideBySide(lattices, [lattices.items(index) for index in members])
    *_, total = side_by_side.partials()
    lattices.budget.spend(total.shape[-1] * side_by_side.real.size // 2)
    lows, steps = np.array([[lattices.lows[i], lattices.steps[i]] for i in members]).T[..., None]
    ticks, scale = lows + steps * np.arange(float(total.shape[-1])), lattices.bank.levels.scale
    for row, index in enumerate(members):
        size = lattices.tops[index] + 1
        yield Terms(Levels(ticks[row, :size], scale), total[row : row + 1, :size])
