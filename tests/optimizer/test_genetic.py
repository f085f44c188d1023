import functools
import math

import pytest

import msrel
from msrel.optimizer import Control, Problem
from msrel.optimizer.solvers import exhaustive, genetic

CATALOG = {
    "small": {"performance": 30, "availability": 0.9, "cost": 1, "resources": {"mass": 3}},
    "large": {"performance": 60, "availability": 0.95, "cost": 2.3, "resources": {"mass": 4}},
}
CHEAPEST = {"minimize": "cost"}, {"availability": {"at_least": 0.9}}
LIGHT = {"maximize": "availability"}, {"mass": {"at_most": 22}}
IMPOSSIBLE = {"minimize": "cost"}, {"availability": {"at_least": 0.99999}}


def problem_of(optimize, require, stages=3):
    stage = {"parallel": [{"choose": {"from": list(CATALOG), "max": 2}}]}
    model = {"catalog": CATALOG, "system": {"series": [stage] * stages}, "demand": 30}
    return Problem(msrel.load(model | {"optimize": optimize, "require": require}))


@pytest.mark.parametrize("goal", [CHEAPEST, LIGHT, IMPOSSIBLE])
def test_it_matches_exhaustive_search_and_claims_no_proof(goal, monkeypatch):
    monkeypatch.setattr(genetic, "_MOST_TRIALS", 150)
    problem, every, ours = problem_of(*goal), Control(), Control()
    exhaustive.solve(problem, every)
    assert not genetic.solve(problem, ours).proven
    assert ours.best_score.rank[:2] == pytest.approx(every.best_score.rank[:2])


def test_the_number_of_jobs_changes_nothing(monkeypatch):
    monkeypatch.setattr(genetic, "_MOST_TRIALS", 80)
    monkeypatch.setattr(genetic, "_FEWEST_TRIALS", 80)

    def history(seed, jobs):
        seen = []
        control = Control(seed, jobs=jobs, progress=lambda c: seen.append((c.best, c.done)))
        problem = problem_of(*CHEAPEST, stages=6)
        genetic.solve(problem, control)
        return seen, problem.seen

    assert history(1, jobs=1) == history(1, jobs=2) != history(2, jobs=1)


def test_it_finds_one_design_in_millions(monkeypatch):
    """Each of 12 stages needs two small units: 0.99 ** 12 passes, and 0.99 ** 11 * 0.95 not."""
    monkeypatch.setattr(genetic, "_MOST_TRIALS", 1200)
    problem = problem_of({"minimize": "cost"}, {"availability": {"at_least": 0.88}}, stages=12)
    control = Control()
    failing = dict(enumerate((0.1, 0.05)))

    def score(design):
        up = math.prod(1 - math.prod(failing[index] for index, _ in part) for part in design)
        cost = sum((1, 2.3)[index] for part in design for index, _ in part)
        return msrel.optimizer.Score(cost, cost, max(0.88 - up, 0) / 0.12, cost, 1 - up)

    problem.score = functools.cache(score)
    monkeypatch.setattr(genetic, "staged", lambda *_: None)
    genetic.solve(problem, control)
    assert control.best_score.feasible
    assert control.best_score.cost == 24
