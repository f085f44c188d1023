"""Importance against the enumerator's held states, and against closed forms."""

import math
from fractions import Fraction

import pytest

import msrel
from tests import oracle
from tests.analysis.held_states import faults
from tests.oracle import switches
from tests.random_models import checks, random_case
from tests.random_models.draft import BLOCK_MAKERS


def ranked(spec, **options):
    return msrel.importance(msrel.load(spec), **options).importance


def near(value):
    return pytest.approx(value, rel=1e-9, abs=0)


def assert_agrees(spec, **options):
    found = list(faults(spec, **options))
    assert not found, "\n".join([*found, checks.as_yaml(spec)])


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("kind", sorted(BLOCK_MAKERS))
def test_each_kind_of_block(kind, seed):
    assert_agrees(random_case(seed, kind).model)


@pytest.mark.parametrize("restriction", ["state", "level"])
@pytest.mark.parametrize("kind", ["series", "parallel", "bridge", "k_of_n", "sliding_window"])
def test_thresholds(kind, restriction):
    assert_agrees(_without_software(kind), threshold=2, restriction=restriction)


def _without_software(kind):
    """Its versions cannot be restricted by level."""
    models = (random_case(seed, kind).model for seed in range(50))
    return next(model for model in models if "software" not in str(model))


@pytest.mark.parametrize("weak", [0.01, 0.7])
def test_a_tiny_birnbaum_survives_beside_a_weak_element(weak):
    rows = ranked(
        {
            "elements": {"p": {"unavailability": 1e-3, "count": 11}, "w": {"unavailability": weak}},
            "system": {"series": [{"parallel": ["p"]}, "w"]},
        }
    )
    assert rows["p.4"].birnbaum == near(1e-30 * (1 - weak))
    assert rows["p.4"].criticality == near(1e-33 * (1 - weak) / weak)
    assert rows["w"].risk_reduction_worth == near(weak / 1e-33)


def test_a_tiny_birnbaum_survives_in_a_line_with_a_weak_stretch():
    # a.1 decides only when a.2 and a.3 are down, a.4 is up and the weak stretch holds.
    elements = {"a": {"unavailability": 1e-15, "count": 40}, "b": {"availability": 0.5, "count": 3}}
    rows = ranked({"elements": elements, "system": {"consecutive": {"k": 3, "of": ["a", "b"]}}})
    assert rows["a.1"].birnbaum == near(1e-30 * 7 / 8)
    assert rows["a.20"].birnbaum == near(3e-30 * 7 / 8)


def test_a_tiny_birnbaum_survives_in_a_sum_with_a_heavy_element():
    elements = {
        "p": {"unavailability": 1e-3, "count": 11},
        "w": {"performance": 20, "availability": 0.9},
    }
    rows = ranked({"elements": elements, "system": {"parallel": ["p", "w"]}, "demand": 21})
    assert rows["p.1"].birnbaum == near(0.9e-30)


def test_a_dip_in_worth_between_levels_keeps_its_digits():
    # The formula fails on the middle level and on the worst, and the middle one is all but sure.
    states = {0: 1e-20, 1: 1e-20, 2: "rest", 3: 1e-20}
    assert_agrees(
        {
            "elements": {"a": {"states": states, "count": 3}},
            "blocks": {"vote": {"k_of_n": {"k": 2, "of": ["a"]}}},
            "system": {"formula": "(vote == 0) + (vote == 2)"},
        }
    )


def test_an_element_that_never_fails_can_be_held_down():
    rows = ranked(
        {"elements": {"a": {}, "b": {"availability": 0.9}}, "system": {"parallel": ["a", "b"]}}
    )
    assert (rows["a"].down, rows["a"].risk_achievement_worth) == (near(0.9), math.inf)
    assert rows["b"].criticality is None


def test_an_element_that_a_network_leaves_out_has_only_the_sides_of_its_states():
    links = [["s", "t", "a"], ["t", "s", "b"]]
    network = {"source": "s", "sinks": ["t"], "directed": True, "links": links}
    elements = {"a": {"performance": 5, "availability": 0.9}, "b": {"availability": 0.9}}
    assert_agrees({"elements": elements, "system": {"network": network}}, threshold=2)


def test_a_held_state_that_leaves_a_formula_without_a_value_is_undefined():
    rows = ranked(
        {
            "elements": {"a": {"performance": 2}, "b": {"availability": 0.9}},
            "system": {"formula": "b / a"},
        }
    )
    assert (rows["a"].up, rows["a"].down, rows["a"].birnbaum) == (near(0.9), None, None)
    assert rows["b"].birnbaum == near(1)


@pytest.mark.parametrize("used", [["a.1", "a.2"], ["a"]], ids=str)
def test_a_symmetric_group_is_down_when_it_strikes_anybody(used):
    spec = {
        "elements": {"a": {"availability": 0.9, "count": 3}},
        "system": {"parallel": used},
        "ccgs": {"g": {"members": ["a"], "subsets": [0.1, 0.05]}},
    }
    quiet = Fraction(9, 10) ** 3 * Fraction(19, 20) ** 3
    value, up = (oracle.evaluate(spec, held)["availability"] for held in ({}, {"g": True}))
    down = (value - quiet * up) / (1 - quiet)
    row = ranked(spec)["g"]
    assert (row.up, row.down, row.birnbaum) == near((up, down, up - down))
    assert row.fussell_vesely == near((value - down) / value)


@pytest.mark.parametrize(
    ("kind", "keys"),
    [("switch-flow", {"performance": 2}), ("switch-time", {"close_time": 1, "open_time": 2})],
)
def test_a_switch_is_up_when_it_obeys_in_both_modes(kind, keys):
    def spec(**held):
        elements = {name: keys | {"closes": 0.9, "opens": 0.7} for name in "abc"}
        for name, chance in held.items():
            elements[name] |= {"closes": chance, "opens": chance}
        return {
            "type": kind,
            "elements": elements,
            "system": {"series": ["a", {"parallel": ["b", "c"]}]},
            "ccgs": {"g": {"members": ["a", "b"], "probability": 0.1}},
        }

    for name in "abc":
        up, down = (switches.evaluate(spec(**{name: p}))["availability"] for p in (1, 0))
        row = ranked(spec())[name]
        assert (row.up, row.down, row.birnbaum) == near((up, down, up - down))


def test_a_markov_element_is_held_among_its_levels():
    markov = {"levels": {"on": 5, "off": 0}, "rates": {"on": {"off": 1}, "off": {"on": 3}}}
    elements = {"m": {"markov": markov}, "b": {"performance": 5, "availability": 0.9}}
    rows = ranked({"elements": elements, "system": {"series": ["m", "b"]}})
    assert (rows["m"].birnbaum, rows["b"].birnbaum) == near((0.9, 0.75))


def test_a_continuous_element_is_refused():
    law = {"continuous": {"uniform": {"min": 0, "max": 4}, "step": 1}}
    with pytest.raises(msrel.ModelError, match="continuous"):
        ranked({"elements": {"c": law}, "system": "c"})


@pytest.mark.parametrize(
    "options", [{"measure": "cost"}, {"restriction": "level"}, {"threshold": math.nan}], ids=str
)
def test_bad_options_are_refused(options):
    with pytest.raises(ValueError, match=r"must be|needs"):
        ranked({"elements": {"a": {}}, "system": "a"}, **options)
