"""Models too large to enumerate, against closed forms."""

import math
import random
from fractions import Fraction

import pytest

import msrel


def evaluate(model, **options):
    return msrel.evaluate(msrel.load(model), **options)


def close(value):
    return pytest.approx(float(value), rel=1e-9, abs=0)


def binomial_below(count, chance, limit):
    return sum(math.comb(count, k) * chance**k * (1 - chance) ** (count - k) for k in range(limit))


@pytest.mark.parametrize("copies", [100, 1000])
def test_the_deep_tail_of_many_copies_is_the_binomial(copies):
    demand = copies * 6 // 10
    pump = {"availability": 0.9, "count": copies}
    result = evaluate({"elements": {"p": pump}, "system": {"sum": ["p"]}, "demand": demand})
    assert result.unavailability == close(binomial_below(copies, Fraction(9, 10), demand))


def test_a_deep_chain_of_named_blocks_is_a_product():
    depth = 3000
    blocks = {
        f"b{i}": {"series" if i % 2 else "min": [f"b{i + 1}" if i < depth else "end", f"e.{i}"]}
        for i in range(1, depth + 1)
    }
    elements = {"e": {"availability": 0.999, "count": depth}, "end": {}}
    result = evaluate({"elements": elements, "blocks": blocks, "system": "b1"})
    assert result.availability == close(0.999**depth)


def test_a_long_chain_of_dependent_elements_is_a_markov_chain():
    cases = [{"at_most": 0, "availability": 0.5}, {"availability": 0.99}]
    elements = {"e0": {"availability": 0.9}}
    elements |= {f"e{i}": {"given": f"e{i - 1}", "cases": cases} for i in range(1, 300)}
    result = evaluate({"elements": elements, "system": {"series": list(elements)}})
    assert result.availability == close(0.9 * 0.99**299)


def test_a_chain_of_overlapping_groups_in_any_order():
    names = [f"e.{i}" for i in range(1, 201)]
    groups = {f"g{i}": {"members": names[i : i + 2], "probability": 0.001} for i in range(199)}
    random.Random(1).shuffle(names)
    elements = {"e": {"availability": 0.99, "count": 200}}
    result = evaluate({"elements": elements, "system": {"series": names}, "ccgs": groups})
    assert result.availability == close(0.99**200 * 0.999**199)


def test_protections_nested_forty_deep():
    names = [f"e.{i}" for i in range(1, 41)]
    walls = {f"w{i}": {"members": names[i:], "vulnerability": 0.9} for i in range(40)}
    model = {
        "elements": {"e": {"count": 40}},
        "system": {"parallel": ["e"]},
        "ccgs": {"fire": {"probability": 0.1, "protections": walls}},
    }
    assert evaluate(model).unavailability == close(0.1 * 0.9**40)


@pytest.mark.parametrize("law", [{"probability": 0.01}, {"subsets": [0, 0, 0.01]}])
@pytest.mark.parametrize("top", [{"parallel": ["t"]}, {"formula": "`t.1` + max(`t.2`, `t.3`)"}])
def test_trains_with_a_group_across_each_component(law, top):
    length = 40
    model = {
        "elements": {f"e{i}": {"availability": 0.99} for i in range(length)},
        "blocks": {"t": {"series": [f"e{i}" for i in range(length)], "count": 3}},
        "system": top,
        "ccgs": {
            f"g{i}": {"members": [f"t.{train}.e{i}" for train in (1, 2, 3)], **law}
            for i in range(length)
        },
    }
    assert evaluate(model).availability == close(0.99**length * (1 - (1 - 0.99**length) ** 3))


def test_a_symmetric_group_of_sixty_keeps_tiny_digits():
    """All in series fail with any event; all in parallel only by the last, to 1e-9."""
    subsets = [1e-8, 1e-12, *[0] * 57, 1e-40]
    model = {"elements": {"e": {"count": 60}}, "ccgs": {"g": {"subsets": subsets}}}
    in_series = evaluate(model | {"system": {"series": ["e"]}})
    any_event = -math.expm1(60 * math.log1p(-1e-8) + 1770 * math.log1p(-1e-12))
    assert in_series.unavailability == close(any_event)
    assert evaluate(model | {"system": {"parallel": ["e"]}}).unavailability == close(1e-40)


def test_a_hundred_units_on_a_short_supply():
    units = [{"unit": "u", "needs": {"power": 5}}]
    model = {
        "elements": {
            "u": {"performance": 10, "availability": 0.9, "count": 100},
            "grid": {"states": {424: 0.25, 425: 0.75}},
        },
        "system": {"resource_limited": {"supplies": {"power": "grid"}, "units": units}},
        "demand": 850,
    }
    enough = 1 - binomial_below(100, Fraction(9, 10), 85)
    assert evaluate(model).availability == close(enough * Fraction(3, 4))
