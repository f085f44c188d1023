"""A figure as a ratio of two means over the system's levels."""

from typing import NamedTuple

import numpy as np

from msrel.engine.measures import demand_of, meets, wants_more
from msrel.model import Model
from msrel.model.numbers import Level
from msrel.optimizer.effort import UnsuitedError
from msrel.ugf.levels import TOLERANCE, Array, Levels, to_float

MEASURES = ("availability", "unavailability", "mean_performance", "conditional_mean", "deficiency")

_NEXT_TO_NOTHING = 1e-200  # what a tie at 0 may be off by


class Ratio(NamedTuple):
    """The loss E[top] / E[bottom] is the figure, its negative, or the complement of a chance."""

    top: Array
    bottom: Array
    own_top: Array  # of the figure itself
    is_reversed: bool
    is_chance: bool

    def loss(self, distribution: Array) -> float:
        return float(distribution @ self.top / (distribution @ self.bottom))

    def figure(self, distribution: Array) -> float:
        return float(distribution @ self.own_top / (distribution @ self.bottom))

    def loss_at(self, figure: Level) -> float:
        return to_float(self.is_chance - figure if self.is_reversed else figure)

    def excess(self, loss: float, *, ties_pass: bool) -> Array:
        """By level, what has a mean below 0 just for the designs that lose less than this."""
        margin = TOLERANCE * abs(loss)
        return self.top - self.bottom * (
            loss + (margin or _NEXT_TO_NOTHING) if ties_pass else loss - margin
        )

    def slope(self) -> int:
        """1 if a higher level never lowers the loss, -1 if it never raises it, and else 0."""
        steps = np.diff(self.top)
        if np.ptp(self.bottom):
            return 0
        return 1 if (steps >= 0).all() else -1 if (steps <= 0).all() else 0


def ratio_of(measure: str, maximize: bool, levels: Levels, model: Model) -> Ratio:
    """Raises UnsuitedError if the figure may be infinite."""
    demand, values = demand_of(model), levels.floats()
    met, unmet, short = np.zeros((3, levels.size))
    sign = 1 if wants_more(demand.comparison) else -1
    for level, weight in zip(demand.levels, demand.probabilities, strict=True):
        passes = meets(levels, demand.comparison, level)
        met[passes] += weight
        unmet[~passes] += weight
        with np.errstate(invalid="ignore"):
            short[~passes] += weight * sign * (to_float(level) - values[~passes])
    top, complement = {
        "availability": (met, unmet),
        "unavailability": (unmet, met),
        "mean_performance": (values, None),
        "conditional_mean": (met * np.where(met > 0, values, 0), None),
        "deficiency": (short, None),
    }[measure]
    if not np.isfinite(top).all():
        raise UnsuitedError
    bottom = met if measure == "conditional_mean" else np.ones(levels.size)
    lost = top if not maximize else -top if complement is None else complement
    return Ratio(lost, bottom, top, maximize, complement is not None)
