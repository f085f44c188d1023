"""Where the engine and the enumerator disagree on a case. Each check returns a line per fault."""

import math
import random
from fractions import Fraction

import yaml

import msrel

TOLERANCE = 1e-9
# Below this the engine may drop a probability, to stay clear of denormal floats.
NEGLIGIBLE = 1e-290
MEANS = ("mean_performance", "conditional_mean")
LISTS = ("distribution", "by_demand")


def as_yaml(model):
    return yaml.safe_dump(model, sort_keys=False, default_flow_style=None, width=100)


def exact_faults(case, result=None):
    result = result or msrel.evaluate(msrel.load(case.model))
    faults = [] if result.exact else ["the result is not exact"]
    for figure in case.exact.keys() - LISTS:
        faults += _compare(
            figure, case.exact[figure], getattr(result, figure), _slack(case, figure)
        )
    return sorted(faults) + _row_faults(case, result) + _distribution_faults(case, result)


def approximations(seed):
    """Settings of `resolution` and `prune`: each alone, and the two together."""
    rng = random.Random(seed)
    steps = [Fraction(step) for step in rng.sample(["0.07", "0.25", "1", "2", "3", "15"], 2)]
    limits = rng.sample([1e-9, 0.001, 0.02, 0.1, 0.3], 2)
    return [
        {"resolution": steps[0]},
        {"prune": limits[0]},
        {"resolution": steps[1], "prune": limits[1]},
    ]


def bound_faults(case, **settings):
    """Every figure must lie within its bounds, or else be exact."""
    result = msrel.evaluate(msrel.load(case.model), **settings)
    return [f"{settings}: {fault}" for fault in result_bound_faults(case, result)]


def result_bound_faults(case, result):
    if result.exact:
        return [f"said to be exact: {fault}" for fault in exact_faults(case, result)]
    faults = [f"{f} has no bounds" for f in {"availability", "unavailability"} - {*result.bounds}]
    for figure in sorted(case.exact.keys() - LISTS):
        exact, got = case.exact[figure], getattr(result, figure)
        if figure not in result.bounds:
            faults += [] if got is None else _compare(figure, exact, got, _slack(case, figure))
        elif exact is not None:
            low, high = result.bounds[figure]
            at_an_end = any(_close(exact, end, _slack(case, figure)) for end in (low, high))
            if not (low <= exact <= high or at_an_end):
                faults.append(f"{figure}: {float(exact)} is outside [{low}, {high}]")
    return faults


def _slack(case, figure):
    """A mean of levels of both signs can cancel, so its error is relative to their size."""
    levels = case.exact["distribution"]
    if figure not in MEANS or min(levels) >= 0:
        return 0
    return 1e-14 * max((abs(level) for level in levels if math.isfinite(level)), default=0)


def _close(exact, got, slack=0):
    if exact is None or got is None:
        return exact is got
    return math.isclose(exact, got, rel_tol=TOLERANCE, abs_tol=max(slack, NEGLIGIBLE))


def _compare(what, exact, got, slack=0):
    if _close(exact, got, slack):
        return []
    return [f"{what}: expected {exact if exact is None else float(exact)}, got {got}"]


def _row_faults(case, result):
    if "by_demand" not in case.exact:
        return []
    exact, got = case.exact["by_demand"], result.by_demand
    if len(exact) != len(got):
        return [f"by_demand: expected {len(exact)} rows, got {len(got)}"]
    return [
        fault
        for row, got_row in zip(exact, got, strict=True)
        for key, value in row.items()
        for fault in _compare(f"{key} at {float(row['demand'])}", value, getattr(got_row, key))
    ]


def _distribution_faults(case, result):
    exact = _rows(case.exact["distribution"].items(), merge=not case.on_lattice)
    got = _rows(result.distribution, merge=False)
    level_tolerance = 1e-15 if case.on_lattice else TOLERANCE
    if len(exact) == len(got) and all(
        math.isclose(level, got_level, rel_tol=level_tolerance) and _close(p, got_p)
        for (level, p), (got_level, got_p) in zip(exact, got, strict=True)
    ):
        return []
    return [f"distribution: expected {exact}, got {got}"]


def _rows(pairs, merge):
    rows = []
    for level, p in pairs:
        if merge and rows and math.isclose(rows[-1][0], level, rel_tol=1e-12):
            rows[-1][1] += float(p)
        elif not 0 < p < NEGLIGIBLE:
            rows.append([float(level), float(p)])
    return rows
