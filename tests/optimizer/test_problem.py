import pickle
from pathlib import Path
from random import Random

import pytest

import msrel
from msrel.optimizer import Outcome, Problem, conclude
from msrel.optimizer.evaluator import Evaluator
from tests.random_problems import problem

EXAMPLES = Path(__file__).parents[2] / "examples"


@pytest.mark.parametrize("seed", range(100, 130))
def test_every_move_stays_in_the_space(seed):
    space, random = Problem(msrel.load(problem(seed))).space, Random(seed)
    values = list(space.values())
    assert len(values) == len(set(values)) == space.count()
    reached, waiting = set(), [values[0]]
    while waiting:
        if (value := waiting.pop()) not in reached:
            reached.add(value)
            waiting += space.neighbours(value)
    assert reached == set(values)
    for _ in range(20):
        a, b = space.draw(random), space.draw(random)
        assert {a, space.neighbour(a, random), space.cross(a, b, random)} <= reached


@pytest.mark.parametrize("seed", range(130, 160))
def test_cached_scores_are_those_of_a_fresh_evaluation(seed):
    posed = pickle.loads(pickle.dumps(Problem(msrel.load(problem(seed)))))
    for design in posed.space.values():
        if (score := posed.score(design)).valid:
            fresh = posed.judge(msrel.evaluate(posed.model(design)))
            assert score[:5] == pytest.approx(fresh[:5], rel=1e-9, abs=1e-12)


@pytest.mark.parametrize("demand", [0.1, {0.1: 0.5, 0.11: 0.25, 0.2: 0.25}])
def test_speeds_in_series_keep_ties_and_small_probabilities(demand):
    # Seven speeds of 0.7 in series meet a demand of 0.1 exactly.
    model = msrel.load(
        {
            "type": "task-shared",
            "elements": {"a": {"performance": 0.7, "unavailability": 1e-20, "count": 14}},
            "system": {"series": [{"parallel": [f"a.{n}", f"a.{n + 7}"]} for n in range(1, 8)]},
            "demand": demand,
        }
    )
    quick = Evaluator(["availability"]).result(model).unavailability
    assert quick == pytest.approx(msrel.evaluate(model).unavailability, rel=1e-9, abs=0)


def test_the_design_of_the_books_example_5_5_has_its_printed_figures():
    # Table 5.13, for an availability of 0.99.
    posed = Problem(msrel.load(EXAMPLES / "reactor-supplies-design.yaml"))
    counts = [4, 0, 0, 0], [2, 1, 1], [0, 0, 0, 2], [0, 0, 2, 0, 0, 4]
    design = tuple(part.of_counts(n) for part, n in zip(posed.space.parts, counts, strict=True))
    optimum = conclude(posed, Outcome(design))
    assert (optimum.objective, round(optimum.result.availability, 3)) == (33.69, 0.992)
    bought = {s.stage: {i.item: i.quantity for i in s.items} for s in optimum.design.stages}
    assert bought["cooling"] == {"pump4": 2}
    assert bought["resource_limited.units"] == {"reactor3": 2, "reactor6": 4}
