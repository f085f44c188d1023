"""Each mistake gives one message, with its cause or its fix."""

import copy

import pytest

from msrel.loader import load, parse_bytes
from msrel.model import LimitError, ModelError
from tests.loader.loading import TWO, mistake, mistakes, model

CASES = "cases: [{below: 1, performance: 0}, {performance: 1}]"


@pytest.mark.parametrize(
    ("element", "words"),
    [
        ("{availabilty: 0.9}", "1:16: 'availabilty' is not a key of an element; did you mean"),
        ("{capacity: 5}", "did you mean 'performance'"),
        ("{availability: 99.5}", "99.5%"),
        ("{availability: .nan}", "not a number"),
        ("{availability: }", "has no value"),
        ("{availability: 0,9}", "write 0.9"),
        ("{performance: 1,000}", "or 1000"),
        ("{states: {0,5: 1}}", "write 0.5"),
        ("{performance: 5 MW}", "without a unit"),
        ("{performance: -5}", "0 or more"),
        ("{performance: 1e999999999}", "out of range"),
        ("{unavailability: 1e-400}", "out of range"),
        ("{availability: 0.9, Availability: 0.8}", "repeats"),
        ("{availability: 0.9, unavailability: 0.1}", "cannot stand beside"),
        ("{performance: 1, states: {1: 1}}", "different laws"),
        ("{states: {1: 0.5, 1.0: 0.5}}", "same level"),
        ("{states: {0: 0.1, 1: 0.8}}", "sum to 0.9"),
        ("{states: {0: rest, 1: rest}}", "only one"),
        ("{states: {0: 0.6, 1: 0.6, 2: rest}}", "sum to 1.2"),
        ("{mttr: 5}", "goes only with"),
        ("{mttf: 5, repair_rate: 0}", "mission 'time'"),
        ("{count: 0}", "whole number"),
        ("{cuont: 2}", "did you mean 'count'"),
        ("{markov: {}}", "needs 'levels' and 'rates'"),
        ("{resources: {cost: 1}}", "rename this resource"),
        (f"{{given: a, {CASES}}}", "a -> a"),
        (f"{{{CASES}}}", "go together"),
        ("{given: b, cases: [{below: 1, performance: 1}]}", "last case"),
        (
            "{given: b, cases: [{at_most: 2, mttf: 1, mttr: 1}, {below: 2, performance: 1}, "
            "{performance: 2}]}",
            "never apply",
        ),
        ("!include other.yaml", "tag"),
        ("*nowhere", "&nowhere"),
        ("&self {resources: *self}", "&self"),
    ],
)
def test_in_an_element(element, words):
    assert words in mistake(f"elements: {{a: {element}, b: {{}}}}\nsystem: {{sum: [a, b]}}")


@pytest.mark.parametrize(
    ("rest", "words"),
    [
        ("", "needs 'system'"),
        ("sytem: a", "did you mean 'system'"),
        ("system: A", "did you mean 'a'"),
        ("system: a.1", "no copies"),
        ("system: [a, b]", "such as {series"),
        ("system: {series: a}", "must be a list"),
        ("system: {series: []}", "empty"),
        ("system: {series: [a b]}", "[a, b]"),
        ("system: {series: [a], parallel: [b]}", "cannot stand beside"),
        ("system: {series: [a, a]}", "'count'"),
        ("system: {series: [a], count: 2}", "only a named block"),
        ("system: {series: [a], type: time}", "fails at inf"),
        ("system: {sum: [a], type: flow}", "changes only"),
        ("system: {bridge: {in: [a], out: [a, b], link: b}}", "2 inputs, not 1"),
        (
            "system: {resource_limited: {supplies: {oil: a}, units: [{unit: b, needs: {oi: 1}}]}}",
            "did you mean 'oil'",
        ),
        ("system: a\ntype: flwo", "did you mean 'flow'"),
        ("system: a\nmsrel: 2\nnovelty: 1", "upgrade"),
        ("system: a\nblocks: {a: b}", "already the name of an element"),
        ("system: t\nblocks: {t: {count: 2, sum: [a]}}", "stands for 2"),
        ("system: {sum: [t, a]}\nblocks: {t: {count: 2, sum: [a]}}", "'t.1.a'"),
        ("system: {sum: [t, t.1.b]}\nblocks: {t: {count: 2, sum: [a]}}", "holds nothing"),
        ("system: t.3\nblocks: {t: {count: 2, sum: [a]}}", "'t.1' and 't.2'"),
        ("system: t.1\nblocks: {t: {count: x, sum: [a]}}", "not a number"),
        ("system: a\ndemand: [1,5, 2,5]", "commas"),
        ("system: a\ndemand: 1,000", "without a comma"),
        ("system: a\ndemand: {at_laest: 5}", "did you mean 'at_least'"),
        ("system: a\nrequire: {availability: 0.9}", "{at_least: 0.9}"),
        ("system: a\nrequire: {availability: {at_least: 99}}", "99%"),
        ("system: a\nrequire: {availabilty: {at_least: 1}}", "did you mean 'availability'"),
        ("system: a\nrequire: {lole: {at_most: 1}}", "'period'"),
        ("system: a\nrequire: {deficiency: {at_most: 1}}", "'demand'"),
        ("system: a\nrequire: {cost: {at_most: 1}}", "'cost'"),
        ("system: a\nccgs: {g: {members: [a]}}", "needs one of"),
        ("system: a\nccgs: {a: {probability: 0.1}}", "already the name"),
        ("system: a\nccgs: {g: {members: [a, b], beta: 0.1}}", "identical"),
        ("system: a\nccgs: {g: {members: [a, b], alpha: [0.9, 0.01]}}", "sum to 0.91"),
        ("system: a\nccgs: {g: {members: [a], subsets: [0.1, 0.1]}}", "at most 1"),
        (
            "system: a\nccgs: {g: {members: [a], probability: 1, "
            "protections: {w: {members: [b], vulnerability: 0}}}}",
            "not in this group",
        ),
        ("system: a\n---\nsystem: b", "4:1: a second document"),
        ("system:\n\tseries: [a]", "3:1: YAML cannot be indented with a tab"),
        ("system: {series: [a, b}", "2:18: a comma or the closing ']'"),
        ("system: a\n```", "Markdown"),
        ("name:\xa0x\nsystem: a", "2:6: YAML does not take a no-break space"),
        ("system: a\ndemand:", "has no value"),
        ("system: a\nname: 'x", "never closed"),
        ("system: a\nname: x\x7f", "3:8: the character U+007F"),
    ],
)
def test_in_the_rest(rest, words):
    assert words in mistake(TWO + rest)


def test_every_mistake_comes_in_file_order():
    found = mistakes("""\
        period: -1
        system: {series: [a, pmup, {paralel: [b, c]}]}
        require: {los: {at_most: 1}}
        element:
          a: {availability: 2, cost: x}
          b: {}
          b: {}
          pump: {}""")
    places = [message.split(": ")[0].removeprefix("m.yaml:") for message in found]
    assert places == ["1:9", "2:22", "2:29", "2:42", "3:11", "4:1", "5:21", "5:30", "7:3"]


def test_a_mistake_behind_two_aliases_counts_once():
    assert "1:25" in mistake("elements: {a: &x {cost: -1}, b: *x, c: {<<: *x}}\nsystem: a")


def test_a_mapping_has_its_path_in_the_message():
    with pytest.raises(ModelError, match=r"<model>: elements\.a\.cost: 'true' is not a number"):
        load({"elements": {"a": {"cost": True}}, "system": "a"})


def test_a_missing_file_suggests_its_neighbour(tmp_path):
    (tmp_path / "plant.yaml").touch()
    with pytest.raises(ModelError, match=r"did you mean .*plant\.yaml"):
        load(tmp_path / "plant.yml")


@pytest.mark.parametrize(
    "text",
    [
        "[" * 200_000,
        "k0: &k0 [x]\n" + "".join(f"k{i + 1}: &k{i + 1} [*k{i}, *k{i}]\n" for i in range(60)),
        "k0: &k0 [x]\n" + "".join(f"k{i + 1}: &k{i + 1} [*k{i}]\n" for i in range(600)),
        "elements: {a: {count: 1e9}}\nsystem: a",
        "elements: {a: {count: 2000}}\nblocks: {t: {count: 2000, sum: [a]}}\nsystem: t.1",
        "#" * 20_000_001,
    ],
    ids=["nesting", "aliases", "nested aliases", "count", "copies", "file size"],
)
def test_limits(text):
    with pytest.raises(LimitError):
        model(text)


def test_a_mapping_that_holds_itself_is_refused():
    mapping = {}
    mapping["system"] = {"series": [mapping]}
    with pytest.raises(LimitError):
        load(mapping)


EVERY_KEY = f"""
msrel: 1
type: flow
time: 5
period: 1
elements:
  a: {{count: 2, weibull: {{scale: 1, shape: 1}}, cost: 1, resources: {{mass: 1}}}}
  b: {{given: a.1, {CASES}}}
  c: {{states: {{0: 0.5, 1: rest}}}}
blocks:
  t: {{count: 2, sum: [c]}}
  u: {{resource_limited: {{supplies: {{s: b}}, units: [{{unit: a, needs: {{s: 1}}}}]}}}}
system: {{bridge: {{in: [t], out: [u, b], link: {{formula: max(a)}}}}, type: flow}}
ccgs:
  g: {{members: [u], probability: 1, protections: {{w: {{members: [b], vulnerability: 0}}}}}}
  h: {{members: [a], alpha: [0.9, 0.1]}}
demand: {{above: [1]}}
require: {{mass: {{at_most: 5}}}}
"""


def _variations(node):
    """The tree with each value in turn replaced by another shape, or its key misspelt."""
    for key in node if isinstance(node, dict) else range(len(node)):
        inner = () if isinstance(node[key], str) else _variations(node[key])
        for value in (None, "", "0", ".inf", "g", "t", [], {}, ["a"], [[]], {"x": "1"}, *inner):
            changed = copy.copy(node)
            changed[key] = value
            yield changed
        if isinstance(node, dict):
            for other in (f"{key}x", key.upper()):
                yield {other if k == key else k: v for k, v in node.items()}
            yield {k: v for k, v in node.items() if k != key}


def test_no_slip_gives_anything_but_a_model_or_a_message():
    assert len(model(EVERY_KEY).elements) == 5
    silent = []
    for tree in _variations(parse_bytes(EVERY_KEY.encode(), "m").tree):
        try:
            load(tree)
        except ModelError as error:
            silent += [] if error.problems else [tree]
    assert silent == []
