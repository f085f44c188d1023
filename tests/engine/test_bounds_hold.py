"""With `resolution` or `prune`, the bounds hold the enumerator's exact value."""

import math
from fractions import Fraction

import pytest

import msrel
from tests import oracle
from tests.random_models import Case, checks, random_case
from tests.random_models.draft import BLOCK_MAKERS


def assert_bounds_hold(case, approximations):
    faults = [f for settings in approximations for f in checks.bound_faults(case, **settings)]
    assert not faults, "\n".join([*faults, checks.as_yaml(case.model)])


@pytest.mark.parametrize("seed", range(60))
def test_any_model(seed):
    assert_bounds_hold(random_case(seed), checks.approximations(seed))


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("kind", sorted(BLOCK_MAKERS))
def test_each_kind_of_block(kind, seed):
    assert_bounds_hold(random_case(seed, kind), checks.approximations(seed))


ELEMENTS = {
    "a": {"states": {0.4: 0.01, 1.5: 0.59, 2.6: 0.4}},
    "b": {"states": {0.3: 0.3, 1.2: 0.68, 3.7: 0.02}},
}
# Best only when `both` is between two multiples of the step.
PEAKED = {
    "given": "both",
    "cases": [
        {"below": 2.5, "states": {0: 1}},
        {"at_most": 2.9, "states": {0: 0.1, 5: 0.9}},
        {"states": {0: 0.9, 1: 0.1}},
    ],
}


@pytest.mark.parametrize(
    "system",
    [
        {"formula": "5 - both"},
        {"formula": "abs(a - b)"},
        {"formula": "5 * (both == 2.7)"},
        {"formula": "1 / (0.1 + (both - 2.7) ** 2)"},
        {"formula": "1 / a + 1 / b"},
        {"formula": "10 * (both - floor(both))"},
        "peaked",
        {"series": ["peaked", "both"]},
    ],
    ids=str,
)
def test_where_rounding_an_input_down_can_raise_the_output(system):
    model = {
        "elements": ELEMENTS | {"peaked": PEAKED},
        "blocks": {"both": {"sum": ["a", "b"]}},
        "system": system,
        "demand": 2,
    }
    step = {"resolution": Fraction(1)}
    case = Case(model, oracle.evaluate(model), on_lattice=False)
    assert_bounds_hold(case, [step, {"prune": 0.05}, step | {"prune": 0.05}])


@pytest.mark.parametrize("settings", [{"resolution": Fraction(1, 4)}, {"prune": 0.001}], ids=str)
def test_a_fine_setting_gives_narrow_bounds(settings):
    """[0, 1] would hold too. No level is within 0.5 of the demand, and little mass is pruned."""
    model = {"elements": ELEMENTS, "system": {"parallel": ["a", "b"]}, "demand": 4.6}
    result = msrel.evaluate(msrel.load(model), **settings)
    low, high = (result.availability,) * 2 if result.exact else result.bounds["availability"]
    exact = float(oracle.evaluate(model)["availability"])
    assert (low, high) == pytest.approx((exact, exact), abs=0.001)


def test_a_pruned_input_of_a_difference_in_a_harmonic_series():
    model = {
        "type": "task-competing",
        "elements": {
            "a": {"performance": 60, "availability": 0.5},
            "b": {"states": {60: 0.99, 20: 0.01}},
        },
        "system": {"series": [{"max": [{"formula": "max(a - b, 0)"}, "b"]}, "b"]},
        "demand": 25,
    }
    assert_bounds_hold(Case(model, oracle.evaluate(model), on_lattice=False), [{"prune": 0.02}])


@pytest.mark.parametrize("prune", [1e-7, 1e-5, 1e-4])
@pytest.mark.parametrize("count", [128, 333])
def test_what_is_pruned_from_some_copies_is_missing_from_all(count, prune):
    """Two or more fail, by the binomial law."""
    down = Fraction(1, 10_000)
    exact = 1 - (1 - down) ** count - count * down * (1 - down) ** (count - 1)
    unit = {"unavailability": 1e-4, "count": count, "performance": 1}
    model = msrel.load({"elements": {"u": unit}, "system": {"sum": ["u"]}, "demand": count - 1})
    low, high = msrel.evaluate(model, prune=prune).bounds["unavailability"]
    assert low <= exact <= high


def test_the_rounding_of_many_copies_is_not_taken_for_pruned_probability():
    """Some copy fails. As a float, the chance that one works is off by a third of `down`."""
    down = 1.6e-16
    unit = {"unavailability": down, "count": 30_000}
    model = msrel.load({"elements": {"u": unit}, "system": {"sum": ["u"]}, "demand": 30_000})
    low, high = msrel.evaluate(model, prune=1e-9).bounds["unavailability"]
    assert low <= -math.expm1(30_000 * math.log1p(-down)) <= high
