"""The stage-wise solver and the front, against scoring every design."""

import math
from collections import Counter

import pytest

import msrel
from msrel.optimizer import Control, Problem, search
from msrel.optimizer import front as fronts
from msrel.optimizer.control import Outcome
from msrel.optimizer.solvers import stages
from tests.optimizer.claims import check_claims
from tests.optimizer.staged_problems import staged_problem


def test_claims_agree_with_scoring_every_design():
    claims = Counter(check_claims(staged_problem(seed)) for seed in range(50))
    assert claims["optimal"] >= 15
    assert claims["infeasible"] >= 2


def check_front(seed):
    problem = Problem(staged_problem(seed))
    ours = fronts.front(problem, Control())
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(stages, "trade_off", lambda *_: ([], False))
        listed = fronts.front(problem, Control())
    assert ours.proven
    assert [point.cost for point in ours.points] == [point.cost for point in listed.points]
    values = [point.value for point in listed.points]
    assert [point.value for point in ours.points] == pytest.approx(values, rel=1e-11, abs=0)


@pytest.mark.parametrize("seed", range(100, 112))
def test_the_front_is_that_of_every_design(seed):
    check_front(seed)


def pumps_and_valves(**changes):
    spec = {
        "catalog": {
            "pump": {"unavailability": 1e-3, "cost": 0.1},
            "valve": {"unavailability": 1e-6, "cost": 0.2},
        },
        "system": {"series": [pool("pump"), pool("valve")]},
        "optimize": {"minimize": "cost"},
        "require": {"availability": {"at_least": "0.999999999999"}},
    }
    return Problem(msrel.load(spec | changes))


def pool(*names, most=6):
    return {"parallel": [{"choose": {"from": list(names), "min": 1, "max": most}}]}


def test_twelve_nines_are_not_met_by_two_stages_of_twelve_nines():
    # 4 pumps or 2 valves alone use up 1e-12. With 5 and 2 there is still 1e-15 too much.
    problem = pumps_and_valves()
    outcome = stages.solve(problem, Control())
    assert (outcome.proven, problem.score(outcome.design).cost) == (True, 1.1)


def test_a_cost_on_its_limit_passes():
    wishes = {"optimize": {"maximize": "availability"}, "require": {"cost": {"at_most": 0.3}}}
    problem = pumps_and_valves(**wishes)
    outcome = stages.solve(problem, Control())
    assert (outcome.proven, problem.score(outcome.design).feasible) == (True, True)


def test_with_no_feasible_design_the_nearest_is_proven():
    problem = pumps_and_valves(require={"availability": {"at_least": 1}})
    outcome = stages.solve(problem, Control())
    assert (outcome.proven, outcome.nearest) == (True, True)
    assert problem.score(outcome.design).unavailability == pytest.approx(1e-18, rel=1e-9, abs=0)


DISCOUNTED = {"pump": {"availability": 0.9, "cost": {1: 2, 3: 1}}}


@pytest.mark.parametrize(
    "changes",
    [
        {"ccgs": {"flood": {"probability": 0.1}}},
        {"ccgs": {"flood": {"probability": 0.1, "members": ["pump", "valve"]}}},
        {"catalog": DISCOUNTED, "system": {"series": [pool("pump"), pool("pump")]}},
        {"decisions": {"n": {"one_of": ["pump", "valve"]}}, "system": {"series": ["$n", "$n"]}},
        {"require": {"cost": {"at_least": 1}}},
        {"require": {"availability": {"at_most": 0.9999}}},
        {"optimize": {"maximize": "conditional_mean"}},
        {"type": "task-shared"},
        {"demand": {"choose": {"one_of": [1, 2]}}},
    ],
    ids=str,
)
def test_it_does_not_apply_where_the_figures_do_not_factorise(changes):
    assert stages.applies(pumps_and_valves(), Control())
    assert not stages.applies(pumps_and_valves(**changes), Control())


def test_rows_of_a_table_tie_the_stages_that_name_them(tmp_path):
    (tmp_path / "old.csv").write_text("name,availability\na,0.9\nb,0.8\n")
    tables = {"old": {"file": str(tmp_path / "old.csv")}}

    def with_old(first, second):
        series = [{"parallel": [first, pool("pump")]}, {"parallel": [second, pool("valve")]}]
        return stages.solve(pumps_and_valves(tables=tables, system={"series": series}), Control())

    assert with_old("a", "b").proven
    assert not with_old("a", "a").proven
    assert not with_old("old", "b").proven


def test_a_search_that_is_cut_short_gives_a_bound_and_no_proof(monkeypatch):
    catalog = {
        f"v{i}": {"performance": 2 + i, "availability": 0.8 + i / 50, "cost": 3 + i * 1.3}
        for i in range(4)
    }
    system = {"series": [pool(*catalog, most=4)] * 6}
    wishes = {"demand": [3, 6, 9], "require": {"availability": {"at_least": 0.6}}}
    problem = pumps_and_valves(catalog=catalog, system=system, **wishes)
    least = stages.solve(problem, Control()).bound
    monkeypatch.setattr(stages.search, "_FIRST_WIDTH", 2)
    monkeypatch.setattr(stages.search, "_MOST_CELLS", 1)
    outcome = stages.solve(problem, Control())
    assert not outcome.proven
    assert 0 < outcome.bound <= least <= problem.score(outcome.design).cost
    assert stages.solve(problem, Control(time_limit=0)) == Outcome(None)


def test_the_front_lifts_the_limit_and_marks_what_keeps_it():
    problem = pumps_and_valves(
        system={"series": [pool("pump", most=3), pool("valve", most=1)]},
        require={"availability": {"at_least": 0.9999}},
    )
    front = fronts.front(problem, Control())
    assert (front.measure, front.sense, front.proven) == ("availability", "maximize", True)
    assert [(each.cost, each.feasible) for each in front.points] == [
        (0.3, False),
        (0.4, True),
        (0.5, True),
    ]
    expected = [(1 - 1e-3**pumps) * (1 - 1e-6) for pumps in (1, 2, 3)]
    assert [each["value"] for each in front.to_dict()["points"]] == pytest.approx(expected, 1e-14)


def test_without_a_proof_the_front_is_drawn_from_what_the_search_saw(monkeypatch):
    monkeypatch.setattr(fronts, "_MOST_LISTED", 0)
    problem = pumps_and_valves(type="task-shared")
    best = problem.score(search(problem, Control()).design)
    front = fronts.front(problem, Control())
    assert not front.proven
    assert min((each.cost for each in front.points if each.feasible), default=math.inf) == best.cost


def test_a_front_needs_a_figure_beside_cost():
    with pytest.raises(msrel.ModelError, match="a front needs a figure"):
        fronts.front(pumps_and_valves(require={"cost": {"at_most": 5}}), Control())
