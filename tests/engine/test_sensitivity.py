"""The backward pass on models too large to enumerate, against solving again with a leaf held."""

import math
import random

import numpy as np
import pytest

import msrel
from msrel.engine import tape
from msrel.engine.lowering import lower
from msrel.engine.sensitivity import sensitivity
from msrel.engine.solver import Variant, solve
from msrel.ugf import sum_adjoints
from msrel.ugf.budget import Budget
from msrel.ugf.terms import Primitive

DRAW = random.Random(1)
NAMES = [f"e{index}" for index in range(120)]
SWITCHES = {name: {"availability": DRAW.randint(60, 99) / 100} for name in NAMES}
PIPES = {
    name: {"states": {0: 0.02, DRAW.randint(1, 20): 0.1, DRAW.randint(21, 90): "rest"}}
    for name in NAMES
}
WEIGHTS = DRAW.choices(range(1, 30), k=len(NAMES))
CHAIN = {f"g{i}": {"members": NAMES[i : i + 2], "probability": 0.01} for i in range(0, 119)}
SYMMETRIC = {"g": {"members": NAMES[::20], "subsets": [0.01, 0.02]}}


def stages(kind, width):
    return [{kind: NAMES[first : first + width]} for first in range(0, len(NAMES), width)]


def rule(kind, **settings):
    return {kind: {"of": NAMES, **settings}}


MODELS = {
    "stages": (PIPES, {"series": stages("parallel", 6)}, {}, 150),
    "one sum": (PIPES, {"parallel": NAMES}, {}, 5000),
    "sum of wide parts": (PIPES, {"parallel": [{"min": [s]} for s in stages("max", 3)]}, {}, 2000),
    "sum of two sums": (
        PIPES,
        {"sum": [{"min": stages("sum", 30)[i::2]} for i in (0, 1)]},
        {},
        2800,
    ),
    "series": (PIPES, {"series": NAMES}, {}, 3),
    "weighted": (SWITCHES, rule("k_of_n", k=sum(WEIGHTS) * 2 // 3, weights=WEIGHTS), {}, 1),
    "ring": (SWITCHES, rule("consecutive", k=4, circular=True), {}, 1),
    "windows": (SWITCHES, rule("k_within_m", k=4, m=7), {}, 1),
    "many levels": (PIPES, rule("k_of_n", k=90), {}, 30),
    "chained groups": (SWITCHES, rule("consecutive", k=4), CHAIN, 1),
    "symmetric group": (SWITCHES, rule("consecutive", k=3), SYMMETRIC, 1),
}


@pytest.mark.parametrize("name", MODELS)
def test_each_level_is_worth_what_holding_it_gives(name, monkeypatch):
    monkeypatch.setattr(tape, "_SEGMENT", 2000)  # so that checkpoints are used
    monkeypatch.setattr(sum_adjoints, "_KEPT_CELLS", 2000)
    elements, system, groups, demand = MODELS[name]
    graph = lower(msrel.load({"elements": elements, "system": system, "ccgs": groups}), None)

    def seeds(levels):
        return np.array([levels.floats() < demand, np.minimum(levels.floats(), demand)])

    found = sensitivity(graph, seeds)

    for leaf in [leaf for leaf in found.laws if leaf.name in ("e0", "e61", "g30")]:
        levels, places = leaf.primitive.levels, found.places(leaf)
        held = Variant(laws={leaf: Primitive(levels, np.eye(len(levels)))})
        terms = solve(graph, Budget(), held)
        expected = seeds(terms.levels) @ terms.probabilities.T
        assert found.given[:, places] == pytest.approx(expected, rel=1e-10, abs=0)
        steps = np.diff(found.differences[:, places])
        assert (abs(steps - np.diff(expected)) <= 1e-11 * expected.max(axis=1)[:, None]).all()


def test_a_tape_past_its_limit_is_refused(monkeypatch):
    monkeypatch.setattr(tape, "MAX_TAPE", 100)
    model = msrel.load({"elements": SWITCHES, "system": rule("k_within_m", k=4, m=7)})
    with pytest.raises(msrel.LimitError, match="never approximated"):
        msrel.importance(model)


@pytest.mark.parametrize("unlikely", [sum_adjoints._UNLIKELY, 0.1])
@pytest.mark.parametrize("demand", [65, 30, 2])
def test_a_long_sum_leaves_out_only_totals_that_cannot_matter(demand, unlikely, monkeypatch):
    """By the binomial law; also when the first try leaves out far too much."""
    monkeypatch.setattr(sum_adjoints, "_KEPT_CELLS", 1)
    monkeypatch.setattr(sum_adjoints, "_UNLIKELY", unlikely)
    elements = {name: {"availability": 0.5} for name in NAMES}
    model = msrel.load({"elements": elements, "system": {"parallel": NAMES}, "demand": demand})
    found = msrel.importance(model, structural=False).importance["e7"].birnbaum
    assert found == pytest.approx(math.comb(119, demand - 1) / 2**119, rel=1e-10, abs=0)
