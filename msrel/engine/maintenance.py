"""A life with imperfect maintenance (Levitin, equations 5.69 to 5.76)."""

import math
from collections.abc import Hashable
from dataclasses import replace
from fractions import Fraction
from functools import partial
from typing import NamedTuple, TypeAlias

import numpy as np

from msrel.engine.aged import Ages, Gauge, aged, shortfalls
from msrel.engine.laws import hazard
from msrel.engine.quadrature import area_between
from msrel.engine.refusals import explained
from msrel.engine.result import Life, Service
from msrel.model import Model
from msrel.model.laws import Serviced, ageing_of
from msrel.model.plans import Action
from msrel.ugf.levels import Array

_STEPS = 200  # in a life, unless the model has its own step
_WAY_ROUND = "a model with maintenance is only solved exactly, so simplify it"

# For models that differ only in their actions: [availability or unavailability, check].
Curves: TypeAlias = dict[Hashable, Array]


class _Moment(NamedTuple):
    """The greatest is the least available."""

    unavailability: float
    against: float  # minus the availability
    time: float
    ages: Ages


def lived(model: Model, curves: Curves | None = None) -> tuple[Model, Life]:
    """The plain model of the moment when the system is least available, and what was done."""
    walk = _Walk(model, {} if curves is None else curves)
    with explained(model, way_round=_WAY_ROUND):
        walk.run()
        unmet = None if model.deficiency_price is None else walk.unmet_demand()
    repairs, costs = walk.repair_costs(), [each.cost for each in walk.done if each.cost is not None]
    life = Life(
        least_at=walk.worst.time,
        action_cost=math.fsum(costs) if costs else None,
        repair_cost=math.fsum(repairs) if repairs else None,
        actions=tuple(walk.done),
        unmet_demand=unmet,
    )
    return replace(aged(model, walk.worst.ages), time=walk.worst.time), life


def checks_of(model: Model) -> Array:
    """The times at which a life is looked at."""
    plan, end = model.maintenance, model.time
    assert plan is not None
    assert end is not None
    step = Fraction(plan.step or Fraction(end) / _STEPS or 1)
    grid = np.arange(math.ceil(end / step) + 1.0) * float(step.numerator) / float(step.denominator)
    due = [float(time) for time, _ in plan.schedule]
    return np.unique(np.minimum(np.append(grid, [*due, end]), end))


class _Walk:
    def __init__(self, model: Model, curves: Curves) -> None:
        assert model.maintenance is not None
        assert model.time is not None
        self.model, self.plan, self.end, self.curves = model, model.maintenance, model.time, curves
        self.times, self._gauge = checks_of(model), Gauge(model)
        self.now = 0  # the number of the check
        self.ages: Ages = ()
        self.worst = _Moment(-1.0, 0.0, 0.0, ())
        self.done: list[Service] = []
        self._spells: list[tuple[float, Ages]] = [(0.0, ())]  # from the start, and each action
        self._failures: dict[str, float] = {}  # expected, up to each element's last action

    def run(self) -> None:
        for time, action in self.plan.schedule:
            if float(time) <= self.end:
                self._wait(int(self.times.searchsorted(float(time))))
                self._take(action)
        for action in self.plan.sequence:
            if (check := self._first_below()) is None:
                break
            if self.plan.allow_dips:
                self._wait(check - 1)
                self.now = check
            else:
                self._wait(max(check - 1, self.now))
            self._take(action)
        self._wait(len(self.times) - 1)

    def _first_below(self) -> int | None:
        assert self.plan.threshold is not None
        below = shortfalls(self._curve(), self.plan.threshold) > 0
        return self.now + int(below.argmax()) if below.any() else None

    def _wait(self, check: int) -> None:
        """Up to and including a check."""
        if check >= self.now:
            availability, unavailability = self._curve()[:, : check - self.now + 1]
            at = np.lexsort((-availability, unavailability))[-1]
            time = float(self.times[self.now + at])
            moment = _Moment(unavailability[at], -availability[at], time, self.ages)
            self.worst = max(self.worst, moment, key=lambda each: each[:2])
            self.now = check

    def _take(self, action: Action) -> None:
        time, ages = float(self.times[self.now]), dict(self.ages)
        before = self._availability_now()
        for name in action.elements:
            last = ages.get(name) or self._new(name)
            self._failures[name] = self._failures.get(name, 0.0) + float(hazard(last, time))
            ages[name] = Serviced(last.law, time, action.age_factor * (last.age + (time - last.at)))
        self.ages = tuple(sorted(ages.items()))
        self._spells.append((time, self.ages))
        cost = None if action.cost is None else float(action.cost)
        self.done.append(Service(time, action.name, cost, before, self._availability_now()))

    def _availability_now(self) -> float:
        return float(self._curve()[0, 0])

    def _new(self, name: str) -> Serviced:
        law = ageing_of(self.model.elements[name].law)
        assert law is not None, "the loader lets only what ages be maintained"
        return Serviced(law, 0.0, 0.0)

    def unmet_demand(self) -> float:
        """The deficiency, integrated over the life."""
        ends = [*(time for time, _ in self._spells[1:]), self.end]
        return sum(
            area_between(partial(self._gauge.deficiencies, ages), start, end)
            for (start, ages), end in zip(self._spells, ends, strict=True)
        )

    def repair_costs(self) -> list[float]:
        ages = dict(self.ages)
        return [
            float(each.repair_cost)
            * (self._failures.get(name, 0.0) + hazard(ages.get(name) or self._new(name), self.end))
            for name, each in self.model.elements.items()
            if each.repair_cost is not None
        ]

    def _curve(self) -> Array:
        """From now to the end, if nothing more is done."""
        left = len(self.times) - self.now
        known = self.curves.get(self.ages)
        if known is None or known.shape[1] < left:
            known = self.curves[self.ages] = self._gauge.sides(self.ages, self.times[self.now :])
        return known[:, -left:]
