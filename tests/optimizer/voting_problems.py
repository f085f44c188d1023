"""Seeded small problems round a vote, and what the solver claims of them against every design.

`python -m tests.optimizer.voting_problems START COUNT` soaks it.
"""

import sys
from collections import Counter
from random import Random
from unittest.mock import patch

import pytest

import msrel
from msrel.optimizer.control import Control
from msrel.optimizer.problem import Problem
from msrel.optimizer.solvers import votes
from msrel.optimizer.solvers.votes import survey

TIME = "details.mean_decision_time"
_RIVAL = {"false_accept": 0.3, "false_reject": 0.4, "needs": "a"}


def between(low, high, step):
    return {"choose": {"between": [low, high], "step": step}}


def _weight(random):
    grids = [(0, 2, 1), (0, 1, 1), (0, 1, "1/3"), (0.5, 1.2, 0.5), (0, 3, 1)]
    return random.choice([0, 1, "2/3", "$shared", *[between(*random.choice(grids))] * 5])


def _unit(random, is_timed):
    def chance():
        return random.choice([0, 1e-7, 0.05, 0.1, 0.2, 0.3, 0.45])

    unit = {"weight": _weight(random), "false_accept": chance(), "false_reject": chance()}
    if random.random() < 0.3:
        unit["weight"] = {"accept": _weight(random), "reject": _weight(random)}
    if random.random() < 0.7:
        unit["abstain"] = {"if_true": chance(), "if_false": chance()}
    if random.random() < 0.5:
        unit["needs"] = random.choice(["a", "b", "c", {"parallel": ["a", "c"]}])
    return unit | ({"time": random.choice([0, 1, 2.5, 7])} if is_timed else {})


def _other_decision(random, model):
    match random.randrange(7):
        case 0:
            makes = [{"availability": 0.8, "cost": 1}, {"availability": 0.95, "cost": 3}]
            dear = {"availability": 0.95, "cost": 4}
            model["elements"]["a"] = {"choose": {"one_of": [dear, *makes]}}
        case 1:
            site = {"members": "$items", "probability": 0.2}
            model["ccgs"] = {"site": {"choose": {"place": list("abc"), "groups": 2, "each": site}}}
        case 2:
            model["elements"]["b"]["availability"] = between(0.5, 1, 0.5)
        case 3:
            model["elements"]["c"] = {"availability": 0.7, "performance": "$shared"}
        case 4:
            model["ccgs"] = {"storm": {"members": ["a", "b"], "probability": 0.1}}


def _wishes(random, figures):
    limits = {
        "availability": [0.3, 0.6, 0.8, 0.9],
        "unavailability": [0.1, 0.3, 0.6],
        TIME: [0, 1, 2, 2.5, 4],
        "cost": [3, 5],
    }
    aim, *limited = random.choices(figures, k=random.choice([1, 1, 2, 2, 3]))

    def wants_more(figure):
        return (figure in ("availability", "mean_performance")) == (random.random() < 0.85)

    require = {
        each: {
            "at_least" if wants_more(each) else "at_most": random.choice(limits.get(each, [0.5]))
        }
        for each in limited
    }
    wishes = {"optimize": {"maximize" if wants_more(aim) else "minimize": aim}}
    return wishes | ({"require": require} if require else {})


def _draft(random):
    is_timed = random.random() < 0.4
    vote = {
        "threshold": random.choice([0.5, 0.5, 0.4, between(0, 1, 0.25), between(0, 1, "1/3")]),
        "prior": random.choice([0.5, 0.5, 0.3, 0.9, 1]),
        "units": [_unit(random, is_timed) for _ in range(random.randint(1, 4))],
    }
    model = {
        "decisions": {"shared": {"between": [0, 2], "step": 1}},
        "elements": {
            "a": {"availability": 0.9, "cost": 2},
            "b": {"availability": random.choice([0, 0.6, 1]), "cost": 1},
            "c": {"states": {0: 0.2, 1: 0.3, 2: 0.5}},
        },
        "blocks": {"vote": {"voting": vote}},
        "system": random.choice(
            [
                *["vote"] * 3,
                {"series": ["vote", "a", "b"]},
                {"parallel": ["vote", "c", {"series": ["vote", "a"]}]},
                {"formula": "c + a - vote"},
                {"max": ["vote", {"voting": {**vote, "threshold": 0.5, "units": [_RIVAL]}}]},
            ]
        ),
    }
    figures = ["availability"] * 4 + ["unavailability", "mean_performance", "cost"]
    if random.random() < 0.3:
        model["demand"] = {1: 0.7, 2: 0.3}
        figures += ["deficiency", "conditional_mean"]
    elif random.random() < 0.15:
        model["type"] = "time"
        model["demand"] = 2
    _other_decision(random, model)
    if "$shared" not in str(model):
        del model["decisions"]
    return model | _wishes(random, figures + [TIME] * 4 * is_timed)


def problem_of(seed, most_designs):
    random = Random(seed)
    while True:
        try:
            problem = Problem(msrel.load(_draft(random)))
        except msrel.ModelError:
            continue
        if 8 <= problem.space.count() <= most_designs:
            return problem


def _first_design(tuning, *_):
    tuning.offer(tuning.sheet.dials.lasts)


def checked_claim(problem):
    """Says what was claimed. The boxes get no help from annealing, nor from exhaustive search."""
    control = Control()
    with (
        patch.object(votes, "anneal", _first_design),
        patch.object(votes.exhaustive, "applies", return_value=False),
        patch.object(survey, "_FEWEST_POSITIONS", 1),
    ):
        outcome = votes.solve(problem, control) if votes.applies(problem, control) else None
    if outcome is None or not outcome.proven:
        return "nothing"
    best = min(map(problem.score, problem.space.values()), key=lambda score: score.rank)
    found = problem.score(outcome.design)
    assert found.feasible == best.feasible
    if best.feasible:
        assert found.rank == pytest.approx(best.rank, rel=1e-10, abs=1e-15)
    return "optimal" if best.feasible else "infeasible"


if __name__ == "__main__":
    start, count = map(int, sys.argv[1:])
    claims = Counter()
    for seed in range(start, start + count):
        try:
            claims[checked_claim(problem_of(seed, 300))] += 1
        except Exception:
            print("seed", seed)
            raise
    print(claims)
