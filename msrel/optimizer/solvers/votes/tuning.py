"""The vote that is left to tune once all the other decisions are made."""

import math
from typing import NamedTuple

import numpy as np

from msrel.loader.decisions.space import Value
from msrel.model.demand import Requirement
from msrel.model.figures import COMPLEMENTS
from msrel.optimizer.control import Control
from msrel.optimizer.effort import UnsuitedError
from msrel.optimizer.problem import INVALID, Problem
from msrel.optimizer.solvers.votes.dials import Dials, Wiring
from msrel.optimizer.solvers.votes.patterns import Shares, measures_of, patterns_of, shares_of
from msrel.optimizer.solvers.votes.sheet import AIM, RISK, Sheet
from msrel.ugf.levels import TOLERANCE, Array, to_float

TIE = 1e-11  # relative: above the rounding of a score's loss
_AGREEMENT = 1e-9  # relative: of the sheet with the engine


class Column(NamedTuple):
    """A figure, with the sign that makes less of it better, and the most that it may then be."""

    measure: str
    sign: int
    cap: float = math.inf


def columns_of(problem: Problem) -> list[Column]:
    measure, maximize, _ = problem.objective
    aim = Column(measure, -1 if maximize else 1)
    if maximize and measure in COMPLEMENTS:
        aim = Column(COMPLEMENTS[measure], 1)
    return [aim, Column("unavailability", 1), *map(_limited, problem.requirements)]


def _limited(each: Requirement) -> Column:
    sign = 1 if each.sense == "at_most" else -1
    if not math.isfinite(to_float(each.limit)):
        raise UnsuitedError
    if each.measure in COMPLEMENTS and each.limit > 0.5:  # the digits are in the other side
        return Column(COMPLEMENTS[each.measure], -sign, -sign * to_float(1 - each.limit))
    return Column(each.measure, sign, sign * to_float(each.limit))


class Tuning:
    """`design` has the other decisions. `score` is the best that has been offered with them."""

    def __init__(self, problem: Problem, control: Control, design: Value, wiring: Wiring) -> None:
        self._problem, self._control, self._design = problem, control, design
        model, vote, _ = wiring
        columns = columns_of(problem)
        measures = {each.measure for each in columns if not problem.is_total(each.measure)}
        if not measures <= measures_of(model, vote):
            raise UnsuitedError
        dials, patterns = Dials(problem, wiring), patterns_of(vote)
        shares, totals = shares_of(model, vote, measures), problem.totals(model)
        for name, total in totals.items():
            shares[name] = Shares(*[total * (np.arange(len(patterns)) == 0)] * 3)
        signed = [Shares(*(sign * x for x in shares[measure])) for measure, sign, _ in columns]
        self.sheet = Sheet(dials, patterns, signed)
        self.guide = RISK if problem.is_total(columns[AIM].measure) else AIM
        self.score, self._cost = INVALID, totals["cost"]
        self._caps = np.array([each.cap for each in columns[RISK + 1 :]])
        self._scales = np.where(self._caps == 0, 1, abs(self._caps))
        # Shares of either sign leave a rounding error that is not relative to their sum.
        self._noise = np.array([1e-14 * -np.minimum(each, 0).sum() for each in signed])

    def violations(self, figures: Array) -> Array:
        misses = (figures[:, RISK + 1 :] - self._caps) / self._scales
        violations: Array = np.where(misses > TOLERANCE / 2, misses, 0).sum(axis=1)
        return violations

    def may_win(self, floors: Array) -> Array:
        """Which rows, of the least that figures can be, leave room for a new best design."""
        allowed = self._caps + TIE * abs(self._caps) + self._noise[RISK + 1 :]
        hopes: Array = (floors[:, RISK + 1 :] <= allowed).all(axis=1) & (floors[:, AIM] < np.inf)
        best = self._control.best_score
        if best is None or not best.feasible:
            return hopes
        safer = floors[:, RISK] < best.unavailability * (1 - TIE)
        wins_ties = safer if self._cost == best.cost else self._cost < best.cost
        gains, margin = best.loss - floors[:, AIM], TIE * abs(best.loss) + self._noise[AIM]
        hopes &= (gains > margin) | (wins_ties & (gains >= -margin))
        return hopes

    def offer(self, position: Array) -> None:
        """As the engine scores it. Raises UnsuitedError if the sheet has other figures."""
        design = list(self._design)
        for part, step in zip(self.sheet.dials.parts, position, strict=True):
            design[part] = int(step)
        score = self._problem.score(tuple(design))
        self._control.offer(tuple(design), score)
        self.score = min(self.score, score, key=lambda each: each.rank)
        ours = self.sheet.figures(position[None])[0, : RISK + 1]
        theirs = score.loss, score.unavailability
        if not (score.exact and np.allclose(ours, theirs, _AGREEMENT, self._noise[: RISK + 1])):
            raise UnsuitedError
