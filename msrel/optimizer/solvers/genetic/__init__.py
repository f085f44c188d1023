"""A steady-state genetic algorithm (Levitin, section 1.3) with local search and restarts."""

import math
from contextlib import suppress
from random import Random

from msrel.executor import Executor
from msrel.optimizer.batches.scoring import sooner
from msrel.optimizer.control import Control, Outcome
from msrel.optimizer.problem import Problem
from msrel.optimizer.solvers.genetic import annealing, differential
from msrel.optimizer.solvers.genetic.moves import Moves
from msrel.optimizer.solvers.genetic.restarts import Restarts
from msrel.optimizer.solvers.genetic.scoring import Scorer, SpentError
from msrel.optimizer.solvers.genetic.staged import staged

STRENGTH = 10

_TRIALS_PER_BIT = 250  # a bit doubles the number of designs
_FEWEST_TRIALS, _MOST_TRIALS = 500, 12_000
_BEFORE_ANNEALING = 0.3  # of the trials or the time
_ANNEALING, _MOST_ANNEALED = 3, 22_000  # times as many trials, which are quicker; and at most
_BY_NUMBERS = 2  # times as many, since no forecast is made
_BY_STAGES = 3  # times as many while they bring gains, since they are so much quicker


def applies(problem: Problem, control: Control) -> bool:
    return True


def solve(problem: Problem, control: Control) -> Outcome:
    stages, whole = staged(problem, control.jobs), Executor(problem.score, control.jobs)
    moves = Moves(problem.space, Random(f"seed {control.seed}"))
    score_all = stages.scores if stages else sooner(problem, whole.map, trials_for(problem))
    trials = trials_for(problem) * (_BY_STAGES if stages else 1)
    if not stages and differential.suits(problem):
        with whole, suppress(SpentError):
            differential.search(moves, Scorer(problem, control, score_all, trials * _BY_NUMBERS))
        return Outcome(control.best)
    anneals = not stages and annealing.suits(problem)
    share = _BEFORE_ANNEALING if anneals else 1
    with stages.executor if stages else whole:
        with suppress(SpentError):
            allowed = max(round(trials * share), _FEWEST_TRIALS)
            scorer = Scorer(problem, control, score_all, allowed, share)
            Restarts(problem, moves, scorer, stages).search(patience=trials_for(problem))
            anneals = False  # the runs agree
        if anneals and not control.expired():
            trials = min(trials * _ANNEALING, _MOST_ANNEALED)
            with suppress(SpentError):
                annealing.search(moves, Scorer(problem, control, score_all, trials), trials)
    return Outcome(control.best)


def trials_for(problem: Problem) -> int:
    """How many designs are tried, as a rule, unless there is a time limit."""
    bits = math.log2(problem.space.count())
    return min(max(round(_TRIALS_PER_BIT * bits), _FEWEST_TRIALS), _MOST_TRIALS)
