"""The best series-parallel network, against the scores of all the designs."""

from pathlib import Path
from random import Random

import pytest

import msrel
from msrel.optimizer import Problem
from msrel.optimizer.control import Control
from msrel.optimizer.solvers import networks

EXAMPLE = Path(__file__).parents[2] / "examples/literature/levitin-6.10-switch-topology.yaml"
MOST = {"maximize": "availability"}
OF_SWITCHES = [
    (MOST, {}),
    ({"minimize": "availability"}, {}),
    ({"maximize": "modes.closed.availability"}, {"modes.open.availability": {"at_least": 0.9}}),
    ({"minimize": "modes.open.unavailability"}, {"modes.closed.availability": {"at_least": 0.6}}),
    ({"minimize": "lole"}, {"cost": {"at_most": 1}}),
    ({"minimize": "cost"}, {"availability": {"at_least": 0.9999}}),
    (MOST, {"modes.open.availability": {"at_most": 0.8}, "availability": {"at_least": 0}}),
]
OF_ONE_MODE = [
    (MOST, {}),
    ({"minimize": "mean_performance"}, {"availability": {"at_least": 0.5}}),
    ({"minimize": "total_cost"}, {"mean_performance": {"at_most": 4}}),
    (MOST, {"eens": {"at_least": 5}}),
]


def element_of(kind, random):
    size, good = random.randint(2, 8) / 2, lambda: random.randint(70, 97) / 100
    if kind == "switch-flow":
        return {"performance": size, "closes": good(), "opens": good()}
    if kind == "switch-time":
        times = {"close_time": size, "open_time": random.randint(1, 4)}
        return {**times, "closes": good(), "opens": good()}
    return {"states": {0.5 if kind == "time" else 0: 0.1, size: 0.3, size + 1: 0.6}}


def model_of(seed, kind, goal, require, stock=(2, 1, 1), setting="alone"):
    random, names = Random(seed), list("abcdefgh"[: len(stock)])
    elements = {
        name: element_of(kind, random) | {"count": count, "cost": 1}
        for name, count in zip(names, stock, strict=True)
    }
    network = {"choose": {"topology": names}}
    model = {"type": kind, "elements": elements, "system": network, "period": 10, "optimize": goal}
    if kind.startswith("switch"):
        model["demand"] = {"closed": {2: 0.5, 3.5: 0.5}, "open": random.choice((1, 2.5, 3))}
    else:
        model |= {"demand": {2: 0.5, random.randint(3, 6): 0.5}, "deficiency_price": 2}
    if setting not in ("alone", "common cause"):
        elements |= {name: element_of(kind, random) for name in "wxyz"}
    pair = {"series": ["w", {"parallel": ["x", "y", "z"]}]}
    model |= {
        "alone": {},
        "in a bridge": {
            "system": {"bridge": {"in": [network, "w"], "out": ["x", "y"], "link": "z"}}
        },
        "named twice": {
            "decisions": {"net": network},
            "blocks": {"bank": "$net"},
            "system": {
                "parallel": [{"series": ["bank", "w"]}, {"series": ["bank", "x", "y", "z"]}]
            },
        },
        "of blocks": {
            "system": {"choose": {"topology": [*names, pair]}},
            "ccgs": {"fire": {"members": ["x", "y"], "probability": 0.1}},
        },
        "against a formula": {
            "blocks": {"bank": network},
            "system": {"formula": "abs(bank - w - x) + min(y, z)"},
        },
        "common cause": {"ccgs": {"fire": {"members": names[:2], "probability": 0.1}}},
        "shared outside": {"system": {"parallel": [network, {"series": [names[-1], pair]}]}},
    }[setting]
    return model | ({"require": require} if require else {})


def is_proven(model):
    """What is proven must be so."""
    problem = Problem(msrel.load(model))
    outcome = networks.solve(problem, Control())
    if outcome.proven:
        best = min(map(problem.score, problem.space.values()), key=lambda score: score.rank)
        assert problem.score(outcome.design)[:3] == pytest.approx(best[:3], rel=1e-9)
    return outcome.proven


@pytest.mark.parametrize(
    ("kind", "goal"),
    [
        *((kind, goal) for kind in ("switch-flow", "switch-time") for goal in OF_SWITCHES),
        *((kind, goal) for kind in ("flow", "flow-single-path", "time") for goal in OF_ONE_MODE),
        *((kind, OF_ONE_MODE[0]) for kind in ("task-shared", "task-competing")),
    ],
)
def test_it_proves_the_best_of_all_designs(kind, goal):
    assert is_proven(model_of(repr(goal), kind, *goal))


@pytest.mark.parametrize("stock", [(2,), (1, 1, 1), (3, 2), (7,)])
def test_any_stock_is_met_in_the_middle(stock):
    assert is_proven(model_of(1, "switch-flow", MOST, {}, stock))


@pytest.mark.parametrize(
    ("kind", "setting"),
    [
        *(("switch-flow", each) for each in ("in a bridge", "named twice", "of blocks")),
        *(("flow", each) for each in ("against a formula", "common cause", "shared outside")),
    ],
)
def test_the_network_may_stand_anywhere(kind, setting):
    assert is_proven(model_of(2, kind, MOST, {}, (2, 1), setting))


@pytest.mark.parametrize(
    ("kind", "goal", "setting"),
    [
        ("switch-flow", OF_SWITCHES[0], "common cause"),
        ("switch-flow", OF_SWITCHES[0], "shared outside"),
        ("task-shared", OF_ONE_MODE[1], "alone"),
        ("flow", ({"maximize": "conditional_mean"}, {}), "alone"),
    ],
)
def test_it_steps_aside(kind, goal, setting):
    assert not is_proven(model_of(3, kind, *goal, setting=setting))


def test_the_ten_valves_of_example_6_10():
    """The book's design gives 0.954450. This one was found by a separate search of all networks."""
    optimum = msrel.optimize(msrel.load(EXAMPLE))
    assert optimum.proven
    assert optimum.objective == pytest.approx(0.954517, abs=5e-7)
