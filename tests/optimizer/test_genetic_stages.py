"""Expected values come from a fresh evaluation of the whole design, or from trying them all."""

from itertools import product
from random import Random

import pytest

import msrel
from msrel.optimizer import Problem
from msrel.optimizer.solvers.genetic.moves import Moves
from msrel.optimizer.solvers.genetic.profiles import profiles_for
from msrel.optimizer.solvers.genetic.recombining import Recombiner
from msrel.optimizer.solvers.genetic.spending import Spending
from msrel.optimizer.solvers.genetic.staged import staged
from msrel.optimizer.solvers.genetic.survey import Survey

CATALOG = {
    "small": {"performance": 2.5, "availability": 0.9, "cost": 1.1, "resources": {"mass": 3}},
    "large": {"performance": 7, "availability": 0.8, "cost": 2.3},
}
PICKS = {"parallel": [{"choose": {"from": list(CATALOG), "max": 3}}]}
BRIDGE = {"bridge": {"in": ["a", "b"], "out": ["c", "d"], "link": "e"}}
TYPES = ["flow", "task-shared", "task-competing"]
VARIANTS = {
    "plain": {},
    "named bridge": {"blocks": {"crossing": BRIDGE}, "system": {"series": [PICKS, "crossing"]}},
    "an input twice": {"system": {"series": [{"bridge": BRIDGE["bridge"] | {"link": "a"}}, "e"]}},
    "a shared element": {
        "elements": {"both": CATALOG["small"]},
        "blocks": {name: {"parallel": ["both", PICKS]} for name in "ad"},
    },
    "a fixed input": {"elements": {"old": CATALOG["large"]}, "blocks": {"c": {"series": ["old"]}}},
    "a group": {"ccgs": {"fire": {"members": ["a", "b"], "probability": 0.1}}},
    "parallel stages": {"system": {"parallel": [BRIDGE, PICKS]}},
    "mean": {"optimize": {"maximize": "mean_performance"}},
}


def problem_of(kind, blocks=(), **more):
    model = {
        "type": kind,
        "catalog": CATALOG,
        "blocks": dict.fromkeys("abcde", PICKS) | dict(blocks),
        "system": {"series": [BRIDGE, PICKS]},
        "demand": {1.25: 0.7, 3: 0.3},
        "optimize": {"minimize": "cost"},
        "require": {"availability": {"at_least": 0.7}, "mass": {"at_most": 25}},
    }
    return Problem(msrel.load(model | more))


@pytest.mark.parametrize(
    ("kind", "variant"),
    [each for each in product(TYPES, VARIANTS) if each[1] != "mean" or each[0] == "flow"],
)
def test_stages_give_the_score_of_the_whole(kind, variant):
    problem, random = problem_of(kind, **VARIANTS[variant]), Random(0)
    designs = [problem.space.draw(random) for _ in range(8)]
    for design, score in zip(designs, staged(problem, 1).scores(designs), strict=True):
        if score.valid:
            whole = problem.judge(msrel.evaluate(problem.model(design)))
            assert score == pytest.approx(whole, rel=1e-11)
        else:
            assert not problem.score(design).valid
    assert variant != "plain" or problem.evaluations == 0


@pytest.mark.parametrize("kind", TYPES)
def test_recombining_finds_the_cheapest_mix_of_the_stages_seen(kind):
    problem = problem_of(kind, require={"availability": {"at_least": 0.6}})
    random, stages = Random(1), staged(problem, 1)
    seen = [problem.space.draw(random) for _ in range(12)]
    list(stages.scores(seen))
    best = min(seen, key=lambda design: problem.score(design).rank)
    mixes = [(*first[:-1], second[-1]) for first, second in product(seen, seen)]
    proposals = Recombiner(stages, profiles_for(stages), "cost").proposals([best])
    found, least = (min(problem.score(x).rank[:2] for x in each) for each in (proposals, mixes))
    assert found == least


@pytest.mark.parametrize("kind", TYPES)
def test_a_survey_leads_from_the_dearest_design_to_the_cheapest(kind):
    two = {"parallel": [{"choose": {"from": list(CATALOG), "max": 2}}]}
    model = {
        "type": kind,
        "catalog": CATALOG,
        "system": {"series": [{"parallel": [{"series": [two, two]}, two]}, PICKS]},
        "demand": {1.25: 0.7, 3: 0.3},
        "optimize": {"minimize": "cost"},
        "require": {"availability": {"at_least": 0.6}},
    }
    problem = Problem(msrel.load(model))
    designs, stages = list(problem.space.values()), staged(problem, 1)
    peak = Spending(problem).dearest(designs)
    assert next(stages.scores([peak])).cost == pytest.approx(9 * 2.3)
    recombiner = Recombiner(stages, profiles_for(stages), "cost")
    survey = Survey(stages, recombiner, Moves(problem.space, Random(0)))
    for at in range(2):
        list(survey.steps(at, [peak], 1000))
    while True:
        best = min(recombiner.proposals([peak], widely=True), key=lambda x: problem.score(x).rank)
        if problem.score(best).rank >= problem.score(peak).rank:
            break
        list(stages.scores([peak := best]))
    least = min(score.rank[:2] for score in staged(problem, 1).scores(designs))
    assert problem.score(peak).rank[:2] == pytest.approx(least)
