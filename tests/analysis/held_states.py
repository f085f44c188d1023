"""Importance from its definitions: the enumerator run again with each name held."""

import math
from fractions import Fraction

import msrel
from tests import oracle
from tests.oracle.numbers import collect

MEASURES = ("availability", "mean_performance", "deficiency")


def faults(spec, threshold=None, restriction="state"):
    """A line for each figure on which the engine and the enumerator disagree."""
    model = msrel.load(spec)
    free = oracle.evaluate(spec)
    sides = {name: _element(spec, model, name, threshold, restriction) for name in model.elements}
    for name, group in spec.get("ccgs", {}).items():
        for each in [name, *group.get("protections", {})]:
            sides[each] = [_held(spec, each, True), _held(spec, each, False)]
        if "probability" not in group:  # down is then a mixture, which has a test of its own
            sides[name][1] = ...
    for measure in MEASURES[: 3 if "demand" in spec else 2]:
        done = msrel.importance(
            model, measure=measure, threshold=threshold, restriction=restriction
        )
        scale = max([abs(x) for x in free["distribution"] if math.isfinite(x)] + [1])
        slack = 1e-12 * (1 if measure == "availability" else scale)
        signed = measure == "mean_performance"
        for name, row in done.importance.items():
            for key, want, is_change in _expected(measure, free, *sides[name]):
                got = getattr(row, key)
                if not _close(want, got, slack if is_change or signed else 0):
                    yield f"{measure} {name} {key}: expected {want and float(want)}, got {got}"


def _expected(measure, free, up, down):
    known = {}
    for side, figures in (("up", up), ("down", down)):
        if figures is not ...:
            known[side] = figures and figures[measure]
            yield side, known[side], False
            if measure == "availability":
                yield f"unavailability_{side}", figures and figures["unavailability"], False
    value = free[measure]
    finite = {side: x for side, x in known.items() if x is not None and math.isfinite(x)}
    if len(finite) == 2:
        yield "birnbaum", abs(finite["up"] - finite["down"]), True
    if value is not None and 0.01 < value < math.inf:
        for side, key in (("up", "relative_achievement"), ("down", "fussell_vesely")):
            if side in finite:
                yield key, abs(finite[side] - value) / value, True


def _close(want, got, slack):
    if want is None or got is None:
        return want is got
    return math.isclose(want, got, rel_tol=1e-9, abs_tol=max(slack, 1e-290))


def _held(spec, name, hold):
    try:
        return oracle.evaluate(spec, {name: hold}, most_worlds=5000)
    except oracle.UndefinedError:
        return None
    except oracle.TooLargeError:
        return ...


def _element(spec, model, name, threshold, restriction):
    sign = 1 if model.type.higher_is_better else -1
    if restriction == "level":
        better, worse = (max, min)[::sign]
        return [
            _held(
                spec, name, lambda law, f=f: collect((f(g, threshold), p) for g, p in law.items())
            )
            for f in (better, worse)
        ]
    levels = sorted(_levels(model.elements[name].law, model), key=lambda level: sign * level)
    limit = levels[0] if threshold is None else threshold
    up = [level for level in levels if sign * level > sign * limit]
    down = [level for level in reversed(levels) if level not in up]
    return [_held(spec, name, _among(side)) if side else None for side in (up, down)]


def _levels(law, model):
    if hasattr(law, "cases"):
        return {level for case in law.cases for level in _levels(case.law, model)}
    return set(law.levels) if hasattr(law, "levels") else {model.type.failed_level, law.performance}


def _among(levels):
    def restrict(law):
        possible = any(law.get(level) for level in levels)
        return oracle.only(levels)(law) if possible else {levels[0]: Fraction(1)}

    return restrict
