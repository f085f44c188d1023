from contextlib import suppress
from random import Random

import pytest

import msrel
from msrel.optimizer import Problem
from msrel.optimizer.control import Control
from msrel.optimizer.problem import Score
from msrel.optimizer.solvers.genetic import differential
from msrel.optimizer.solvers.genetic.moves import Moves
from msrel.optimizer.solvers.genetic.scoring import Scorer, SpentError


def problem_of(numbers, alternatives=1):
    elements = {
        f"e{n}": {"availability": 0.9, "performance": {"choose": {"between": [0, 500]}}}
        for n in range(numbers)
    }
    elements |= {
        f"f{n}": {"availability": {"choose": {"one_of": [0.5, 0.6, 0.7]}}}
        for n in range(alternatives)
    }
    model = {"elements": elements, "system": {"parallel": list(elements)}}
    return Problem(msrel.load(model | {"optimize": {"maximize": "availability"}}))


def in_a_valley(design):
    """Least at 37 throughout and the last alternative; no number gains by moving alone."""
    *numbers, alternative = design
    loss = 50 * (max(numbers) - min(numbers)) + abs(sum(numbers) - 37 * 4) + 2 - alternative[0]
    return Score(loss, 0, 0, loss)


def test_numbers_move_together_along_a_valley(monkeypatch):
    problem = problem_of(4)
    monkeypatch.setattr(problem, "score", in_a_valley)
    control = Control()
    scorer = Scorer(problem, control, lambda designs: map(in_a_valley, designs), 8000)
    with suppress(SpentError):
        differential.search(Moves(problem.space, Random(0)), scorer)
    assert control.best_score.loss == 0


@pytest.mark.parametrize(
    ("numbers", "others", "suits"), [(3, 1, True), (2, 0, False), (4, 2, False)]
)
def test_it_takes_problems_that_are_mostly_numbers(numbers, others, suits):
    assert differential.suits(problem_of(numbers, others)) == suits
