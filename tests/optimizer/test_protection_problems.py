"""The book's designs of separation and protection, and small problems against every design."""

from itertools import combinations, combinations_with_replacement, product
from pathlib import Path

import pytest
import yaml

import msrel
from msrel.optimizer import Control, Problem
from msrel.optimizer.floors import Floors
from msrel.optimizer.solvers import exhaustive, stages
from tests import oracle

EXAMPLES = Path(__file__).parents[2] / "examples" / "literature"


def example(number):
    [path] = EXAMPLES.glob(f"levitin-{number}-*.yaml")
    return yaml.safe_load(path.read_text(encoding="utf-8"))


def evaluated(model):
    left_open = ("decisions", "optimize", "require")
    return msrel.evaluate(msrel.load({k: v for k, v in model.items() if k not in left_open}))


def named(numbers):
    return [f"e{number}" for number in numbers.split()]


APART = "1|2|3|4|5", "6|7", "8|9|10", "11|12|13|14|15|16"
TOGETHER = tuple(each.replace("|", " ") for each in APART)


@pytest.mark.parametrize(
    ("v", "design", "survivability", "cost"),
    [  # tables 5.18 and 5.19
        (0.05, APART, 0.8618, 73),
        (0.05, ("1 4|2 3|5", "6|7", "8 9 10", "11 15|12 16|13 14"), 0.8771, 52.2),
        (0.05, (TOGETHER[0], "6|7", "8 9 10", "11 15|12 16|13 14"), 0.8552, 44.2),
        (0.05, TOGETHER, 0.7877, 29.5),
        (0.01, APART, 0.9495, 73),
        (0.01, ("1 4|2 3|5", "6|7", "8 9 10", "11|12|13 14|15|16"), 0.9509, 59.4),
        (0.01, (TOGETHER[0], "6|7", *TOGETHER[2:]), 0.9379, 36.5),
    ],
)
def test_printed_separations(v, design, survivability, cost):
    model = example("5.6")
    for block, groups in zip(model["blocks"].values(), design, strict=True):
        ccg = block["parallel"][0]["choose"]["each"]["ccg"] | {"probability": v}
        block["parallel"] = [{"parallel": named(each), "ccg": ccg} for each in groups.split("|")]
    result = evaluated(model)
    assert result.availability == pytest.approx(survivability, abs=6e-5)
    assert result.cost == pytest.approx(cost)


def test_the_printed_separation_is_proven_stage_by_stage():
    problem = Problem(msrel.load(example("5.6")))
    outcome = stages.solve(problem, Control(0, None, 1))
    assert outcome.proven
    assert problem.score(outcome.design).objective == pytest.approx(0.8552, abs=5e-5)


@pytest.mark.parametrize(
    ("demand", "chosen", "survivability", "cost"),
    [  # tables 5.25 to 5.27
        (5, [1, 2, 4, 5, 6, 7, 8, 10, 29], 0.862, 16.8),
        (5, [*range(1, 11), 15, 29], 0.901, 20.1),
        (5, [*range(1, 13), 17, 18, 23, 26, 27, 29], 0.950, 42.7),
        (6, [10, 11, 12, 27, 29], 0.807, 17.2),
        (6, [*range(1, 6), *range(7, 13), 16, 29], 0.851, 22.6),
        (6, [*range(1, 13), 23, 26, 27, 29], 0.901, 35.1),
        (7, [10, 27, 29], 0.752, 14.4),
        (7, [*range(1, 13), 29], 0.813, 21.4),
        (7, [*range(1, 11), 25, 27, 29], 0.857, 28.8),
    ],
)
def test_printed_protections(demand, chosen, survivability, cost):
    model, offered = example("5.9") | {"demand": demand}, {}
    attack = model["ccgs"]["attack"]
    for name, decision in attack["protections"].items():
        options = decision["choose"]["one_of"]
        offered |= options if isinstance(options, dict) else {name: options[1]}
    attack["protections"] = {f"p{n}": offered[f"p{n}"] for n in chosen}
    result = evaluated(model)
    assert result.availability == pytest.approx(survivability, abs=5e-4)
    assert result.cost == pytest.approx(cost)


def test_printed_relays_at_vulnerable_nodes():
    model = example("7.8")
    nodes = ["13", "", "", "2", "11", "", "3 4", "1 6 12", "5 9", "7 10", "8", "", ""]  # table 7.3
    ccg = {"probability": 0.3}
    model["system"]["relay_line"]["nodes"] = [
        {"max": named(each), "ccg": ccg} if each else [] for each in nodes
    ]
    assert evaluated(model).availability == pytest.approx(0.207, abs=5e-4)


CATALOG = {
    "small": {"performance": 1, "availability": 0.9, "cost": 1},
    "large": {"performance": 2, "availability": 0.8, "cost": 1.7},
}
LEVELS = {
    "ccg": [{"probability": 0.3, "cost": 0.2}, {"probability": 0.05, "cost": {1: 1, 2: 1.6}}],
    "protection": [
        {"against": "attack", "vulnerability": 0.3, "cost": 0.2},
        {"against": "attack", "vulnerability": {1: 0.05, 2: 0.1}, "cost": 1.3},
    ],
}


def substation(key, first, second):
    """Two stages: sites that are bought, and a feeder."""
    feeder = {"performance": 2, "availability": 0.99}
    return {
        "elements": {"feeder": feeder},
        "system": {"series": [{"parallel": first}, {"parallel": ["feeder"], key: second}]},
        "ccgs": {"attack": {"probability": 1}} if key == "protection" else {},
        "demand": 2,
    }


def every_design(key):
    held = [names for n in (1, 2) for names in combinations_with_replacement(CATALOG, n)]
    sites = list(product(held, LEVELS[key]))
    for chosen in (each for n in (1, 2) for each in combinations_with_replacement(sites, n)):
        elements, first = {}, []
        for at, (names, level) in enumerate(chosen):
            own = {f"e{at}{n}": CATALOG[name] for n, name in enumerate(names)}
            elements |= own
            first.append({"parallel": list(own), key: level})
        for second in LEVELS[key]:
            model = substation(key, first, second)
            yield model | {"elements": model["elements"] | elements}


@pytest.mark.parametrize(("key", "solver"), [("ccg", stages), ("protection", exhaustive)])
def test_sites_with_their_own_equipment_and_level(key, solver):
    level = {"choose": {"one_of": LEVELS[key]}}
    site = {"parallel": [{"choose": {"from": list(CATALOG), "min": 1, "max": 2}}], key: level}
    model = substation(key, [{"choose": {"from": [site], "min": 1, "max": 2}}], level)
    model |= {"catalog": CATALOG, "optimize": {"minimize": "cost"}}
    results = [oracle.evaluate(design) for design in every_design(key)]
    for least in (0.6, 0.8, 0.9):
        problem = Problem(msrel.load(model | {"require": {"availability": {"at_least": least}}}))
        outcome = solver.solve(problem, Control(0, None, 1))
        best = min(each["cost"] for each in results if each["availability"] >= least)
        assert outcome.proven
        assert problem.score(outcome.design).objective == pytest.approx(float(best))


def test_a_shortlist_of_sites_finds_the_best_but_claims_no_proof(monkeypatch):
    level = {"choose": {"one_of": LEVELS["ccg"]}}
    site = {"parallel": [{"choose": {"from": list(CATALOG), "min": 1, "max": 2}}], "ccg": level}
    stage = {"parallel": [{"choose": {"from": [site], "min": 1, "max": 3}}]}
    model = {
        "catalog": CATALOG,
        "system": {"series": [stage, stage]},
        "demand": {2: 0.5, 3: 0.5},
        "optimize": {"minimize": "cost"},
        "require": {"availability": {"at_least": 0.8}},
    }
    problem = Problem(msrel.load(model))
    listed = stages.solve(problem, Control(0, None, 1))
    monkeypatch.setattr(stages.listing, "_MOST_BUILT", 100)
    grown = stages.solve(problem, Control(0, None, 1))
    assert (listed.proven, grown.proven, grown.bound) == (True, False, None)
    assert problem.score(grown.design).objective == problem.score(listed.design).objective
    assert not stages.trade_off(problem, Control(0, None, 1))[1]


def walled(walls):
    """Pumps in two halls. The spare is in no diagram, and the shed is empty."""
    pump = {"performance": 1, "availability": 0.95}
    return {
        "elements": dict.fromkeys(["a", "b", "c", "spare"], pump),
        "blocks": {"hall": {"parallel": ["a", "b"]}, "shed": {"parallel": []}},
        "system": {"parallel": ["hall", "c", "shed"]},
        "ccgs": {"flood": {"probability": 0.5, "protections": walls}},
        "demand": 2,
    }


WALLS = {
    "round_a": {"members": ["a"], "vulnerability": 0.2, "cost": 1},
    "round_hall": {"members": ["hall"], "vulnerability": 0.3, "cost": {1: 1.5, 2: 9}},
    "round_c": {"members": ["c", "spare"], "vulnerability": 0.1, "cost": {1: 2, 2: 7}},
    "round_all": {"vulnerability": 0.4, "cost": 2.5},
    "round_spare": {"members": ["spare"], "vulnerability": 0.1, "cost": 50},
    "round_shed": {"members": ["shed"], "vulnerability": 0.1, "cost": 50},
}


def open_walls(walls, **more):
    optional = {name: {"choose": {"one_of": [None, each]}} for name, each in walls.items()}
    return Problem(msrel.load(walled(optional) | {"optimize": {"minimize": "cost"}} | more))


def test_no_design_costs_less_than_its_protections_are_taken_to():
    problem = open_walls(WALLS)
    floors, greatest = Floors(problem, ["cost"]), 0
    for design in problem.space.values():
        floor = sum(floors.of(index, value)[0] for index, value in enumerate(design))
        assert floor <= problem.score(design).cost
        greatest = max(greatest, floor)
    assert greatest == 1 + 1.5 + 2


def test_the_cost_of_protections_makes_a_large_space_small():
    walls = {
        f"wall{n}": {"members": ["abc"[n % 3]], "vulnerability": 1 / (n + 2), "cost": n + 1}
        for n in range(20)
    }
    problem = open_walls(
        walls, optimize={"maximize": "availability"}, require={"cost": {"at_most": 8}}
    )
    assert exhaustive.applies(problem, Control())
    outcome = exhaustive.solve(problem, Control())
    affordable = [
        {name: walls[name] for name in names}
        for count in (1, 2, 3)
        for names in combinations(walls, count)
        if sum(walls[name]["cost"] for name in names) <= 8
    ]
    best = max(oracle.evaluate(walled(each))["availability"] for each in affordable)
    assert outcome.proven
    assert problem.score(outcome.design).objective == pytest.approx(float(best))
