"""Whether the figures of a result keep their limits."""

import math

from msrel.engine.result import Result, Verdict
from msrel.model.demand import Requirement
from msrel.model.figures import COMPLEMENTS
from msrel.ugf.levels import TOLERANCE, to_float


def verdict(result: Result, requirement: Requirement) -> Verdict:
    measure, at_least = requirement.measure, requirement.sense == "at_least"
    limit = to_float(requirement.limit)
    prefix, dot, last = measure.rpartition(".")
    if last in COMPLEMENTS and requirement.limit > 0.5:
        # Near 1 the digits are in the other side: twelve nines are not met by eleven.
        other = prefix + dot + COMPLEMENTS[last]
        margin = _margin(result, other, not at_least, to_float(1 - requirement.limit))
    else:
        margin = _margin(result, measure, at_least, limit)
    return Verdict(
        measure,
        at_least=limit if at_least else None,
        at_most=None if at_least else limit,
        value=result.figure(measure)[0],
        passed=margin is not None and margin >= 0,
        margin=margin,
    )


def _margin(result: Result, measure: str, at_least: bool, limit: float) -> float | None:
    value, bounds = result.figure(measure)
    worst = value if bounds is None else bounds[0 if at_least else 1]
    if worst is None:
        return None
    if math.isclose(worst, limit, rel_tol=TOLERANCE):
        return 0.0
    return worst - limit if at_least else limit - worst
