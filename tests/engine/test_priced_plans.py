"""A price on the deficiency of a plan, against closed forms."""

import math
from itertools import product

import pytest
import yaml

import msrel
from msrel.optimizer.control import Control
from msrel.optimizer.problem import Problem
from msrel.optimizer.solvers import sequences
from tests.engine.test_stages_and_maintenance import evaluated

STAGED = """
interest_rate: 10%
period: 100
deficiency_price: 0.01
stages:
  a: {start: 1, demand: 50}
  b: {start: 3, end: 6, demand: 100}
elements:
  old: {performance: 50, availability: 0.9, cost: 1}
  new: {performance: 50, availability: 0.8, cost: 10, installed: b}
system: {parallel: [old, new]}
"""
MAINTAINED = """
time: 10
demand: 40
deficiency_price: 0.5
elements:
  pump: {performance: 50, failure_rate: 0.1, cost: 7}
system: pump
maintenance:
  step: 5
  actions: {renew: {elements: pump, age_factor: 0, cost: 30}}
  schedule: [{time: 4, action: renew}]
"""
EARLY, LATE = (sum(1.1**-year for year in years) for years in ((1, 2), (3, 4, 5)))


def test_each_year_of_a_stage_pays_for_its_deficiency():
    limits = {"total_cost": {"at_most": 45}, "stages.a.deficiency_cost": {"at_most": 9}}
    result = evaluated(STAGED, require=limits)
    losses = [5 * EARLY, 15 * LATE]  # short by 50 for each unit that is down
    assert [each.deficiency_cost for each in result.stages.values()] == pytest.approx(losses)
    assert result.deficiency_cost == pytest.approx(sum(losses))
    assert result.total_cost == pytest.approx(sum(losses) + 1 + 10 / 1.1**3)
    verdicts = [(each.measure, each.passed) for each in result.requirements]
    assert verdicts == [("total_cost", False), ("stages.a.deficiency_cost", True)]
    assert evaluated(STAGED, interest_rate=0).deficiency_cost == pytest.approx(5 * 2 + 15 * 3)


def test_the_bounds_of_the_stages_add_up():
    model = msrel.load(yaml.safe_load(STAGED))
    exact, rough = msrel.evaluate(model), msrel.evaluate(model, resolution=30)
    for figure in ("deficiency_cost", "total_cost"):
        low, high = rough.bounds[figure]
        assert low < getattr(exact, figure) < high


@pytest.mark.parametrize(
    ("goal", "require"),
    [
        ("total_cost", {}),
        ("stages.b.total_cost", {}),
        ("cost", {"deficiency_cost": {"at_most": 15}}),
        ("cost", {"stages.b.total_cost": {"at_most": 16}}),
        ("cost", {"stages.b.deficiency_cost": {"at_most": 6}}),
    ],
)
def test_the_best_priced_plan_is_that_of_a_plain_search(goal, require):
    def figures(early, late, valves):
        def short(pumps):
            return 50 * (1 - (1 - 0.2**pumps) * (1 - 0.1**valves))

        spent, loss = late * 4 / 1.1**3, short(early + late) * LATE
        cost, losses = 4 * early + 3 * valves + spent, short(early) * EARLY + loss
        whole = {"cost": cost, "deficiency_cost": losses, "total_cost": cost + losses}
        return whole | {"stages.b.deficiency_cost": loss, "stages.b.total_cost": spent + loss}

    pump = {"performance": 50, "availability": 0.8, "cost": 4}
    valve = {"performance": 50, "availability": 0.9, "cost": 3}
    early, late, valves = ({"choose": {"from": [x], "max": 3}} for x in ("early", "late", "valve"))
    tree = yaml.safe_load(STAGED) | {
        "elements": None,
        "catalog": {"early": pump, "late": pump | {"installed": "b"}, "valve": valve},
        "system": {"series": [{"parallel": [early, late]}, {"parallel": [valves]}]},
        "optimize": {"minimize": goal},
        "require": require or None,
    }
    tree["stages"]["b"]["demand"] = 50
    every = [figures(*counts) for counts in product(range(4), repeat=3)]
    feasible = [x for x in every if all(x[k] <= limit["at_most"] for k, limit in require.items())]
    best = msrel.optimize(msrel.load({key: each for key, each in tree.items() if each}))
    assert best.optimal
    assert best.objective == pytest.approx(min(each[goal] for each in feasible))


def unmet(*spells, rate=0.1):
    return 40 * sum(span + math.expm1(-rate * span) / rate for span in spells)


@pytest.mark.parametrize("rate", [0.1, 1e4])
def test_deficiency_is_integrated_between_the_actions(rate):
    pump = {"performance": 50, "failure_rate": rate, "cost": 7}
    result = evaluated(MAINTAINED, elements={"pump": pump}, period=10)
    assert result.maintenance.unmet_demand == pytest.approx(unmet(4, 6, rate=rate), rel=1e-10)
    assert result.total_cost == pytest.approx(37 + 0.5 * unmet(4, 6, rate=rate), rel=1e-10)


@pytest.mark.parametrize("shape", [0.5, 200])
def test_a_steep_law_is_integrated_whatever_the_step(shape):
    """Its life is almost surely over by the end, and has the mean scale * gamma(1 + 1 / shape)."""
    scale = 3 if shape > 1 else 0.01
    pump = {"performance": 50, "weibull": {"scale": scale, "shape": shape}}
    result = evaluated(MAINTAINED, elements={"pump": pump}, maintenance={})
    down = 10 - scale * math.gamma(1 + 1 / shape)
    assert result.deficiency_cost == pytest.approx(20 * down, rel=1e-10)


def test_the_best_time_to_renew_is_half_way():
    tree = yaml.safe_load(MAINTAINED) | {"optimize": {"minimize": "total_cost"}}
    tree["maintenance"]["schedule"][0]["time"] = {"choose": {"between": [1, 9], "step": 1}}
    best = msrel.optimize(msrel.load(tree))
    assert best.optimal
    assert best.objective == pytest.approx(37 + 0.5 * unmet(5, 5))


def test_the_search_for_a_cheap_sequence_leaves_a_price_alone():
    tree = yaml.safe_load(MAINTAINED) | {"optimize": {"minimize": "cost"}}
    tree["maintenance"] |= {"threshold": 0.7, "sequence": {"choose": {"from": ["renew"], "max": 3}}}
    del tree["maintenance"]["schedule"]
    limited = tree | {"require": {"deficiency_cost": {"at_most": 40}}}
    assert sequences.applies(Problem(msrel.load(tree)), Control())
    assert not sequences.applies(Problem(msrel.load(limited)), Control())


@pytest.mark.parametrize(
    ("text", "change", "words"),
    [
        (STAGED, "stages.b={start: 3, demand: 1}", "as in 'end: 8'"),
        (STAGED, "stages.a.end=2", "only to the last"),
        (STAGED, "stages.b.end=3", "after the 'start'"),
        (STAGED, "stages.a={start: 0}", "a demand at every stage"),
        (STAGED.replace("period: 100", ""), "name=x", "give the model a 'period'"),
        (MAINTAINED, "period=8760", "for one unit of that time"),
    ],
)
def test_mistakes(cli, write, text, change, words):
    run = cli("evaluate", write(text), "--set", change)
    assert run.code == 2
    assert words in run.err
