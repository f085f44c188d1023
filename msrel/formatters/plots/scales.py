"""The range and ticks of each axis of a chart."""

import math
from collections.abc import Iterable
from decimal import Decimal
from itertools import pairwise
from typing import NamedTuple

from msrel.formatters import numbers
from msrel.formatters.plots import Axis, Chart, shortened

_TICKS = 6
_MOST_NAMES = 12
_FLAT = 1e-12  # a relative spread below this is the noise of arithmetic
_LARGEST = 1e300


class Scale(NamedTuple):
    low: float
    high: float
    log: bool
    ticks: list[tuple[float, str]]

    def share(self, value: float) -> float:
        """How far along the axis a value lies, from 0 to 1; beyond an end it is at that end."""
        value = min(max(value, self.low), self.high)
        low, high, at = (math.log(v) if self.log else v for v in (self.low, self.high, value))
        return (at - low) / (high - low)


def scales(chart: Chart) -> tuple[Scale, Scale]:
    xs = [limit.value for limit in chart.limits if limit.axis == "x"]
    ys = [limit.value for limit in chart.limits if limit.axis == "y"]
    for series in chart.series:
        xs += series.xs
        ys += [y for y in series.ys if y is not None]
        ys += [end for ends in series.band if ends for end in ends]
    if room := bar_room(chart):
        # On a log axis too, the shortest bar needs a height.
        ys.append(min(filter(chart.y.shows, ys), default=1) / 2 if chart.y.log else 0)
        if not chart.x.log:
            xs = [x + side * room / 2 for x in xs for side in (-1, 1)]
    loose = any(series.style == "points" for series in chart.series)
    return _scale(chart.x, xs, widen=loose), _scale(chart.y, ys, widen=True)


def bar_room(chart: Chart) -> float:
    """The least distance between bars, in units of x; 0 without bars."""
    places = {x for s in chart.series if s.style == "bars" for x in s.xs if chart.x.shows(x)}
    return min((b - a for a, b in pairwise(sorted(places))), default=1.0 if places else 0.0)


def _scale(axis: Axis, values: Iterable[float], *, widen: bool) -> Scale:
    """With `widen`, free ends move out to the next tick."""
    if axis.names:
        every = math.ceil(len(axis.names) / _MOST_NAMES)
        length = 84 * every // len(axis.names)
        named = [(float(i), shortened(name, length)) for i, name in enumerate(axis.names)]
        return Scale(-0.5, len(axis.names) - 0.5, False, named[::every])
    shown = [min(max(v, -_LARGEST), _LARGEST) for v in values if axis.shows(v)] or [1.0]
    fixed_low, fixed_high = (end if axis.shows(end) else None for end in (axis.low, axis.high))
    low = min(shown) if fixed_low is None else fixed_low
    high = max(shown) if fixed_high is None else fixed_high
    if high - low <= max(_FLAT * abs(high), 0 if axis.log else 1 / _LARGEST):
        middle, fixed_low, fixed_high = low, None, None
        low, high = sorted((middle * 0.9, middle * 1.1)) if abs(middle) > 1 / _LARGEST else (0, 1)
        high = min(high, 1) if 0 < middle <= 1 else high
        low = low or (1 / _LARGEST if axis.log else 0)
    ticks = _log_ticks(low, high) if axis.log and high > 4 * low else _even_ticks(low, high)
    if widen:
        low = ticks[0] if fixed_low is None and axis.shows(ticks[0]) else low
        high = ticks[-1] if fixed_high is None and axis.shows(ticks[-1]) else high
    labelled = [(tick, numbers.number(tick, 15)) for tick in ticks if low <= tick <= high]
    return Scale(low, high, axis.log, labelled)


def _even_ticks(low: float, high: float) -> list[float]:
    """Round numbers that enclose the range.

    >>> _even_ticks(0.9991, 0.99995)
    [0.999, 0.9992, 0.9994, 0.9996, 0.9998, 1.0]
    """
    start, stop = Decimal(f"{low:.15g}"), Decimal(f"{high:.15g}")
    rough = (stop - start) / _TICKS
    steps = (Decimal(factor).scaleb(rough.adjusted()) for factor in (1, 2, 5, 10))
    step = next(step for step in steps if step >= rough)
    return [float(i * step) for i in range(math.floor(start / step), math.ceil(stop / step) + 1)]


def _log_ticks(low: float, high: float) -> list[float]:
    first, last = math.floor(math.log10(low)), math.ceil(math.log10(high))
    if last - first > 2:
        every = math.ceil((last - first) / (_TICKS + 2))
        return [float(f"1e{power}") for power in range(last, first - every, -every)][::-1]
    ticks = [float(f"{m}e{power}") for power in range(first - 1, last + 1) for m in (1, 2, 5)]
    return ticks[sum(t <= low for t in ticks) - 1 : sum(t < high for t in ticks) + 1]
