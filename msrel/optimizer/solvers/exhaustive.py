"""Every design."""

from msrel.optimizer.control import Control, Outcome
from msrel.optimizer.problem import Problem

STRENGTH = 20
MOST_DESIGNS = 30_000


def applies(problem: Problem, control: Control) -> bool:
    return problem.space.count() <= MOST_DESIGNS


def solve(problem: Problem, control: Control) -> Outcome:
    exact = True
    for design in problem.space.values():
        score = problem.score(design)
        control.offer(design, score)
        exact &= score.exact
        if control.expired():
            return Outcome(control.best)
    return Outcome(control.best, exact)
