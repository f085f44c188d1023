"""Stages that add up, against the scores of all the designs."""

from random import Random

import pytest

import msrel
from msrel.optimizer import Problem
from msrel.optimizer.control import Control
from msrel.optimizer.solvers import sums
from tests.optimizer.arrangements import availabilities, orders
from tests.optimizer.test_arrangement_spaces import check

GOALS = [
    ({"maximize": "availability"}, {}),
    ({"minimize": "availability"}, {"cost": {"at_most": 14}}),
    ({"minimize": "unavailability"}, {"cost": {"at_most": 14}, "floor": {"at_most": 5}}),
    ({"minimize": "conditional_mean"}, {"cost": {"at_most": 16}}),
    ({"maximize": "conditional_mean"}, {}),
    ({"minimize": "cost"}, {"availability": {"at_least": 0.3}}),
    ({"minimize": "cost"}, {"availability": {"at_least": 0.9999}}),
]
FLOW_GOALS = [
    ({"maximize": "mean_performance"}, {"cost": {"at_most": 14}}),
    ({"minimize": "deficiency"}, {"floor": {"at_most": 5}}),
    ({"minimize": "cost"}, {"deficiency": {"at_most": 4}}),
]


def problem_of(seed, is_time, goal, require):
    random, elements, stages = Random(seed), {}, []
    for stage, count in zip("abc", (3, 2, 2), strict=True):
        names = [f"{stage}{n}" for n in range(count)]
        for at, name in enumerate(names):
            elements[name] = {
                "performance": random.randint(2, 12) / 2,
                "availability": random.choice((0.6, 0.8, 0.9)),
                "cost": random.randint(2, 8) / 2,
                "resources": {"floor": at},
            }
        picked = [{"choose": {"order": names, "min": 1, "max": 2}}]
        software = {"k": 1, "versions": picked, "concurrency": random.randint(1, 2)}
        stages.append({"software": software} if is_time else {"max": picked})
    model = {
        "type": "time" if is_time else "flow",
        "elements": elements,
        "system": {"series" if is_time else "parallel": stages},
        "demand": {13: 0.25, 16: 0.75} if is_time else {8: 0.25, 11: 0.75},
        "optimize": goal,
    }
    return Problem(msrel.load(model | ({"require": require} if require else {})))


@pytest.mark.parametrize(
    ("is_time", "goal"), [*((True, x) for x in GOALS), *((False, x) for x in GOALS + FLOW_GOALS)]
)
def test_it_proves_the_best_of_all_designs(is_time, goal):
    problem, control = problem_of(repr(goal), is_time, *goal), Control()
    outcome = sums.solve(problem, control)
    best = min(map(problem.score, problem.space.values()), key=lambda score: score.rank)
    found = problem.score(outcome.design)
    assert outcome.proven
    assert found.feasible == best.feasible
    assert found.violation == pytest.approx(best.violation, rel=1e-9)
    if best.feasible:
        assert (found.objective, found.cost) == pytest.approx((best.objective, best.cost), rel=1e-9)


def test_a_broken_limit_on_another_figure_leaves_only_a_bound():
    require = {"availability": {"at_least": 0.9}}
    problem = problem_of(0, True, {"minimize": "conditional_mean"}, require)
    outcome = sums.solve(problem, Control())
    scores = list(map(problem.score, problem.space.values()))
    assert not outcome.proven
    assert outcome.bound == pytest.approx(min(x.objective for x in scores if x.objective))


def software_of(versions, **keys):
    times = {"a": 2, "b": 3, "c": 7, "d": 11, "cpu": 1}
    return {
        "type": "time",
        "elements": {n: {"performance": t, "reliability": 1 - t / 16} for n, t in times.items()},
        "system": {"software": {"k": 2, "versions": versions, **keys}},
        "demand": 12,
    }


@pytest.mark.parametrize(
    ("before", "keys", "count"),
    [
        ([], {}, 4 + 1),
        ([], {"concurrency": 1}, 24 + 24),
        ([], {"concurrency": 2}, 12 + 12),
        ([], {"concurrency": 3}, 4 + 4),
        (["cpu"], {"concurrency": 2}, 24 + 24),
        ([], {"hardware": ["cpu"]}, 24 + 24),
    ],
)
def test_versions_that_start_together_have_no_order(before, keys, count):
    names = ["a", "b", "c", "d"]
    model = software_of([*before, {"choose": {"order": names, "min": 3}}], **keys)
    problem = Problem(msrel.load(model | {"optimize": {"maximize": "availability"}}))
    check(problem.space.parts[0], count)
    ours = {round(problem.score(each).objective, 12) for each in problem.space.values()}
    every = availabilities(software_of(before + each, **keys) for each in orders(names, 3))
    assert ours == {round(float(each), 12) for each in every}
