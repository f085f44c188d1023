"""What a solver claims, against the scores of all designs."""

import pytest

from msrel.optimizer.control import Control
from msrel.optimizer.problem import Problem
from msrel.optimizer.solvers import stages


def best_score(problem):
    return min(map(problem.score, problem.space.values()), key=lambda score: score.rank)


def check_claims(model):
    """Of the solver by stages. Says what was claimed."""
    problem = Problem(model)
    outcome = stages.solve(problem, Control())
    if not outcome.proven:
        assert outcome.design is None, "the stages disagree with the whole model"
        return "nothing"
    return check_proof(problem, outcome, best_score(problem), rel=1e-11)


def check_proof(problem, outcome, best, rel):
    """Says what was proven."""
    found = problem.score(outcome.design)
    assert found.feasible == best.feasible
    if best.feasible:
        assert found.loss == pytest.approx(best.loss, rel=rel, abs=0)
    elif outcome.nearest:
        assert found.violation == pytest.approx(best.violation, rel=1e-9)
    return "optimal" if best.feasible else "infeasible"
