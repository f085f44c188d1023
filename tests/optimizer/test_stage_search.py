"""The array search behind the stage-wise solver, against trying every combination."""

import itertools
import math

import numpy as np
import pytest

from msrel.optimizer.effort import Effort
from msrel.optimizer.solvers.stages import pareto, search
from msrel.optimizer.solvers.stages.goals import Limit, Risk, Task, Total, loss_of


@pytest.mark.parametrize("columns", [1, 2, 3, 6])
def test_undominated_rows_are_those_that_no_other_beats(columns, monkeypatch):
    monkeypatch.setattr(pareto, "_JUDGES", 70)
    rows = np.random.default_rng(columns).integers(0, 9, (500, columns)).astype(float)
    rows[:, 0] -= rows[:, 1:].sum(axis=1)
    distinct = np.unique(rows, axis=0)
    expected = [row for row in distinct if (distinct <= row).all(axis=1).sum() == 1]
    assert rows[pareto.undominated(rows)].tolist() == np.array(expected).tolist()


def random_task(seed, objective):
    """Two amounts and a few tests; with the amounts and the risk of every combination."""
    rng = np.random.default_rng(seed)
    tests = rng.choice([1, 2, 4, 12])
    needs_all = rng.random(tests) < rng.choice([1, 0.5])
    weights = rng.dirichlet(np.ones(tests))
    scale = rng.choice([1, 0.2, 1e-13])
    stages, fails = [], []
    for size in rng.integers(1, 8, rng.integers(1, 6)):
        fail = rng.choice([0, 1, *rng.random(20)], (size, tests)) * scale
        fail = np.sort(fail, axis=1) if seed % 2 else fail
        logs = np.where(needs_all, loss_of(1 - fail, fail), -loss_of(fail, 1 - fail))
        stages.append(np.column_stack([rng.integers(-1, 12, (size, 2)), logs]))
        fails.append(fail)
    every = list(itertools.product(*(range(len(stage)) for stage in stages)))
    amounts, some, all_ = 0, 0, 1
    for stage, fail, picks in zip(stages, fails, np.array(every).T, strict=True):
        amounts = amounts + stage[picks, :2]
        some, all_ = some + (1 - some) * fail[picks], all_ * fail[picks]
    figures = np.column_stack([amounts, np.where(needs_all, some, all_) @ weights])
    goals = [Total(0), Total(1), Risk(np.arange(2, 2 + tests), weights, needs_all)]
    ceilings = np.array([rng.choice(np.sort(each)[: len(each) // 2 + 1]) for each in figures.T])
    ceilings[2] *= 1 + 1e-10
    scores = [*ceilings[:2], goals[2].score_of(ceilings[2], weights.sum() - ceilings[2])]
    limited = [at for at in range(3) if at != objective and rng.random() < 0.85]
    passing = (figures <= ceilings)[:, limited].all(axis=1)
    task = Task(stages, goals[objective], [Limit(goals[at], scores[at]) for at in limited])
    return task, {every[at]: figures[at] for at in passing.nonzero()[0]}


@pytest.fixture
def cramped(monkeypatch):
    """So that small tasks need several sweeps, bands and coarse tables."""
    monkeypatch.setattr(search, "_FIRST_WIDTH", 1)
    monkeypatch.setattr(search, "_BAND_WIDTH", 2)
    monkeypatch.setattr(pareto, "_STEPS", 3)


@pytest.mark.parametrize("objective", [0, 2])
@pytest.mark.parametrize("seed", range(60))
def test_every_floor_holds_and_the_last_design_is_the_best(seed, objective, cramped):
    task, passing = random_task(seed, objective)
    steps = list(search.improvements(task, Effort(math.inf)))
    assert steps[-1].proven
    assert all(step.floor <= steps[-1].score + 1e-12 * abs(steps[-1].score) for step in steps)
    if passing:
        least = min(figures[objective] for figures in passing.values())
        assert passing[steps[-1].picks][objective] == pytest.approx(least, rel=1e-11, abs=0)
    else:
        assert steps[-1].picks is None


@pytest.mark.parametrize("seed", range(200, 225))
def test_the_trade_off_has_every_step(seed, cramped):
    task, passing = random_task(seed, objective=2)
    expected = []
    for cost, _, risk in sorted(passing.values(), key=lambda each: (each[0], each[2])):
        if not expected or risk < expected[-1][1] * (1 - 1e-11):
            expected.append((cost, risk))
    front, whole = search.trade_off(task, Total(0), Effort(math.inf))
    assert whole
    found = [(passing[picks][0], passing[picks][2]) for picks in front]
    np.testing.assert_allclose(found, expected, rtol=1e-11)


def test_without_effort_nothing_is_proven():
    task, _ = random_task(1, objective=2)
    assert not search.best_of(task, Effort(0)).proven
    assert not search.best_of(task, Effort(math.inf, should_stop=lambda: True)).proven
    assert search.trade_off(task, Total(0), Effort(0)) == ([], False)
