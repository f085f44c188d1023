"""Sequences of maintenance actions, against the scores of all of them."""

from random import Random

import numpy as np
import pytest

import msrel
from msrel.optimizer import Problem
from msrel.optimizer.control import Control
from msrel.optimizer.solvers import sequences
from msrel.optimizer.solvers.sequences.lives import Simulator

ACTIONS = {
    "renew": {"elements": "pump.1", "age_factor": 0, "cost": 3},
    "service": {"elements": "pump", "age_factor": 0.6, "cost": 2.5},
    "overhaul": {"elements": ["pump", "pipe"], "age_factor": 0.2, "cost": 6},
}


def model_of(seed, sequence=None, *, dips=False, limit=0.85, repair=1):
    random = Random(seed)

    def ageing(scale):
        weibull = {"scale": scale * random.uniform(0.9, 1.1), "shape": random.uniform(1.8, 2.5)}
        return {"weibull": weibull, "repair_cost": repair * random.uniform(0.5, 2)}

    return {
        "time": 10,
        "elements": {"pump": ageing(8) | {"count": 2}, "pipe": ageing(25)},
        "system": {"series": [{"parallel": ["pump"]}, "pipe"]},
        "maintenance": {
            "actions": ACTIONS,
            "step": 0.25,
            "threshold": 0.85,
            "allow_dips": dips,
            "sequence": sequence or {"choose": {"from": list(ACTIONS), "max": 3}},
        },
        "require": {"availability": {"at_least": limit}},
    } | ({} if sequence else {"optimize": {"minimize": "cost"}})


@pytest.mark.parametrize(
    "keys", [{}, {"dips": True}, {"limit": 0.6}, {"limit": 0, "repair": 10}, {"repair": 0}]
)
def test_it_finds_the_best_of_all_sequences(keys):
    problem = Problem(msrel.load(model_of(repr(keys), **keys)))
    outcome = sequences.solve(problem, Control())
    best = min(map(problem.score, problem.space.values()), key=lambda score: score.rank)
    assert best.feasible
    assert outcome.settled
    assert not outcome.proven
    assert problem.score(outcome.design)[:3] == pytest.approx(best[:3], rel=1e-12)


@pytest.mark.parametrize("dips", [False, True])
def test_lives_side_by_side_go_as_the_engine_says(dips):
    model = msrel.load(model_of(0, list(ACTIONS), dips=dips))
    simulator = Simulator(model, model.maintenance.sequence, 0.85, lambda work: None)
    lives = simulator.new(2)
    for _ in range(2):
        lives = simulator.then_each(lives, np.inf)
    assert lives.size > 5
    for taken, now, cost in zip(lives.taken, lives.now, lives.cost, strict=True):
        names = [list(ACTIONS)[each] for each in taken]
        result = msrel.evaluate(msrel.load(model_of(0, names, dips=dips)))
        assert (result.maintenance.actions[-1].time, result.cost) == pytest.approx((now / 4, cost))


def test_a_limit_that_cannot_be_kept_is_left_to_the_next_solver():
    assert not sequences.solve(Problem(msrel.load(model_of(0, limit=0.99))), Control()).settled
