from random import Random

import msrel
from msrel.optimizer import Control, Problem
from msrel.optimizer.problem import Score
from msrel.optimizer.solvers.genetic.annealing import Annealing
from msrel.optimizer.solvers.genetic.moves import Moves
from msrel.optimizer.solvers.genetic.scoring import Scorer


def annealed(decision, worth):
    """The best arrangement of ten unlike things, when it is scored by `worth`."""
    names = [f"e{n}" for n in range(10)]
    problem = Problem(
        msrel.load(
            {
                "elements": {name: {"performance": n} for n, name in enumerate(names, 1)},
                "system": {"sliding_window": {"size": 1, "of": {"choose": decision(names)}}},
                "optimize": {"maximize": "mean_performance"},
            }
        )
    )

    def scores(designs):
        return [Score(worth(each), 0, 0, -worth(each)) for [each] in designs]

    problem.score = lambda design: scores([design])[0]
    annealing = Annealing(
        Moves(problem.space, Random(0)), Scorer(problem, Control(), scores, 10**6)
    )
    [best], *_ = annealing.peaks([], 3000)
    return best


def test_finds_the_one_best_order_of_millions():
    # The sum of position times number is greatest with both in the same order.
    best = annealed(
        lambda names: {"order": names},
        lambda order: sum(at * kind for at, (kind, _) in enumerate(order)),
    )
    assert [kind for kind, _ in best] == list(range(10))


def test_finds_the_one_best_placing_of_millions():
    # Each thing is charged for its distance from a place of its own; one place is nobody's.
    homes = [4, 0, 4, 2, 0, 5, 4, 1, 2, 0]
    best = annealed(
        lambda names: {"place": names, "into": 6},
        lambda row: -sum(abs(at - homes[k]) for at, (held, _) in enumerate(row) for k, _ in held),
    )
    assert {k: at for at, (held, _) in enumerate(best) for k, _ in held} == dict(enumerate(homes))
