"""Expected values come from the independent search in `tests/random_problems`."""

import pytest

import msrel
from msrel.optimizer import Control, Problem, conclude
from msrel.optimizer.solvers import exhaustive
from tests.random_problems import answer, check, problem


def solved(mapping):
    posed = Problem(msrel.load(mapping))
    return conclude(posed, exhaustive.solve(posed, Control()))


@pytest.mark.parametrize("seed", range(60))
def test_agrees_with_an_independent_search(seed):
    mapping = problem(seed)
    optimum = solved(mapping)
    assert optimum.proven
    check(mapping, optimum)
    if optimum.feasible:
        assert (optimum.result.cost or 0) == answer(mapping).cost


def test_a_limit_on_cost_makes_a_large_space_small():
    picks = {"choose": {"from": [f"p{n}" for n in range(1, 7)], "max": 6}}
    mapping = {
        "catalog": {f"p{n}": {"availability": 1 - 0.5**n, "cost": n * n} for n in range(1, 7)},
        "system": {"series": [{"parallel": [picks]}] * 3},
        "optimize": {"maximize": "availability"},
    }
    assert not exhaustive.applies(Problem(msrel.load(mapping)), Control())
    mapping["require"] = {"cost": {"at_most": 9}}
    assert exhaustive.applies(Problem(msrel.load(mapping)), Control())
    optimum = solved(mapping)
    assert optimum.optimal
    assert optimum.objective == pytest.approx((1 - 0.5**3) ** 3)  # three of the cheapest in each


def test_what_an_idle_block_buys_costs_nothing():
    idle = {"parallel": [{"choose": {"from": ["dear"], "min": 1, "max": 2}}]}
    optimum = solved(
        {
            "catalog": {"dear": {"cost": 9}, "cheap": {"availability": 0.5, "cost": 1}},
            "blocks": {"idle": idle},
            "system": {"choose": {"one_of": ["idle", "cheap"]}},
            "optimize": {"maximize": "availability"},
            "require": {"cost": {"at_most": 2}},
        }
    )
    assert (optimum.optimal, optimum.objective) == (True, 0.5)


def test_nothing_is_proven_past_a_design_with_only_bounds():
    smooth = {"continuous": {"uniform": {"min": 0, "max": 1}}}
    optimum = solved(
        {
            "elements": {"a": {"choose": {"one_of": [smooth, {"availability": 0.9}]}}},
            "system": "a",
            "demand": 0.5,
            "optimize": {"maximize": "availability"},
        }
    )
    assert (optimum.feasible, optimum.optimal, optimum.objective) == (True, False, 0.9)


def test_nothing_is_proven_when_time_runs_out():
    element = {"availability": {"choose": {"between": [0.1, 0.9]}}}
    goal = {"maximize": "availability"}
    posed = Problem(msrel.load({"elements": {"a": element}, "system": "a", "optimize": goal}))
    assert not exhaustive.solve(posed, Control(time_limit=0)).proven
