"""What a correct file means. Expected values are the typed ones, or follow by hand."""

import pickle
from fractions import Fraction as F

import numpy as np
import pytest

from msrel.loader import build, load, parse_bytes
from msrel.model.blocks import Combination
from msrel.model.blocks.bridge import Bridge
from msrel.model.demand import Demand, Requirement
from msrel.model.groups import Group, ParametricGroup, Protection, SubsetGroup
from msrel.model.laws import NEVER, Chance, Exponential, Lognormal, States, TwoState, Weibull
from tests.loader.loading import TWO, model


@pytest.mark.parametrize(
    ("text", "law"),
    [
        ("{}", TwoState(1)),
        ("{availability: 0.999999999999}", TwoState(1, Chance(1e-12, 0.999999999999))),
        ("{Reliability: 90%, PERFORMANCE: 010}", TwoState(10, Chance(0.1, 0.9))),
        ("{availability: 0}", TwoState(1, Chance(1, 0))),
        ("{unavailability: 1e-30, performance: '0.1'}", TwoState(F(1, 10), Chance(1e-30, 1))),
        ("{mttf: 200, mttr: 8}", TwoState(1, Exponential(0.005, 0.125))),
        ("{failure_rate: 1/8760}", TwoState(1, Exponential(1 / 8760))),
        ("{failure_rate: 0}", TwoState(1, NEVER)),
        ("{weibull: {rate: 0.01, shape: 2}}", TwoState(1, Weibull(100, 2))),
        ("{lognormal: {mu: -1, sigma: 2}}", TwoState(1, Lognormal(-1, 2))),
        ("{states: {5: 0.999999999999, 0: rest}}", States((0, 5), (1e-12, 0.999999999999))),
        ("{states: {0:0.1,.inf:0.9, 2: 0}}", States((0, 2, np.inf), (0.1, 0, 0.9))),
    ],
)
def test_laws(text, law):
    assert model(f"elements: {{a: {text}}}\nsystem: a\ntime: 1").elements["a"].law == law


@pytest.mark.parametrize(
    ("text", "demand"),
    [
        ("0.8", Demand("at_least", (F(4, 5),), (1,))),
        ("5\ntype: time", Demand("at_most", (5,), (1,))),
        ("{100: 0.6, 50: rest}", Demand("at_least", (50, 100), (0.4, 0.6))),
        ("[3,1,3.0,3]", Demand("at_least", (1, 3), (0.25, 0.75))),
        ("{Below: [2, -1]}", Demand("below", (-1, 2), (0.5, 0.5))),
    ],
)
def test_demands(text, demand):
    assert model(f"{TWO}system: a\ndemand: {text}").demand == demand


def test_names_are_the_text_typed():
    found = model(
        "elements: {no: {}, 010: {}, null: {}, No: {}}\nsystem: {sum: [no, 010, null, No]}"
    )
    assert list(found.elements) == ["no", "010", "null", "No"]


def test_own_keys_win_over_merged_ones():
    text = """
        elements:
          a: &x {performance: 2, cost: 1}
          b: &y {performance: 3, availability: 0.5}
          c: {cost: 7, <<: [*x, *y]}
        system: {sum: [a, b, c]}"""
    element = model(text).elements["c"]
    assert (element.law, element.cost) == (TwoState(2, Chance(0.5, 0.5)), 7)


def test_a_section_may_be_commented_out():
    assert model(TWO + "system: a\nccgs:\n#  fire: {probability: 0.1}").groups == ()


def test_copies_share_one_law():
    found = model("elements: {p: {count: 2, mttf: 5, mttr: 1}}\nsystem: {parallel: [p]}")
    assert found.system == Combination(("p.1", "p.2"), "parallel")
    assert found.elements["p.1"].law is found.elements["p.2"].law


def test_what_is_unused_is_dropped_with_a_warning():
    found = model("elements: {p: {count: 2}, q: {}}\nblocks: {b: q}\nsystem: p.2")
    assert (list(found.elements), found.blocks) == (["p.2"], {})
    assert [w.message.split()[0] for w in found.warnings] == ["'p.1'", "'q'", "'b'"]


def test_copies_of_a_block_own_what_is_inside_and_share_what_is_outside():
    found = model("""
        elements:
          weather: {availability: 0.5}
          motor: {given: weather, cases: [{below: 1, performance: 0}, {performance: 1}]}
          pump: {count: 2, given: motor, cases: [{below: 1, performance: 0}, {performance: 1}]}
        blocks:
          plant: {count: 2, parallel: [train]}
          train: {count: 2, series: [motor, {parallel: [pump]}]}
        system: {parallel: [plant]}
        ccgs: {fire: {members: [plant.1.train.2.pump, plant.2.train.1], probability: 0.1}}""")
    assert (len(found.elements), found.warnings) == (13, ())
    assert found.elements["plant.2.train.1.pump.2"].law.given == "plant.2.train.1.motor"
    assert found.elements["plant.2.train.1.motor"].law.given == "weather"
    assert found.blocks["plant.2"].inputs == ("plant.2.train.1", "plant.2.train.2")
    assert found.groups[0].members == (
        "plant.1.train.2.pump.1",
        "plant.1.train.2.pump.2",
        "plant.2.train.1.motor",
        "plant.2.train.1.pump.1",
        "plant.2.train.1.pump.2",
    )


def test_long_chains_do_not_recurse():
    links = range(5000)
    elements = {f"e{i + 1}": {"given": f"e{i}", "cases": [{"performance": 1}]} for i in links}
    blocks = {f"b{i + 1}": {"series": [f"b{i}"]} for i in links} | {"b0": "e5000"}
    found = load({"elements": {"e0": {}, **elements}, "blocks": blocks, "system": "b5000"})
    assert (len(found.elements), len(found.blocks)) == (5001, 5001)


def test_the_deepest_nesting_allowed_loads():
    assert list(model(TWO + "system: " + "{series: [" * 249 + "a" + "]}" * 249).elements) == ["a"]


def test_bridge_and_resource_limited():
    found = model("""
        elements: {p: {count: 2}, q: {}, r: {}}
        blocks:
          x: {bridge: {in: [p], out: [q, r], link: q}, type: task-shared}
          y: {resource_limited: {supplies: {u: q, v: x}, units: [{unit: p, needs: {v: 3}}]}}
        system: y""")
    assert found.blocks["x"] == Bridge(("p.1", "p.2", "q", "r", "q"), found.blocks["x"].type)
    assert found.blocks["x"].type.name == "task-shared"
    assert found.blocks["y"].inputs == ("q", "x", "p.1", "p.2")
    assert found.blocks["y"].needs == ((0, 3), (0, 3))


def test_groups():
    found = model("""
        elements: {p: {count: 2}, spare: {cost: 9}}
        system: {sum: [p]}
        time: 1
        ccgs:
          all:
            probability: {mttf: 4}
            protections: {wall: {members: [p.2], vulnerability: 25%, cost: 3}}
          sets: {members: [p, spare], subsets: [0, 0.5]}
          alike: {members: [p], mgl: [0.1]}""")
    wall = Protection("wall", ("p.2",), Chance(0.25, 0.75), 3)
    assert found.groups == (
        Group("all", ("p.1", "p.2"), Exponential(0.25), (wall,)),
        SubsetGroup("sets", ("p.1", "p.2", "spare"), (NEVER, Chance(0.5, 0.5))),
        ParametricGroup("alike", ("p.1", "p.2"), "mgl", (F(1, 10),)),
    )
    assert found.elements["spare"].cost is None


def test_requirements():
    found = model("""
        elements: {a: {resources: {Mass: 2}}}
        system: a
        require: {Availability: {at_least: 99%}, Mass: {at_least: 1, at_most: 3}}""")
    assert found.requirements == (
        Requirement("availability", "at_least", F(99, 100)),
        Requirement("Mass", "at_least", 1),
        Requirement("Mass", "at_most", 3),
    )


def test_python_numbers_are_their_shortest_decimals():
    elements = {1: {"performance": np.float64(0.1), "availability": F(1, 3)}}
    found = load({"elements": elements, "system": 1, "demand": np.array([0.7, 2])})
    assert found.elements["1"].law == TwoState(F(1, 10), Chance(2 / 3, 1 / 3))
    assert found.demand.levels == (F(7, 10), 2)


def test_a_model_can_be_pickled_and_still_locates():
    found = pickle.loads(pickle.dumps(model(TWO + "System:\n  series: [a, b]")))
    assert found.locate(found.system.path)[1:] == (3, 3, "  series: [a, b]")
    assert found.locate(("system",)).line == 2


def test_a_changed_document_is_written_back_with_the_same_meaning():
    text = "elements: {no: &x {mttf: 010, mttr: 1e-1}, 'a: b': *x}\nsystem: {sum: [no, 'a: b']}"
    document = parse_bytes(text.encode(), "f")
    changed = document.with_values({("elements", "no", "count"): 2, ("name",): ""})
    assert build(parse_bytes(changed.to_yaml().encode(), "f")) == build(changed)
    assert (len(build(changed).elements), len(build(document).elements)) == (3, 2)
