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
from msrel.optimizer.solvers.genetic.staged import staged

STRENGTH = 10

_TRIALS_PER_BIT = 250  # a bit doubles the number of designs
_FEWEST_TRIALS, _MOST_TRIALS = 500, 12_000
_BY_STAGES = 2  # times as many, since they are so much quicker


def applies(problem: Problem, control: Control) -> bool:
    return True


def solve(problem: Problem, control: Control) -> Outcome:
    stages, whole = staged(problem, control.jobs), Executor(problem.score, control.jobs)
    with stages.executor if stages else whole, suppress(SpentError):
        trials = trials_for(problem) * (_BY_STAGES if stages else 1)
        scorer = Scorer(problem, control, stages.scores if stages else whole.map, trials)
        moves = Moves(problem.space, Random(f"seed {control.seed}"))
        Restarts(problem, moves, scorer, stages).search()
    return Outcome(control.best)


def trials_for(problem: Problem) -> int:
    """How many designs are tried at most, unless there is a time limit."""
    bits = math.log2(problem.space.count())
    return min(max(round(_TRIALS_PER_BIT * bits), _FEWEST_TRIALS), _MOST_TRIALS)
