"""Everything that a report shows of one model."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import partial
from typing import NamedTuple, TypeVar

import numpy as np

from msrel.analysis.importance import importance
from msrel.analysis.importance_result import Importance
from msrel.analysis.sweep_batches import results_over_time
from msrel.engine import Result, evaluate
from msrel.engine.measures import demand_of, wants_more
from msrel.model import Model, ModelError
from msrel.model.stages import refuse_plan, stage_models
from msrel.model.switches import mode_models
from msrel.ugf.levels import TOLERANCE, Array

T = TypeVar("T")

_MOST_STEPS = 400
_MOST_BARS = 60
_NEGLIGIBLE = 1e-12  # a tail this thin would squeeze the rest of a chart into a corner
_TIME_STEPS = 45
_STEPS_TO_MISSION_TIME = 30  # the curve goes on past it, to show how much time is to spare


class Missing(NamedTuple):
    """A part that could not be computed."""

    reason: str


class Curve(NamedTuple):
    """The figures at each of some constant demands, ascending."""

    demands: list[float]
    availability: list[float]
    unavailability: list[float]
    falls: bool  # as the demand rises
    every_level: bool  # or else there are steps between the points


class Bars(NamedTuple):
    levels: list[float]
    probabilities: list[float]
    band: float  # the width of performance that a bar gathers; 0 if each is one level
    infinite: float  # the probability of the levels that no axis can show
    tails: float  # and of those too unlikely to show


class Mode(NamedTuple):
    """One mode of a system of switches; or, with no name, any other system."""

    name: str
    model: Model
    result: Result
    curve: Curve
    bars: Bars


class History(NamedTuple):
    times: list[float]
    results: Sequence[Result]


class Report(NamedTuple):
    model: Model
    result: Result
    resolution: Fraction | None
    prune: float | None
    modes: list[Mode]
    importance: Importance | Missing
    history: History | Missing | None


def gather(model: Model, *, resolution: Fraction | None, prune: float | None) -> Report:
    """Raises as `evaluate` does. Any other part that is refused is `Missing`."""
    result = evaluate(model, resolution=resolution, prune=prune)
    shown = stage_models(model)[result.worst_stage] if result.worst_stage else model
    models = mode_models(shown) if model.type.has_modes else {"": shown}
    modes = [_mode(name, each, result.modes.get(name, result)) for name, each in models.items()]
    ranking = _attempt(partial(importance, model, structural=False))
    history = _attempt(partial(_history, model, resolution, prune))
    return Report(model, result, resolution, prune, modes, ranking, history)


def _attempt(compute: Callable[[], T]) -> T | Missing:
    try:
        return compute()
    except ModelError as error:
        # The advice after the semicolon is for whoever runs a command, not for a reader.
        return Missing(error.problems[0].message.partition("; ")[0].rstrip("."))
    except MemoryError:
        return Missing("it needs more memory than there is")


def _history(model: Model, resolution: Fraction | None, prune: float | None) -> History | None:
    if not model.time or not np.isfinite(model.time):
        return None
    refuse_plan(model, "it")
    times = [model.time * (step / _STEPS_TO_MISSION_TIME) for step in range(_TIME_STEPS + 1)]
    results = results_over_time(model, times, resolution=resolution, prune=prune)
    figures = np.array([(each.unavailability, each.mean_performance) for each in results], float)
    constant = np.allclose(figures, figures[0], rtol=TOLERANCE, atol=0, equal_nan=True)
    return None if constant else History(times, results)


def _mode(name: str, model: Model, result: Result) -> Mode:
    levels, probabilities = result.distribution.levels, result.distribution.probabilities
    below = np.concatenate([[0.0], np.cumsum(probabilities)])
    above = np.concatenate([np.cumsum(probabilities[::-1])[::-1], [0.0]])
    finite = shown = np.isfinite(levels)
    if len(levels) > _MOST_BARS:
        thinnest = min(_NEGLIGIBLE, result.unavailability / 100 or _NEGLIGIBLE)
        shown = finite & (np.minimum(below[1:], above[:-1]) >= thinnest)
    bars = Bars(
        *_banded(levels[shown], probabilities[shown]),
        infinite=float(probabilities[~finite].sum()),
        tails=float(probabilities[finite & ~shown].sum()),
    )
    falls = wants_more(demand_of(model).comparison)
    asked = [row.demand for row in (*result.by_demand[:1], *result.by_demand[-1:])]
    demands, every_level = _demands(levels[shown], asked)
    cut = np.searchsorted(levels, demands, "left" if falls else "right")
    met, unmet = (above[cut], below[cut]) if falls else (below[cut], above[cut])
    curve = Curve(demands.tolist(), met.tolist(), unmet.tolist(), falls, every_level)
    return Mode(name, model, result, curve, bars)


def _demands(levels: Array, asked: Sequence[float]) -> tuple[Array, bool]:
    """The levels, and a little beyond both them and the model's own demands."""
    known = np.concatenate([levels, asked])
    if not len(known := known[np.isfinite(known)]):
        return known, True
    low, high = known.min(), known.max()
    margin = (high / 20 - low / 20) or abs(high) / 10 or 1
    ends = [low - margin if low < 0 else max(low - margin, 0), high + margin]
    if len(levels) > _MOST_STEPS:
        return np.linspace(ends[0], ends[1], _MOST_STEPS), False
    return np.unique(np.concatenate([levels, ends])), True


def _banded(levels: Array, probabilities: Array) -> tuple[list[float], list[float], float]:
    if len(levels) <= _MOST_BARS:
        return levels.tolist(), probabilities.tolist(), 0
    rough = (levels[-1] - levels[0]) / _MOST_BARS
    power = 10.0 ** np.floor(np.log10(rough))
    band = float(next(power * factor for factor in (1, 2, 5, 10) if power * factor >= rough))
    # A level on an edge must not fall on either side by rounding.
    bands, index = np.unique(np.floor(levels / band + 1e-9), return_inverse=True)
    return ((bands + 0.5) * band).tolist(), np.bincount(index, probabilities).tolist(), band
