from pathlib import Path
from random import Random

import numpy as np
import pytest

import msrel
from msrel.optimizer.control import Control
from msrel.optimizer.problem import Problem
from msrel.optimizer.solvers import votes
from msrel.optimizer.solvers.votes.annealing import anneal
from msrel.optimizer.solvers.votes.survey import tunings_of
from tests.optimizer.voting_problems import TIME, between, checked_claim, problem_of

EXAMPLES = Path(__file__).parents[2] / "examples" / "literature"


def example(name, *overrides):
    return msrel.load(EXAMPLES / f"levitin-{name}.yaml", overrides=overrides)


def vote(count=3, error=0.1, weight=None, **keys):
    units = [
        {
            "weight": weight or between(0, 20, 1),
            "false_accept": error * (1 + n / count),
            "false_reject": error,
            **keys,
        }
        for n in range(count)
    ]
    return {"voting": {"threshold": 0.5, "units": units}}


def problem_with(system, **sections):
    wishes = {"optimize": {"maximize": "availability"}}
    return Problem(msrel.load({"system": system} | wishes | sections))


def test_claims_hold_against_every_design():
    claims = {checked_claim(problem_of(seed, 80)) for seed in range(30)}
    assert claims >= {"optimal", "infeasible"}


def test_the_sheet_has_the_figures_of_the_engine():
    """Small weights, so that ties and units without weight are common."""
    problem, random = Problem(example("6.21-voting-time-limit")), Random(0)
    [tuning] = tunings_of(problem, Control())
    designs = [tuple(random.choices([0, 0, 1, 2, 3], k=12)) for _ in range(30)]
    results = [msrel.evaluate(problem.model(design)) for design in designs]
    expected = [(each.unavailability, each.figure(TIME)[0]) for each in results]
    figures = tuning.sheet.figures(np.array(designs, dtype=float))
    assert figures[:, 1:] == pytest.approx(np.array(expected), rel=1e-12)


@pytest.mark.parametrize(
    ("name", "overrides", "best"),
    [
        ("6.14-voting-with-outages", [], 0.845643),  # the printed design
        ("6.16-voting-retuned", ["elements.unit1.availability=0"], 0.843381),  # printed as 0.843
        ("6.16-voting-threshold-only", ["elements.unit3.availability=0"], 0.828510),  # as 0.829
    ],
)
def test_the_books_optima_are_proven(name, overrides, best):
    optimum = msrel.optimize(example(name, *overrides))
    assert (optimum.objective, optimum.optimal) == (pytest.approx(best, abs=1e-6), True)


def test_annealing_comes_near_the_books_design_under_a_limit_on_time():
    control = Control()
    [tuning] = tunings_of(Problem(example("6.21-voting-time-limit")), control)
    anneal(tuning, 1e8, np.random.default_rng(0), control)
    assert control.best_score.feasible
    assert control.best_score.objective == pytest.approx(0.9375, abs=5e-4)


def test_a_search_that_is_cut_short_gives_a_bound(monkeypatch):
    monkeypatch.setattr(votes, "_ROUNDS", (1e6,))
    optimum = msrel.optimize(example("6.19-voting-asymmetric"))
    assert not optimum.proven
    # The printed design, and the best that any rule can make of these votes.
    assert optimum.objective <= 0.953551 < optimum.bound <= 0.957096


def test_a_tiny_unavailability_keeps_its_digits():
    """A majority of three errs when two do: 1e-18 * (3 + 4/3 + 5/3 + 20/9) / 2."""
    outcome = votes.solve(problem := problem_with(vote(error=1e-9)), Control())
    assert outcome.proven
    assert problem.score(outcome.design).loss == pytest.approx(37e-18 / 9, rel=1e-8, abs=0)


def test_the_cheapest_hardware_that_some_tuning_makes_enough():
    """A majority of three is right with 0.97 or less; the dearest supply is not needed."""
    makes = [{"availability": a, "cost": cost} for a, cost in [(0.999, 9), (0.9, 1), (0.99, 4)]]
    problem = problem_with(
        {"series": ["supply", vote()]},
        elements={"supply": {"choose": {"one_of": makes}}},
        optimize={"minimize": "cost"},
        require={"availability": {"at_least": 0.95}},
    )
    outcome = votes.solve(problem, Control())
    assert (outcome.proven, problem.score(outcome.design).cost) == (True, 4)


def test_a_limit_that_no_tuning_keeps_is_proven_so():
    problem = problem_with(vote(count=4), require={"availability": {"at_least": 0.999}})
    optimum = msrel.optimize(problem.open_model)
    assert (optimum.feasible, optimum.proven) == (False, True)


@pytest.mark.parametrize(
    ("system", "sections"),
    [
        (vote(count=11, abstain=0.1), {}),
        (vote(weight=between(0, 1, 1e-17)), {}),
        ({"parallel": [vote(), vote()]}, {}),
        (vote(), {"optimize": {"maximize": "conditional_mean"}}),
        (
            {"parallel": [vote(weight="$size"), "pump"]},
            {
                "decisions": {"size": {"between": [1, 50]}},
                "elements": {"pump": {"availability": 0.9, "performance": "$size"}},
            },
        ),
    ],
    ids=["many units", "fine steps", "two votes", "a ratio", "a number with two uses"],
)
def test_it_steps_aside(system, sections):
    problem, control = problem_with(system, **sections), Control()
    assert not votes.applies(problem, control) or votes.solve(problem, control).design is None
    assert control.best is None


def test_no_time_at_all_still_gives_a_design():
    optimum = msrel.optimize(example("6.17-voting-separation"), time_limit=0)
    assert (optimum.feasible, optimum.proven, optimum.bound) == (True, False, None)


def test_steps_of_a_third_stay_exact():
    problem = problem_with(vote(weight=between(0, 1, "1/3")))
    first, second, third = problem.model((1, 1, 2)).system.units
    assert first.accept_weight + second.accept_weight == third.accept_weight
