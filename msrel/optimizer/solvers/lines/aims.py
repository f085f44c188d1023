"""The one figure that a line is searched on: a mean over the levels of the system."""

from typing import NamedTuple

from msrel.model import Model
from msrel.model.demand import Requirement
from msrel.model.figures import COMPLEMENTS
from msrel.optimizer.problem import Problem

_RATES = {"lole": "unavailability", "eens": "deficiency"}  # each is that times the period
_MEANS = (*COMPLEMENTS, "deficiency", "mean_performance")


class Aim(NamedTuple):
    """A chance is always one to minimise, since near 1 the digits are in its complement."""

    measure: str
    maximize: bool

    @property
    def sign(self) -> int:
        """The figure times this is the loss."""
        return -1 if self.maximize else 1

    def figure(self, measure: str, loss: float, model: Model) -> float:
        """The value, at this loss, of a measure that has this aim."""
        own = loss * self.sign
        rate = own if _RATES.get(measure, measure) == self.measure else 1 - own
        return rate * (model.period or 0) if measure in _RATES else rate


def aim_of(problem: Problem) -> Aim | None:
    """That of the objective; or if that is a total, of the first limit on a figure."""
    if not problem.is_total(problem.objective.measure):
        return _aim(problem.objective.measure, problem.objective.maximize)
    return next(map(aim_for, problem.limits_on_figures()), None)


def aim_for(limit: Requirement) -> Aim | None:
    return _aim(limit.measure, limit.sense == "at_least")


def _aim(measure: str, maximize: bool) -> Aim | None:
    measure = _RATES.get(measure, measure)
    if maximize and measure in COMPLEMENTS:
        return Aim(COMPLEMENTS[measure], maximize=False)
    return Aim(measure, maximize) if measure in _MEANS else None
