"""`msrel structure` and `msrel formula`. Sets are worked by hand, unless a source is named."""

import csv
import json
import math

import pytest

from msrel.analysis.logic import diagrams
from msrel.engine.graph import Leaf
from msrel.ugf.terms import Primitive

WALL = "{wall: {members: [pump.1], vulnerability: 0.2}}"
FLOOD = "ccgs: {flood: {probability: 0.1, protections: " + WALL + "}}"


@pytest.fixture
def ask(cli):
    def run(command, model, *flags):
        done = cli(command, "-", "--format", "json", *flags, stdin=json.dumps(model))
        assert done.code == 0, done.err
        return done.records[0]

    return run


def units(count, system):
    return {"elements": {"u": {"availability": 0.9, "count": count}}, "system": system}


@pytest.mark.parametrize("order", ["abc", "acb", "bca"])
def test_higashiyamas_two_terms_in_any_order(ask, order):
    """His weighted 5-out-of-3 system, equation (27)."""
    weights = [{"a": 2, "b": 6, "c": 4}[name] for name in order]
    system = {"k_of_n": {"k": 5, "weights": weights, "of": list(order)}}
    found = ask("formula", {"elements": {name: {} for name in order}, "system": system})
    assert found["terms"] == [["b"], ["~b", "c", "a"]]
    assert found["text"] == "b + ~b*c*a"


def test_causes_and_protections_are_events(cli, pumps):
    [found] = cli("structure", pumps(FLOOD), "--format", "json").records
    assert found["paths"] == [["pump.1", "flood"], ["pump.1", "wall"], ["pump.2", "flood"]]
    assert found["cuts"] == [["pump.1", "pump.2"], ["pump.1", "flood"], ["flood", "wall"]]
    assert found["events"][2] == {"name": "flood", "kind": "cause", "up": 0.9, "down": 0.1}
    assert "A cause is up when it does not occur: flood." in cli("structure", pumps(FLOOD)).lines


def test_a_symmetric_group_has_an_event_for_each_set_it_strikes(ask):
    model = units(3, {"parallel": ["u"]}) | {"ccgs": {"g": {"mgl": [0.1, 0.3]}}}
    cuts = ask("structure", model)["cuts"]
    assert cuts[:2] == [["g[u.1,u.2,u.3]"], ["u.1", "g[u.2,u.3]"]]
    assert len(cuts) == 1 + 3 + 3 + 1
    model["ccgs"] = {"g": {"beta": 0.1}}
    assert ask("structure", model)["cuts"] == [["g"], ["u.1", "u.2", "u.3"]]


@pytest.mark.parametrize(
    ("demand", "paths", "cuts", "text", "word"),
    [("0", [[]], [], "1", "always"), ("101", [], [[]], "0", "never")],
)
def test_a_system_that_always_or_never_works(cli, pumps, demand, paths, cuts, text, word):
    file = pumps(f"demand: {demand}")
    [found] = cli("structure", file, "--format", "json").records
    assert (found["paths"], found["cuts"]) == (paths, cuts)
    assert found["irrelevant"] == ["pump.1", "pump.2"]
    assert cli("formula", file, "--format", "json").records[0]["text"] == text
    for command in ("structure", "formula"):
        assert f"system {word} meets its demand" in cli(command, file).out


def test_a_system_that_is_not_coherent_says_so(cli, pumps):
    file = pumps("demand: {at_most: 50}")
    [found] = cli("structure", file, "--format", "json").records
    assert (found["coherent"], found["paths"], found["cuts"]) == (False, [[]], [[]])
    assert "Not coherent" in cli("structure", file).out


def test_an_element_that_never_fails_keeps_its_place(cli, write):
    file = write("elements: {a: {availability: 0.9}, pipe: {}}\nsystem: {series: [a, pipe]}")
    lines = cli("structure", file).lines
    assert {"1 pipe", "Never down in this model, but listed: pipe."} <= set(lines)


def test_too_many_sets_are_counted_and_the_list_says_that_it_is_short(cli, ask):
    model = units(80, {"k_of_n": {"k": 40, "of": ["u"]}})
    found = ask("structure", model, "--max-sets", "3")
    assert (found["path_count"], found["cut_count"]) == (math.comb(80, 40), math.comb(80, 41))
    assert (len(found["paths"]), found["complete"], found["equivalent"]) == (3, False, {"k": 40})
    assert "smallest 50 of about 1.07507e+23" in cli("structure", "-", stdin=json.dumps(model)).out


def test_a_formula_is_whole_or_refused(cli, ask):
    model = units(6, {"k_of_n": {"k": 3, "of": ["u"]}})
    done = cli("formula", "-", "--max-terms", "19", stdin=json.dumps(model))
    assert (done.code, done.out) == (3, "")
    assert "20 terms" in done.err
    assert len(ask("formula", model, "--max-terms", "20")["terms"]) == math.comb(6, 3)


def test_long_lists_do_not_recurse(ask):
    assert ask("structure", units(1500, {"series": ["u"]}))["cut_count"] == 1500
    found = ask("structure", units(1200, {"consecutive": {"k": 3, "of": ["u"]}}), "--max-sets", "1")
    assert (found["cut_count"], len(found["paths"][0])) == (1198, 400)


@pytest.mark.parametrize("command", ["structure", "formula"])
@pytest.mark.parametrize(
    ("setting", "code", "words"),
    [
        ("demand=[50, 100]", 2, "--demand"),
        ("elements.pump={states: {0: 0.1, 1: 0.2, 2: 0.7}, count: 2}", 2, "has 3 states"),
        ("system={formula: 'pump.1 / pump.2'}", 2, "in some states this formula"),
    ],
)
def test_refusals(cli, pumps, command, setting, code, words):
    done = cli(command, pumps(), "--set", setting)
    assert (done.code, done.out) == (code, "")
    assert words in done.err


def test_the_limits_on_size(cli, monkeypatch):
    crowd = units(12, {"parallel": ["u"]}) | {"ccgs": {"g": {"subsets": [0.01] * 12}}}
    done = cli("structure", "-", stdin=json.dumps(crowd))
    assert (done.code, "the group `g`" in done.err) == (3, True)
    monkeypatch.setattr(diagrams, "MAX_NODES", 20)
    done = cli("structure", "-", stdin=json.dumps(units(30, {"series": ["u"]})))
    assert (done.code, "limit of 20 nodes" in done.err) == (3, True)


def test_csv_and_markdown(cli, pumps):
    def rows(command, *columns):
        lines = cli(command, pumps(), "--format", "csv").out.splitlines()
        return [[row[column] for column in columns] for row in csv.DictReader(lines)]

    assert rows("structure", "kind", "set", "count") == [
        ["path", "pump.1", "2"],
        ["path", "pump.2", "2"],
        ["cut", "pump.1; pump.2", "1"],
    ]
    assert rows("formula", "term") == [["pump.1"], ["~pump.1*pump.2"]]
    assert "| 2 | pump.1, pump.2 |" in cli("structure", pumps(), "--format", "markdown").lines
    assert (
        r"| + | \~pump.1 pump.2 | 0.09 |" in cli("formula", pumps(), "--format", "markdown").lines
    )


def test_a_block_with_chances_of_its_own_is_refused(cli, pumps, monkeypatch):
    coin = Leaf(Primitive((0, 1), (0.5, 0.5)))
    monkeypatch.setattr("msrel.engine.blocks.formula.constant", lambda _: coin)
    done = cli("structure", pumps(), "--set", "system={formula: 'pump.1 * 2 + pump.2'}")
    assert (done.code, "chances of its own" in done.err) == (2, True)
