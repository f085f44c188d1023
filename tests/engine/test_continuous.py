"""The bounds of continuous elements hold the closed forms, and are narrow."""

import math
from statistics import NormalDist

import pytest

import msrel
from tests.loader.loading import mistake

UNIT = {"continuous": {"uniform": {"min": 0, "max": 1}}}
NORMAL = NormalDist().cdf


def result(elements, system, settings=None, **more):
    model = msrel.load({"elements": elements, "system": system, **more})
    return msrel.evaluate(model, **(settings or {}))


def holds(found, width=0.02, **figures):
    assert not found.exact
    for name, truth in figures.items():
        low, high = found.bounds[name]
        assert low <= truth <= high, name
        assert high - low <= width * abs(truth), name


@pytest.mark.parametrize(
    ("law", "mean", "available"),
    [
        ({"uniform": {"min": 2, "max": 12}}, 7, 0.699),
        ({"exponential": {"mean": 8}}, 8, math.exp(-5.01 / 8)),
        ({"exponential": {"mean": 8}, "max": 8}, -8 * math.expm1(-1), math.exp(-5.01 / 8)),
        ({"normal": {"mean": 6, "sd": 0.5}}, 6, NORMAL(1.98)),
        ({"lognormal": {"mu": 2, "sigma": 0.5}}, math.exp(2.125), NORMAL(4 - 2 * math.log(5.01))),
        ({"weibull": {"scale": 9, "shape": 2}}, 9 * math.gamma(1.5), math.exp(-((5.01 / 9) ** 2))),
        ({"uniform": {"min": 0, "max": 10}, "min": 4, "max": 8, "step": 0.03}, 5.6, 0.499),
    ],
)
def test_each_law(law, mean, available):
    found = result({"a": {"continuous": law, "availability": 0.9}}, "a", demand=5.01)
    holds(found, 0.04, mean_performance=0.9 * mean, availability=0.9 * available)


def test_a_far_tail_keeps_its_digits():
    law = {"normal": {"mean": 100, "sd": 10}, "min": 0, "max": 200, "step": 1}
    found = result({"a": {"continuous": law}}, "a", demand=10)
    assert found.bounds["unavailability"][1] == pytest.approx(1.1285884e-19, rel=1e-7, abs=0)


@pytest.mark.parametrize("settings", [{}, {"resolution": 0.07}, {"prune": 1e-5}])
@pytest.mark.parametrize(
    ("formula", "available", "mean"),
    [
        ("a + b", 0.875, 1),
        ("a - b", 0.125, None),
        ("a * b", 0.5 + 0.5 * math.log(0.5), 0.25),
        ("min(a, 1.2 - a)", 0.2, 0.34),  # its two uses pull both ways
    ],
)
def test_formulas(formula, available, mean, settings):
    found = result({"a": UNIT, "b": UNIT}, {"formula": formula}, settings, demand=0.5)
    figures = {"availability": available} | ({"mean_performance": mean} if mean else {})
    holds(found, 3 if settings else 0.12, **figures)


def test_given_cuts_the_cells_at_its_limits():
    cases = [{"below": 1 / 7, "performance": 0}, {"above": 0.777, "performance": 0}]
    elements = {"wind": UNIT, "mill": {"given": "wind", "cases": [*cases, {"performance": 2}]}}
    share = 0.777 - 1 / 7
    holds(result(elements, "mill"), 1e-10, availability=share)
    ccgs = {"ice": {"members": ["wind"], "probability": 0.2}}
    found = result(elements, {"sum": ["mill", "wind"]}, ccgs=ccgs)
    holds(found, mean_performance=0.8 * (2 * share + 0.5))


def test_times_and_lifetimes():
    elements = {"a": UNIT | {"failure_rate": 0.1, "count": 2}}
    found = result(elements, {"series": ["a"]}, type="time", time=1, demand=1)
    holds(found, 0.03, availability=0.5 * math.exp(-0.2))


def test_no_bounds_are_given_where_none_are_sure():
    with pytest.raises(msrel.ModelError, match="`a` is continuous"):
        result({"a": UNIT}, {"formula": "abs(a - 0.5)"})


@pytest.mark.parametrize("command", ["structure", "formula"])
def test_commands_for_two_states_refuse(cli, command):
    done = cli(command, "examples/wind-and-hydro.yaml")
    assert done.code == 2
    assert "is continuous" in done.err


@pytest.mark.parametrize(
    ("law", "words"),
    [
        ("{step: 1}", "needs one of"),
        ("{uniform: {min: 2, max: 2}}", "above 'min'"),
        ("{exponential: {mean: 1}, min: 500}", "beyond this 'min'"),
        ("{exponential: {mean: 1}, step: 1e-9}", "larger 'step'"),
        ("{lognormal: {mu: 900, sigma: 1}}", "too wide"),
    ],
)
def test_mistakes(law, words):
    assert words in mistake(f"elements: {{a: {{continuous: {law}}}}}\nsystem: a")
