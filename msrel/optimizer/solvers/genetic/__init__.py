"""A steady-state genetic algorithm (Levitin, section 1.3) with local search and restarts."""

import math
from contextlib import suppress
from random import Random

from msrel.executor import Executor
from msrel.optimizer.control import Control, Outcome
from msrel.optimizer.problem import Problem
from msrel.optimizer.solvers.genetic.moves import Moves
from msrel.optimizer.solvers.genetic.restarts import Restarts
from msrel.optimizer.solvers.genetic.scoring import Scorer, SpentError

STRENGTH = 10

_TRIALS_PER_BIT = 250  # a bit doubles the number of designs
_FEWEST_TRIALS, _MOST_TRIALS = 500, 12_000


def applies(problem: Problem, control: Control) -> bool:
    return True


def solve(problem: Problem, control: Control) -> Outcome:
    with Executor(problem.score, control.jobs) as executor, suppress(SpentError):
        scorer = Scorer(problem, control, executor, trials_for(problem))
        Restarts(problem, Moves(problem.space, Random(f"seed {control.seed}")), scorer).search()
    return Outcome(control.best)


def trials_for(problem: Problem) -> int:
    """How many designs are tried at most, unless there is a time limit."""
    bits = math.log2(problem.space.count())
    return min(max(round(_TRIALS_PER_BIT * bits), _FEWEST_TRIALS), _MOST_TRIALS)
