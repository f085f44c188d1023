"""Growth testing, cyclic replacement and the price of a deficiency, in plain models."""

import math
import random

import pytest
import yaml

import msrel
from tests import oracle
from tests.loader.loading import mistake, model

WORN = """
period: 100
elements:
  a:
    expected_failures: {scale: 10, shape: 2}
    minimal_repair: {time: 0.5, cost: 2}
    replacement: {interval: 30, time: 1, cost: 7}
system: a
"""
TESTED = """
elements:
  a: {growth: {rate: 0.2, shape: 0.5, tested: 36, test_time: 64, cost_per_time: 3}, mttr: 25}
system: a
"""
PRICED = """
elements: {a: {performance: 10, availability: 0.9, cost: 5}}
system: a
demand: 4
period: 100
deficiency_price: 3
"""
PLAN, FAILURES = "elements.a.replacement", "elements.a.expected_failures"


@pytest.mark.parametrize(
    ("changes", "repairs", "replacements"),
    [
        ([], 3 * 9 + 1, 3),  # three cycles of 30, and 10 left
        ([f"{PLAN}.interval=25"], 4 * 6.25, 3),  # none at the very end
        ([f"{PLAN}.interval=100/3"], 100 / 3, 2),
        ([f"{PLAN}.interval=500"], 100, 0),
        ([f"{PLAN}={{count: 4, time: 1, cost: 7}}"], 5 * 4, 4),
        ([f"{PLAN}={{count: 0}}"], 100, 0),
        ([f"{FAILURES}={{40: 5, 20: 1}}"], 3 * 3 + 0.5, 3),
        ([f"{FAILURES}={{100: 8}}", f"{PLAN}.interval=500"], 8, 0),
    ],
)
def test_replacement_counted_by_hand(changes, repairs, replacements):
    result = msrel.evaluate(model(WORN, *changes))
    down = 0.5 * repairs + replacements
    assert result.unavailability == pytest.approx(down / 100, rel=1e-12)
    assert result.cost == pytest.approx(2 * repairs + 7 * replacements, rel=1e-12)
    assert result.resources == pytest.approx({"maintenance_time": down}, rel=1e-12)


def test_growth_gives_a_constant_rate():
    # 0.2 * 0.5 / sqrt(36 + 64) is 0.01.
    result = msrel.evaluate(model(TESTED))
    assert (result.availability, result.mean_up_time) == pytest.approx((0.8, 100))
    mission = msrel.evaluate(model(TESTED.replace(", mttr: 25", ""), "time=50"))
    assert mission.availability == pytest.approx(math.exp(-0.5))


def test_each_copy_adds_its_upkeep_to_its_own_cost_and_resources():
    changes = "elements.a.count=2", "elements.a.cost=8", "elements.a.resources={test_time: 1}"
    result = msrel.evaluate(model(TESTED, *changes, "system={parallel: [a]}"))
    assert (result.cost, result.resources) == (2 * (8 + 3 * 64), {"test_time": 2 * 65})


def test_the_laws_can_be_columns(tmp_path):
    (tmp_path / "units.csv").write_text("L,B,T,Scale,Shape,Fix,N\n0.2,0.5,100,,,,\n,,,10,2,0.5,4\n")
    columns = {
        "growth": {"rate": "L", "shape": "B", "test_time": "T"},
        "expected_failures": {"scale": "Scale", "shape": "Shape"},
        "minimal_repair": {"time": "Fix"},
        "replacement": {"count": "N"},
    }
    table = {"file": str(tmp_path / "units.csv"), "columns": columns}
    spec = {"tables": {"units": table}, "system": {"series": ["units"]}, "period": 100, "time": 50}
    assert msrel.evaluate(msrel.load(spec)).availability == pytest.approx(math.exp(-0.5) * 0.9)


def random_element(rng):
    spec = {"performance": rng.choice([1, 2, 3]), "count": rng.choice([1, 2])}
    if rng.random() < 0.4:
        times = {"tested": rng.choice([1, 50]), "test_time": rng.choice([0, 12.5, 900])}
        growth = {"rate": 0.1, "shape": rng.choice([0.3, 0.75, 1]), "cost_per_time": 0.1}
        return spec | {"growth": growth | times} | rng.choice([{}, {"mttr": 2}])
    plan = rng.choice([{"count": rng.randrange(6)}, {"interval": rng.choice([7, 12.5, 20, 99])}])
    return spec | {
        "expected_failures": rng.choice([{"scale": 9, "shape": 1.7}, {5: 0.1, 20: 3, 60: 40}]),
        "minimal_repair": {"time": rng.choice([0.3, 1e-12]), "cost": 0.4},
        "replacement": plan | rng.choice([{}, {"time": 0.2, "cost": 3}]),
    }


@pytest.mark.parametrize("seed", range(20))
def test_against_the_enumerator(seed):
    rng = random.Random(seed)
    spec = {
        "elements": {name: random_element(rng) for name in "abc"},
        "system": {"series": [{"parallel": ["a", "b"]}, {"parallel": ["b", "c"]}]},
        "ccgs": {"fire": {"members": ["a", "c"], "probability": 0.01}},
        "demand": {1: 0.5, 3: 0.5},
        "time": 10,
        "period": 60,
        "deficiency_price": 2.5,
    }
    exact, result = oracle.evaluate(spec), msrel.evaluate(msrel.load(spec))
    for figure in ("unavailability", "cost", "deficiency_cost", "total_cost"):
        assert getattr(result, figure) == pytest.approx(float(exact[figure]), rel=1e-10, abs=0)


def test_the_price_follows_a_sweep(cli, tmp_path):
    (path := tmp_path / "m.yaml").write_text(PRICED)
    rows = cli("sweep", path, "--vary", "demand=4,8,12", "--format", "json").records
    assert [row["total_cost"] for row in rows] == pytest.approx([125, 245, 905])


def test_a_total_cost_with_bounds_passes_only_if_they_both_do():
    spec = yaml.safe_load(PRICED) | {"demand": 21, "require": {"total_cost": {"at_most": 1000}}}
    spec["elements"]["a"]["count"], spec["system"] = 2, {"parallel": ["a"]}
    assert msrel.evaluate(msrel.load(spec)).passed  # 10 + 300 * (21 - 18) is 910
    rough = msrel.evaluate(msrel.load(spec), resolution=3)
    assert rough.bounds["total_cost"][0] <= 910 < 1000 < rough.bounds["total_cost"][1]
    assert not rough.passed


def test_an_endless_delay_at_no_price_costs_nothing():
    assert msrel.evaluate(model(PRICED, "type=time")).total_cost == math.inf
    assert msrel.evaluate(model(PRICED, "type=time", "deficiency_price=0")).total_cost == 5


@pytest.mark.parametrize(
    ("text", "change", "words"),
    [
        (WORN.replace("period: 100", ""), "name=x", "give the model a 'period'"),
        (WORN, "period=-1", "above 0"),
        (WORN, f"{PLAN}.count=3", "cannot stand beside"),
        (WORN, f"{PLAN}={{count: 1.5}}", "whole number"),
        (WORN, f"{FAILURES}={{20: 1}}", "gets to age 30"),
        (WORN, f"{FAILURES}={{20: 3, 40: 1}}", "less than at age 20"),
        (WORN, f"{FAILURES}={{40: 3, 40.0: 4}}", "same age"),
        (WORN, f"{FAILURES}={{0: 3, 40: 4}}", "no failures"),
        (WORN, f"{FAILURES}={{}}", "needs 'shape'"),
        (WORN, f"{FAILURES}.shape=1e9", "too many failures"),
        (WORN, "elements.a.minimal_repair.time=5", "longer than the whole 'period'"),
        (WORN, "elements.a.mttr=5", "different laws"),
        (WORN, "elements.a={replacement: {count: 1}}", "add something like 'expected_failures"),
        (TESTED, "elements.a.growth={rate: 1, shape: 0.5}", "infinite"),
        (TESTED, "elements.a.growth.shape=1.2", "at most 1"),
        (TESTED, "elements.a.growth={rate: 1e300, shape: 0.1, tested: 1e-300}", "out of range"),
        (TESTED.replace(", mttr: 25", ""), "name=x", "mission 'time'"),
        (TESTED + "require: {test_time: {at_most: 1}}", "elements.a.mttr=x", "not a number"),
        (TESTED, "deficiency_price=1", "a 'demand' and a 'period'"),
        (TESTED, "require.total_cost.at_most=1", "without a 'deficiency_price'"),
        ("{type: switch-flow, elements: {a: {}}, system: a}", "deficiency_price=1", "switches"),
    ],
)
def test_mistakes(text, change, words):
    assert words in mistake(text, change)
