"""Sliding windows, beyond the small models that are mixed at random with every other block."""

import math
import random

import pytest

import msrel
from msrel.engine.blocks import sliding_window
from msrel.engine.lowering import lower
from tests import oracle
from tests.random_models import Case, checks

COIN = {"states": {0: 0.5, 1: 0.5}}


def windows(elements, rule, **more):
    system = {"sliding_window": {"of": list(elements)} | rule}
    return {"elements": elements, "system": system} | more


def evaluated(*arguments, **more):
    return msrel.evaluate(msrel.load(windows(*arguments, **more)))


@pytest.mark.parametrize("rule", [{"size": 2}, {"limits": [{"size": 2, "at_least": 1}]}])
@pytest.mark.parametrize(("circular", "first_two"), [(False, (1, 2)), (True, (2, 1))])
def test_no_two_tails_in_a_row_are_counted_by_fibonacci_and_lucas(rule, circular, first_two):
    ways, following = first_two
    for _ in range(500):
        ways, following = following, ways + following
    result = evaluated({"coin": COIN | {"count": 500}}, rule | {"circular": circular})
    assert result.availability == pytest.approx(ways / 2**500, rel=1e-11, abs=0)


def test_a_wide_window_that_one_input_satisfies_has_few_states():
    # It fails on a run of 60: the run starts the line, or follows one of 40 working inputs.
    rule = {"limits": [{"size": 60, "at_least": 1}]}
    result = evaluated({"coin": COIN | {"count": 100}}, rule)
    assert result.unavailability == pytest.approx(21 / 2**60, rel=1e-12, abs=0)


@pytest.mark.parametrize("sense", ["at_least", "at_most"])
def test_inexact_sums_on_a_limit_keep_it(sense):
    blocks = {"root": {"formula": "two ** 0.5"}, "rest": {"formula": "3 - two ** 0.5"}}
    rule = {"limits": [{"size": 2, sense: 3}], "of": ["root", "rest", {"max": ["root"]}]}
    assert evaluated({"two": {"performance": 2}}, rule, blocks=blocks).availability == 1


@pytest.mark.parametrize("circular", [False, True])
@pytest.mark.parametrize(
    "levels", [[-2, 0, 0.1, 0.7, 3], [0, 1, math.inf], [0, 1e-15, 1, 1e15], [0, 1, 2, 3]]
)
def test_longer_lists_agree_with_the_enumerator(levels, circular):
    rng = random.Random(len(levels))
    for size in range(2, 6):
        pairs = [rng.sample(levels, 2) for _ in range(6)]
        elements = {f"e{i}": {"states": {a: 0.3, b: 0.7}} for i, (a, b) in enumerate(pairs)}
        limits = [{"size": size, "at_least": 1}, {"size": 7 - size, "at_most": 8}]
        for rule in ({"size": size}, {"limits": limits}, {"limits": limits[:1]}):
            model = windows(elements, rule | {"circular": circular})
            exact = oracle.figures(model, oracle.distribution(model))
            assert not checks.exact_faults(Case(model, exact))


@pytest.mark.parametrize(
    ("rule", "words"),
    [
        ({"size": 4}, "make the size at most 3"),
        ({"limits": [{"size": 4, "at_most": 1}]}, "longer than the list"),
        ({"size": 0}, "whole number"),
        ({}, "'size' or 'limits'"),
        ({"size": 2, "limits": [{"size": 2, "at_most": 1}]}, "cannot stand beside"),
        ({"limits": [{"size": 2}]}, "only a size"),
        ({"limits": [{"size": 2, "at_least": 2, "at_most": 1}]}, "exchange them"),
        ({"limits": []}, "empty"),
    ],
)
def test_mistakes(rule, words):
    with pytest.raises(msrel.ModelError, match=words):
        msrel.load(windows({"coin": COIN | {"count": 3}}, rule))


@pytest.mark.parametrize(
    "rule", [{"size": 4}, {"limits": [{"size": 4, "at_least": 9}, {"size": 2, "at_most": 11}]}]
)
def test_a_ring_unrolled_into_a_line_agrees_with_the_enumerator(rule, monkeypatch):
    monkeypatch.setattr(sliding_window, "_LONG_RING", 1)
    elements = {f"e{i}": {"states": {0: 0.1, 1 + i % 3: 0.3, 4 + i % 4: 0.6}} for i in range(6)}
    model = windows(elements, rule | {"circular": True})
    assert len(lower(msrel.load(model), None).shared) == 3
    assert not checks.exact_faults(Case(model, oracle.evaluate(model), on_lattice=True))
