"""Every design, scored in batches from the pieces that they have in common."""

from msrel.optimizer.batches.scoring import MOST_DESIGNS
from msrel.optimizer.batches.survey import Survey, batches_of
from msrel.optimizer.control import Control, Outcome
from msrel.optimizer.effort import SHARE_FOR_PROOF, UnsuitedError
from msrel.optimizer.problem import Problem

STRENGTH = 22
_FEWEST_DESIGNS = 150  # fewer are as soon built one by one
_SAMPLES = 3


def applies(problem: Problem, control: Control) -> bool:
    return _FEWEST_DESIGNS <= problem.space.count() <= MOST_DESIGNS


def solve(problem: Problem, control: Control) -> Outcome:
    inner = control.with_share(SHARE_FOR_PROOF)
    try:
        batches = batches_of(problem, inner, lambda: inner.best_score)
    except UnsuitedError:
        return Outcome(None)
    for design in problem.space.samples()[:_SAMPLES]:  # in case of a Ctrl-C before the first batch
        inner.offer(design, problem.score(design))
    proven = Survey(problem, inner).find_best(batches)
    return Outcome(control.best, proven, nearest=proven)
