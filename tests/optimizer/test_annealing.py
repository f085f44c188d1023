from random import Random

import msrel
from msrel.optimizer import Control, Problem
from msrel.optimizer.problem import Score
from msrel.optimizer.solvers.genetic.annealing import Annealing
from msrel.optimizer.solvers.genetic.moves import Moves
from msrel.optimizer.solvers.genetic.scoring import Scorer


def test_finds_the_one_best_order_of_millions():
    # The sum of position times number is greatest with both in the same order.
    names = [f"e{n}" for n in range(10)]
    problem = Problem(
        msrel.load(
            {
                "decisions": {"line": {"order": names}},
                "elements": {name: {"performance": n} for n, name in enumerate(names, 1)},
                "system": {"sliding_window": {"size": 1, "of": "$line"}},
                "optimize": {"maximize": "mean_performance"},
            }
        )
    )

    def scores(designs):
        sums = (sum(at * kind for at, (kind, _) in enumerate(order)) for [order] in designs)
        return [Score(each, 0, 0, -each) for each in sums]

    problem.score = lambda design: scores([design])[0]
    annealing = Annealing(
        Moves(problem.space, Random(0)), Scorer(problem, Control(), scores, 10**6)
    )
    [best], *_ = annealing.peaks([], 3000)
    assert [kind for kind, _ in best] == list(range(10))
