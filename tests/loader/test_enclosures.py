"""`ccg` and `protection` beside blocks, and values by size."""

import pytest

import msrel
from tests.loader.loading import TWO, mistake, model

FIRE = "ccgs: {fire: {probability: 0.5}}\n"
WALL = "{against: fire, vulnerability: 0.2}"


def test_they_are_named_by_where_they_stand():
    loaded = model(f"""
        elements: {{a: {{}}, b: {{}}, c: {{}}}}
        blocks:
          hall:
            count: 2
            series: [{{max: [a, b], ccg: {{probability: 0.1}}}}]
            protection: [{WALL}, {WALL}]
          idle: {{series: [c], ccg: {{probability: 0.1, cost: 3}}}}
        system: {{parallel: [hall, c], ccg: {{probability: 0.1}}}}
        {FIRE}""")
    fire, *beside = loaded.groups
    assert {each.name: each.members for each in beside} == {
        "hall.1.ccg(a, b)": ("hall.1.a", "hall.1.b"),
        "hall.2.ccg(a, b)": ("hall.2.a", "hall.2.b"),
        "system.ccg": ("hall.1.a", "hall.1.b", "hall.2.a", "hall.2.b", "c"),
    }
    names = [f"hall.{copy}.protection{end}" for copy in (1, 2) for end in ("", "_2")]
    assert [each.name for each in fire.protections] == names
    ranked = msrel.importance(loaded).to_dict()
    assert all(repr(name) in repr(ranked) for name in (*names, "system.ccg"))


@pytest.mark.parametrize(
    ("text", "cost"),
    [
        ("system: {parallel: [a, b], ccg: {probability: 0.1, cost: SIZES}}", 20),
        ("system: {max: [{min: [a, b]}, {parallel: []}], ccg: {subsets: [0], cost: SIZES}}", 10),
        ("system: {k_of_n: {k: 1, of: [a, b]}, ccg: {probability: 0.1, cost: SIZES}}", 20),
        ("system: {max: [a, {parallel: [], ccg: {probability: 0.1, cost: 5}}]}", None),
        ("system: {max: [a], ccg: {beta: 0.1, cost: SIZES}}", 10),
        ("system: {max: [a, b]}\nccgs: {g: {probability: 0.1, cost: SIZES}}", 20),
        ("system: a\nccgs: {g: {members: [a, b], probability: 0.1, cost: SIZES}}", 10),
        ("system: a\nccgs: {g: {members: [b], probability: 0.1, cost: SIZES}}", None),
        (
            "system: {max: [a, b]}\n"
            "ccgs: {g: {probability: 1, protections: {p: {vulnerability: 0, cost: SIZES}}}}",
            20,
        ),
    ],
)
def test_the_size_picks_the_cost(text, cost):
    assert msrel.evaluate(model(TWO + text.replace("SIZES", "{1: 10, 2: 20}"))).cost == cost


def test_a_cause_may_follow_a_law_of_time_and_its_cost_may_be_required():
    text = "system: {series: [a, b], ccg: {probability: {mttf: 1, mttr: 0.25}, cost: 3}}\n"
    result = msrel.evaluate(model(TWO + text + "require: {cost: {at_most: 2}}"))
    assert (result.availability, result.passed) == (pytest.approx(0.9 * 0.8 * 0.8), False)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (f"system: {{max: [a], protection: {WALL}}}", "no group is named 'fire'; define it"),
        (
            f"system: {{max: [a], protection: {WALL}}}\nccgs: {{fires: {{probability: 1}}}}",
            "'fires'?",
        ),
        (f"system: {{max: [a], protection: {WALL}}}\nccgs: {{fire: {{probability: 2}}}}", ":3:"),
        (f"system: {{max: [a], protection: {WALL}}}\nccgs: {{fire: {{subsets: [0]}}}}", "lacks"),
        (
            f"system: {{max: [b, {{max: [a], protection: {WALL}}}]}}\n"
            "ccgs: {fire: {members: [b], probability: 1}}",
            "nothing in this block is a member of 'fire'",
        ),
        ("system: {max: [a], protection: {vulnerability: 0.1}}", "needs 'against'"),
        ("system: {max: [a], ccg: {vulnerability: 0.1}}", "did you mean 'probability'?"),
        ("system: {max: [a, b], ccg: {probability: {1: 0.1, 3: 0.2}}}", "only for 1 and 3; add"),
        ("system: {max: [a], ccg: {probability: 0, cost: {1: 1, 1.0: 2}}}", "given twice"),
        ("system: {formula: a + b, ccg: {probability: 0, cost: {2: 1}}}", "no size"),
    ],
)
def test_mistakes(text, words):
    assert words in mistake(TWO + text)
