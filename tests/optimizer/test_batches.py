"""Expected values come from each design's own plain model, or from the book where it is named."""

import math
from pathlib import Path
from random import Random

import pytest

import msrel
from msrel.optimizer import Control, Problem, conclude
from msrel.optimizer.batches import scoring, weighing
from msrel.optimizer.batches.listing import Listing, placings
from msrel.optimizer.batches.survey import Survey
from msrel.optimizer.solvers import batched, corridors
from tests.optimizer.batch_problems import check_scores, one_of, random_problem

BOOK = Path(__file__).parents[2] / "examples" / "literature"
CATALOG = {
    "small": {"performance": 1, "availability": 0.9, "cost": 1},
    "large": {"performance": 2, "availability": 0.8, "cost": 1.5},
}
MOST_AVAILABLE = {"optimize": {"maximize": "availability"}}


@pytest.fixture(autouse=True)
def _even_for_few_designs(monkeypatch):
    monkeypatch.setattr(scoring, "GAIN", 0)


def picks(most, least=0):
    return {"choose": {"from": ["small", "large"], "min": least, "max": most}}


def posed(**sections):
    return Problem(msrel.load(MOST_AVAILABLE | sections))


def book(name, *overrides):
    [path] = BOOK.glob(f"levitin-{name}*")
    return Problem(msrel.load(path, overrides=overrides))


def test_every_design_of_random_problems_has_its_own_score():
    assert sum(check_scores(random_problem(seed, most=24)) for seed in range(12)) >= 4


def test_designs_share_their_first_and_last_steps_in_any_portions(monkeypatch):
    for name, value in (("_FEW_CELLS", 0), ("_MOST_CELLS", 40), ("_MOST_HELD", 60)):
        monkeypatch.setattr(weighing, name, value)
    sides = {"in": [picks(1), picks(1)], "out": [picks(1), picks(1, 1)], "link": "small"}
    assert check_scores(posed(catalog=CATALOG, system={"bridge": sides}, demand=2))


@pytest.mark.parametrize(
    ("name", "overrides", "objective"),
    [
        ("6.36", ["ccgs.supply.choose.groups=3"], 0.750426),  # by enumeration; beats the book
        ("7.11-relay-network-equal", [], 0.930863),  # table 7.5
        ("7.13", [], 0.649127),
    ],
)
def test_the_books_problems_are_proven(name, overrides, objective):
    problem = book(name, *overrides)
    optimum = conclude(problem, batched.solve(problem, Control()))
    assert optimum.to_dict()["optimal"] is True
    assert optimum.objective == pytest.approx(objective, abs=1e-6)
    assert problem.evaluations < 20


def test_the_nearest_design_is_proven_when_none_is_feasible():
    problem = book("7.14", "demand=0.8")
    optimum = conclude(problem, batched.solve(problem, Control()))
    assert (optimum.feasible, optimum.proven, optimum.nearest) == (False, True, True)
    assert optimum.result.availability == pytest.approx(0.810904, abs=1e-6)  # all lines replaced


def test_nothing_is_proven_when_time_is_up():
    assert not batched.solve(book("7.14"), Control(time_limit=0)).proven


def test_a_group_whose_members_all_vanish_costs_nothing():
    """No two of the designs that bring new pieces need show this."""
    elements = {name: {"availability": 0.9, "count": one_of(2, 1, 0)} for name in "ab"}
    problem = posed(
        elements=elements | {"c": {"availability": 0.5}},
        blocks={"left": {"parallel": ["a"]}, "right": {"parallel": ["b"]}},
        system={"parallel": [{"series": ["left", "right"]}, "c", one_of("small", "large")]},
        catalog=CATALOG,
        ccgs={"room": {"members": ["a", "b"], "probability": 0.1, "cost": 5}},
    )
    assert check_scores(problem)


def test_a_lot_that_is_named_ties_the_decisions_that_buy_before_it():
    system = {"parallel": [picks(1), picks(1, 1), "small", {"series": ["small_2"]}]}
    assert not check_scores(posed(catalog=CATALOG, system=system))


def test_a_piece_that_is_never_valid_is_built_once():
    voters = [{"k_of_n": {"k": 2, "of": [picks(3)]}} for _ in range(3)]
    problem = posed(catalog=CATALOG, system={"parallel": voters}, demand=1)
    scores = scoring.Scores(problem, scoring.valid_sample(problem))
    [batch] = scores.of_all(Listing(problem.space.parts), Control(), lambda: None)
    assert len(batch.rows) == 8**3  # of the ten ways each, two buy just one
    assert scores._made.builds < 60


@pytest.mark.parametrize(
    "where", [{"into": 3}, {"into": 3, "min": 1, "max": 2}, {"groups": 3}, {"min": 2}]
)
def test_placings_are_listed_once_each(where):
    each = {"members": "$items", "probability": one_of(0.1, 0.2)}
    [space] = posed(
        elements={"a": {"count": 3, "availability": 0.9}, "b": {"count": 2, "availability": 0.8}},
        system={"parallel": ["a", "b"]},
        ccgs={"room": {"choose": {"place": ["a", "b"], "each": each, **where}}},
    ).space.parts
    columns = placings(space)
    rows = zip(
        *([values[n] if n >= 0 else None for n in numbers] for values, numbers in columns),
        strict=True,
    )
    listed = [tuple(row if space.distinct else sorted(filter(None, row))) for row in rows]
    assert sorted(listed) == sorted(space.values())


def test_the_front_has_each_design_that_beats_all_cheaper_ones():
    rule = {"k": 2, "of": [{"parallel": [picks(2)]}, {"parallel": [picks(2)]}, picks(1, 1)]}
    problem = posed(catalog=CATALOG, system={"k_of_n": rule})
    survey, steps = Survey(problem, Control()), [(0, math.inf)]
    for cost, loss in sorted((x.cost, x.loss) for x in map(problem.score, problem.space.values())):
        steps += [(cost, loss)] * (loss < steps[-1][1])
    assert survey.find_front()
    assert [(score.cost, score.loss) for _, score in survey.front] == steps[1:]


def test_a_front_is_proven_from_python_beyond_what_can_be_built():
    [path] = BOOK.glob("levitin-7.14*")
    optimum = msrel.optimize(msrel.load(path), front=True)
    assert (optimum.optimal, optimum.objective) == (True, 7.5)
    assert optimum.to_dict()["front"]["proven"] is True
    for needed, cost in ((0.7, 3.7), (0.8, 5.0), (0.85, 7.5)):  # table 7.11
        assert next(x.cost for x in optimum.front.points if x.value >= needed) == cost


def test_a_search_gets_the_scores_of_plain_models():
    problem, random = book("7.13"), Random(0)
    designs = [problem.space.draw(random) for _ in range(10)]
    found = scoring.sooner(problem, None, 1000)(designs)
    assert problem.evaluations == 0
    for design, score in zip(designs, found, strict=True):
        assert score == pytest.approx(problem.score(design))


def test_corridors_share_a_budget_among_numbers(monkeypatch):
    """Equal elements in series gain less from each further hour, so equal shares are best."""
    monkeypatch.setattr(corridors, "_WIDTH", 200)
    growth = {"rate": 0.02, "shape": 0.5, "tested": 10}
    hours = {"choose": {"between": [0, 200], "step": 1}}
    problem = posed(
        elements={name: {"mttr": 8, "growth": growth | {"test_time": hours}} for name in "abcd"},
        system={"series": list("abcd")},
        require={"test_time": {"at_most": 280}},
    )
    outcome = corridors.solve(problem, Control())
    assert (outcome.design, outcome.settled, outcome.proven) == ((70,) * 4, True, False)


@pytest.mark.parametrize("kind", ["flow", "time"])
def test_a_relay_network_without_its_source_or_its_sink_fails(kind):
    delay = {"delay": 1} if kind == "time" else {}
    into = [
        {"at": "s", "element": "$item", "reach": {1: ["a"]}} | delay,
        {"at": "a", "element": "$item", "reach": {1: ["t"]}} | delay,
    ]
    network = {
        "source": "s",
        "sinks": ["t"],
        "transmitters": {"choose": {"place": "relay", "into": into}},
    }
    problem = posed(
        type=kind,
        elements={"relay": {"availability": 0.9, "performance": 1, "count": 2, "cost": 1}},
        system={"relay_network": network},
    )
    scores = sorted((x.objective, x.cost) for x in map(problem.score, problem.space.values()))
    assert scores == [(0, 2), (0, 2), (pytest.approx(0.81), 2)]
    assert not problem.refusals
