"""What the solver by stages claims, against the scores of all designs."""

import pytest

from msrel.optimizer.control import Control
from msrel.optimizer.problem import Problem
from msrel.optimizer.solvers import stages


def best_score(problem):
    return min(map(problem.score, problem.space.values()), key=lambda score: score.rank)


def check_claims(model):
    """Says what was claimed."""
    problem = Problem(model)
    outcome = stages.solve(problem, Control())
    if not outcome.proven:
        assert outcome.design is None, "the stages disagree with the whole model"
        return "nothing"
    best, found = best_score(problem), problem.score(outcome.design)
    assert found.feasible == best.feasible
    if best.feasible:
        assert found.loss == pytest.approx(best.loss, rel=1e-11, abs=0)
    elif outcome.nearest:
        assert found.violation == pytest.approx(best.violation, rel=1e-9)
    return "optimal" if best.feasible else "infeasible"
