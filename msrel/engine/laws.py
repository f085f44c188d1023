"""The probabilities of events and elements at a time, or at a batch of times."""

import math
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from msrel.model.laws import (
    Chance,
    Event,
    Exponential,
    Lognormal,
    Markov,
    Serviced,
    States,
    TwoState,
    Weibull,
)
from msrel.model.numbers import Level
from msrel.ugf.levels import Array
from msrel.ugf.terms import Primitive

# None is the steady state.
Time: TypeAlias = float | Array | None


class Odds(NamedTuple):
    """Both sides of an event, each with its own digits: floats, or arrays over the batch."""

    occurs: Any
    absent: Any

    def law(self, if_occurs: Level, if_absent: Level) -> Primitive:
        batched = isinstance(self.occurs, np.ndarray) and self.occurs.ndim
        sides = np.array(self) if batched else (float(self.occurs), float(self.absent))
        return Primitive((if_occurs, if_absent), sides)


def odds(event: Event, time: Time) -> Odds:
    if isinstance(event, Chance):
        return Odds(event.occurs, event.absent)
    if isinstance(event, Exponential):
        return _exponential(event, time)
    assert time is not None, "the loader asks for a time"
    with np.errstate(all="ignore"):
        if isinstance(event, Weibull | Serviced):
            total = hazard(event, time)
            return Odds(-np.expm1(-total), np.exp(-total))
        assert isinstance(event, Lognormal)
        score = (np.log(time) - event.mu) / (event.sigma * math.sqrt(2))
        erfc = np.vectorize(math.erfc, otypes=[float])
        return Odds(erfc(-score) / 2, erfc(score) / 2)


def hazard(event: Weibull | Serviced, time: float | Array) -> Any:
    """The expected failures since it was last known to work (Levitin, equation 5.71)."""
    law, age = (event, 0.0) if isinstance(event, Weibull) else (event.law, event.age)
    span = time if isinstance(event, Weibull) else time - event.at
    with np.errstate(all="ignore"):
        wear = np.power(np.divide(age + span, law.scale), law.shape)
        if np.any(age):  # less the wear up to that age, without taking a difference
            wear = np.where(span > 0, -wear * np.expm1(-law.shape * np.log1p(span / age)), 0.0)
    return wear + law.constant_rate * span if law.constant_rate else wear


def _exponential(event: Exponential, time: Time) -> Odds:
    if not event.failure_rate:
        return Odds(0.0, 1.0)
    total = event.failure_rate + event.repair_rate
    down, up = event.failure_rate / total, event.repair_rate / total
    if time is None:
        return Odds(down, up)
    if isinstance(time, np.ndarray):
        return Odds(-down * np.expm1(-total * time), up + down * np.exp(-total * time))
    return Odds(-down * math.expm1(-total * time), up + down * math.exp(-total * time))


def primitive(law: TwoState | States | Markov, failed_level: Level, time: Time) -> Primitive:
    if type(law) is States:
        return Primitive(law.levels, law.probabilities)
    if type(law) is Markov:
        from msrel.engine.markov import chain_law

        return chain_law(law, time)
    assert isinstance(law, TwoState)
    return odds(law.failure, time).law(failed_level, law.performance)
