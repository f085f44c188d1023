"""Past the budget: the refusal, and the ways round. The limits are lowered to keep this quick."""

import math
import random

import pytest

import msrel
from msrel.engine import interleaving
from msrel.ugf import budget
from tests.random_models import checks, random_case


@pytest.fixture
def small_budget(monkeypatch):
    monkeypatch.setattr(budget, "MAX_PAIRS", 50_000)
    monkeypatch.setattr(budget, "MAX_CELLS", 100_000)


def unrelated_capacities():
    draw = random.Random(1)
    capacities = [draw.randrange(10**8, 10**9) for _ in range(60)]
    units = {f"u{i}": {"performance": c, "availability": 0.999} for i, c in enumerate(capacities)}
    blocks = {"fleet": {"parallel": list(units)}}
    demand = sum(capacities) - 5 * 10**7
    return msrel.load({"elements": units, "blocks": blocks, "system": "fleet", "demand": demand})


def every_pair_of_groups(count=22):
    """An element for each two groups, so that all are open together. Any one fails the series."""
    pairs = [(a, b) for a in range(count) for b in range(a)]
    groups = {
        f"g{g}": {"members": [f"e{a}-{b}" for a, b in pairs if g in (a, b)], "probability": 0.001}
        for g in range(count)
    }
    elements = {f"e{a}-{b}": {} for a, b in pairs}
    return msrel.load({"elements": elements, "system": {"series": list(elements)}, "ccgs": groups})


def test_too_many_levels_names_the_block_and_both_ways_round(small_budget):
    with pytest.raises(msrel.LimitError, match=r"`fleet`.*levels.*--resolution.*--prune"):
        msrel.evaluate(unrelated_capacities())


@pytest.mark.parametrize("way", [{"resolution": 10**6}, {"prune": 1e-8}])
def test_either_way_round_bounds_it_closely(small_budget, way):
    result = msrel.evaluate(unrelated_capacities(), **way)
    low, high = result.bounds["availability"]
    assert not result.exact
    assert low <= 0.999**60 <= high < low + 1e-3


def test_too_entangled_is_refused_and_pruning_bounds_it(small_budget):
    with pytest.raises(msrel.LimitError, match=r"shared parts.*--prune"):
        msrel.evaluate(every_pair_of_groups())
    low, high = msrel.evaluate(every_pair_of_groups(), prune=1e-7).bounds["availability"]
    assert low <= 0.999**22 <= high < low + 1e-5


def test_a_requirement_passes_only_if_the_whole_interval_does():
    model = {
        "elements": {"pump": {"performance": 55, "availability": 0.9, "count": 2}},
        "system": {"parallel": ["pump"]},
        "require": {"mean_performance": {"at_least": 95}},
    }
    assert msrel.evaluate(msrel.load(model)).passed
    rounded = msrel.evaluate(msrel.load(model), resolution=10)
    assert rounded.bounds["mean_performance"] == pytest.approx((90, 108))
    assert not rounded.passed


@pytest.mark.parametrize("way", [{"resolution": 0}, {"resolution": math.inf}, {"prune": 1}])
def test_a_senseless_way_round_is_refused(way):
    with pytest.raises(ValueError, match="must be"):
        msrel.evaluate(msrel.load({"elements": {"a": {}}, "system": "a"}), **way)


@pytest.mark.parametrize("seed", range(60))
def test_blocks_solved_side_by_side_agree_with_the_enumerator(seed, monkeypatch):
    monkeypatch.setattr(interleaving, "_NARROW", 0)
    monkeypatch.setattr(interleaving, "_WORTH_IT", -math.inf)
    assert not checks.exact_faults(random_case(seed))


def test_a_speed_below_zero_is_refused():
    model = {
        "type": "task-shared",
        "elements": {"a": {"performance": 3, "availability": 0.5}, "b": {"performance": 2}},
        "system": {"series": [{"formula": "a - b"}, "b"]},
    }
    with pytest.raises(msrel.ModelError, match="no speed"):
        msrel.evaluate(msrel.load(model))
