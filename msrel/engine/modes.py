"""The figures of a system of switches, from the results of its two modes."""

from collections.abc import Iterable, Mapping

import numpy as np

from msrel.engine.figures import Figures
from msrel.engine.result import DemandRows, Result
from msrel.ugf.levels import levels_of
from msrel.ugf.terms import Terms

_AVERAGED = ("availability", "unavailability")


def mean_figures(modes: Mapping[str, Result]) -> Figures:
    """Closing and opening alternate, so they weigh the same. Only a mode has a performance."""
    values: dict[str, float | None] = dict.fromkeys(
        ("mean_performance", "deficiency", "conditional_mean")
    )
    bounds = {}
    for key in _AVERAGED:
        values[key] = _mean(getattr(mode, key) for mode in modes.values())
        if not all(mode.exact for mode in modes.values()):
            ends = [mode.bounds.get(key, (getattr(mode, key),) * 2) for mode in modes.values()]
            bounds[key] = _mean(low for low, _ in ends), _mean(high for _, high in ends)
    return Figures(values, DemandRows(()), Terms(levels_of([]), np.zeros(0)), bounds)


def _mean(pair: Iterable[float]) -> float:
    closed, opened = pair
    return (closed + opened) / 2
