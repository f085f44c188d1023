"""The stage-wise solver on plans over stages, against scoring every design."""

from collections import Counter

import pytest

from msrel.optimizer import Control, Problem
from msrel.optimizer import front as fronts
from msrel.optimizer.solvers import stages
from msrel.optimizer.solvers.stages import exploring, listing
from tests.optimizer.claims import best_score, check_claims
from tests.optimizer.planned_problems import planned_problem


@pytest.mark.parametrize(("few", "seeds"), [(0, range(12)), (1000, range(12, 18))])
def test_claims_agree_with_scoring_every_design(few, seeds, monkeypatch):
    monkeypatch.setattr(listing, "_FEW", few)  # as stocks, and one by one
    claims = Counter(check_claims(planned_problem(seed)) for seed in seeds)
    assert claims["optimal"] >= len(seeds) / 2


def check_front(seed):
    problem = Problem(planned_problem(seed))
    ours = fronts.front(problem, Control())
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(stages, "trade_off", lambda *_: ([], False))
        listed = fronts.front(problem, Control())
    for field in ("cost", "value"):
        theirs = [getattr(point, field) for point in listed.points]
        assert [getattr(point, field) for point in ours.points] == pytest.approx(theirs, rel=1e-11)


@pytest.mark.parametrize("seed", range(3))
def test_the_front_is_that_of_every_design(seed):
    check_front(seed)


def check_exploring(seed):
    problem, control = Problem(planned_problem(seed)), Control()
    outcome, best = stages.solve(problem, control), best_score(problem)
    assert not outcome.proven
    assert outcome.bound is None
    assert outcome.settled == best.feasible
    if best.feasible:
        assert control.best_score.feasible
        assert control.best_score.loss == pytest.approx(best.loss, rel=1e-11, abs=0)


@pytest.mark.parametrize("seed", range(4))
def test_exploring_finds_the_best_but_claims_no_proof(seed, monkeypatch):
    monkeypatch.setattr(listing, "_FEW", 0)
    monkeypatch.setattr(listing, "_MOST_STOCKED", 0)
    monkeypatch.setattr(exploring, "_DRAWS", 2)
    check_exploring(seed)
