"""Importance by scenarios, against the enumerator's held states and against closed forms."""

import pytest

import msrel
from msrel.engine import scenario_sensitivity
from msrel.engine.solver import Stuck
from msrel.ugf import budget
from tests.analysis.held_states import faults
from tests.random_models import checks, random_case


@pytest.fixture
def scenarios(monkeypatch):
    """Tables run over wherever scenarios could help. Lists the laws of each scenario solved."""
    solved, by_tables = [], scenario_sensitivity.sensitivity

    def sensitivity(graph, seeds, *, laws, **wanted):
        stuck = Stuck(graph.root, budget.OverBudget("shared", 2, 1))
        shared = [laws[leaf] for leaf in scenario_sensitivity.shared_leaves(graph)]
        if "given" not in wanted:
            solved.append(laws)
        elif scenario_sensitivity.few_scenarios(stuck, graph, shared):
            raise stuck
        return by_tables(graph, seeds, laws=laws, **wanted)

    monkeypatch.setattr(scenario_sensitivity, "sensitivity", sensitivity)
    return solved


@pytest.mark.parametrize("seed", [4, 9, 12, 13, 14, 26, 32, 35])
def test_any_model(seed, scenarios):
    spec = random_case(seed).model
    assert not list(faults(spec)), checks.as_yaml(spec)
    assert scenarios


def test_a_tiny_birnbaum_of_a_shared_element_survives_beside_a_weak_one(scenarios):
    elements = {name: {"unavailability": 1e-30} for name in "abs"} | {"w": {"availability": 0.7}}
    system = {"series": [{"max": ["s", "a"]}, {"max": ["s", "b"]}, "w"]}
    rows = msrel.importance(msrel.load({"elements": elements, "system": system})).importance
    assert scenarios
    assert rows["s"].birnbaum == pytest.approx(0.7 * 2e-30, rel=1e-9, abs=0)


def test_a_shared_sum_with_too_many_levels_for_a_table(monkeypatch):
    """The sum is its own minimum with itself, and is 63 only if all six work."""
    monkeypatch.setattr(budget, "MAX_CELLS", 2000)
    elements = {f"e{i}": {"performance": 2**i, "availability": 0.9} for i in range(6)}
    blocks = {"all": {"sum": list(elements)}}
    system = {"min": ["all", {"max": ["all", "e0"]}]}
    model = msrel.load({"elements": elements, "blocks": blocks, "system": system, "demand": 63})
    row = msrel.importance(model).importance["e3"]
    assert (row.birnbaum, row.structural) == pytest.approx((0.9**5, 0.5**5))
