"""Problems of testing, replacement and total cost, against trying every design."""

import random
from itertools import product

import pytest

import msrel
from msrel.optimizer import Control, Problem
from msrel.optimizer.solvers import exhaustive, stages
from tests import oracle


def plant(first, second, hours):
    def worn(count, scale):
        return {
            "performance": 5,
            "expected_failures": {"scale": scale, "shape": 2.5},
            "minimal_repair": {"time": 0.1, "cost": 0.3},
            "replacement": {"count": count, "time": 0.2, "cost": 6},
        }

    growth = {"rate": 0.3, "shape": 0.5, "tested": 4, "test_time": hours, "cost_per_time": 0.1}
    return {
        "elements": {
            "a": worn(first, 9),
            "b": worn(second, 14),
            "c": {"performance": 10, "growth": growth, "mttr": 1},
        },
        "system": {"series": [{"parallel": ["a", "b"]}, "c"]},
        "demand": {5: 0.5, 10: 0.5},
        "period": 60,
        "deficiency_price": 1.5,
    }


def test_the_best_plan_is_that_of_the_enumerator_and_is_saved(tmp_path):
    counts = {"choose": {"between": [0, 4]}}
    problem = plant(counts, counts, {"choose": {"between": [0, 200], "step": 50}})
    found = msrel.optimize(msrel.load(problem | {"optimize": {"minimize": "total_cost"}}))
    plans = product(range(5), range(5), range(0, 201, 50))
    least = min(oracle.evaluate(plant(*plan))["total_cost"] for plan in plans)
    assert (found.optimal, found.objective) == (True, pytest.approx(float(least), rel=1e-10))
    (saved := tmp_path / "best.yaml").write_text(found.to_yaml())
    assert msrel.evaluate(msrel.load(saved)).total_cost == found.objective


def test_an_open_period_is_not_remembered_from_another_design():
    wishes = {"period": {"choose": {"one_of": [30, 60]}}, "optimize": {"maximize": "cost"}}
    found = msrel.optimize(msrel.load(plant(2, 2, 0) | wishes))
    assert found.objective == pytest.approx(float(oracle.evaluate(plant(2, 2, 0))["cost"]))


def priced_problem(seed):
    rng = random.Random(seed)
    kind = rng.choice(["flow", "flow", "flow-single-path"])
    catalog = {
        name: {
            "performance": rng.choice([2, 3, 5]),
            "availability": rng.choice([0.3, 0.7, 0.9, 0.999]),
            "cost": rng.choice([0, 0.7, 2, 3.3]),
            "expected_failures": {"scale": rng.choice([2, 4]), "shape": 2},
            "minimal_repair": {"time": 0.2, "cost": 0.1},
            "replacement": {"count": {"choose": {"one_of": [0, 3]}}, "time": 0.1, "cost": 0.5},
        }
        for name in "abc"
    }
    del catalog["a"]["availability"]
    for name, key in product("bc", ("expected_failures", "minimal_repair", "replacement")):
        del catalog[name][key]
    pools = [{"from": list(names), "min": 1, "max": 2} for names in ("a", "bc", "bc")]
    limits = [
        {"availability": {"at_least": rng.choice([0.3, 0.8])}},
        {"maintenance_time": {"at_most": rng.choice([2, 3])}},
        {"total_cost": {"at_most": rng.choice([10, 25, 80])}},
        {"deficiency_cost": {"at_most": rng.choice([2, 30])}},
    ]
    goals = [{"minimize": "total_cost"}] * 3 + [{"maximize": "availability"}, {"minimize": "cost"}]
    return {
        "type": kind,
        "catalog": catalog,
        "system": {
            rng.choice(["series", "series", "max"]): [{"parallel": [{"choose": p}]} for p in pools]
        },
        "demand": rng.choice([2, {2: 0.6, 4: 0.4}, [1, 3, 7]]),
        "period": 10,
        "deficiency_price": rng.choice([0.01, 0.5, 2, 40]),
        "optimize": rng.choice(goals),
        "require": {
            k: v for limit in rng.sample(limits, rng.randint(1, 2)) for k, v in limit.items()
        },
    }


@pytest.mark.parametrize("seed", range(20))
def test_proofs_with_a_total_cost_agree_with_scoring_every_design(seed):
    problem = Problem(msrel.load(priced_problem(seed)))
    best = min(map(problem.score, problem.space.values()), key=lambda score: score.rank)
    for solver in (stages, exhaustive):
        outcome = solver.solve(problem, Control())
        found = problem.score(outcome.design)
        assert (outcome.proven, found.feasible) == (True, best.feasible)
        if best.feasible:
            assert found.loss == pytest.approx(best.loss, rel=1e-11, abs=0)


def test_a_search_can_change_the_version_of_a_copy_and_keep_its_decisions():
    spec = priced_problem(0)
    spec["catalog"]["a"]["replacement"]["count"] = {"choose": {"between": [0, 3]}}
    spec["catalog"] = {"a": spec["catalog"]["a"], "b": spec["catalog"]["a"]}
    spec["system"] = {"parallel": [{"choose": {"from": ["a", "b"], "min": 1, "max": 3}}]}
    [picks] = Problem(msrel.load(spec)).space.parts
    a, b = (0, (2,)), (1, (2,))
    assert {(a, b), (b,), (a, b, b), ((0, (3,)),) * 2} <= set(picks.neighbours((a, a)))
    every = set(picks.values())
    assert all(every.issuperset(picks.neighbours(value)) for value in every)
