"""The counting rules at sizes that the enumerator cannot reach, against closed forms."""

from fractions import Fraction
from itertools import product
from math import comb

import numpy as np
import pytest

import msrel
from msrel.engine.lowering import lower
from msrel.engine.merging import distinct_rows
from msrel.engine.solver import solve
from msrel.ugf.budget import Budget


def copies(kind, count, law, **rule):
    return {"elements": {"e": law | {"count": count}}, "system": {kind: rule | {"of": ["e"]}}}


def evaluate(model, **options):
    return msrel.evaluate(msrel.load(model), **options)


def close(expected):
    return pytest.approx(float(expected), rel=1e-10, abs=0)


def no_two_in_a_row(count, q, circular):
    """By the number of ways to place j failures apart."""
    ways = [comb(count - j + 1, j) for j in range(count // 2 + 1)]
    if circular:
        ways = [count * comb(count - j, j) // (count - j) for j in range(count // 2 + 1)]
    return sum(n * q**j * (1 - q) ** (count - j) for j, n in enumerate(ways))


@pytest.mark.parametrize("circular", [False, True])
@pytest.mark.parametrize("q", ["0.1", "1e-9"])
@pytest.mark.parametrize(
    ("kind", "rule"), [("consecutive", {}), ("k_within_m", {"m": 2}), ("combined", {"f": 300})]
)
def test_long_runs(kind, rule, q, circular):
    result = evaluate(copies(kind, 300, {"unavailability": q}, k=2, circular=circular, **rule))
    expected = no_two_in_a_row(300, Fraction(q), circular)
    assert (result.availability, result.unavailability) == (close(expected), close(1 - expected))


def test_a_ring_of_wide_windows():
    """Failures 15 or more apart on a ring: n / (n - 14j) * C(n - 14j, j) ways to place j."""
    q = Fraction(1, 100)
    ways = [Fraction(200, 200 - 14 * j) * comb(200 - 14 * j, j) for j in range(14)]
    model = copies("k_within_m", 200, {"unavailability": 0.01}, k=2, m=15, circular=True)
    expected = sum(n * q**j * (1 - q) ** (200 - j) for j, n in enumerate(ways))
    assert evaluate(model).availability == close(expected)


@pytest.mark.parametrize("k", [1, 40, 130, 150, 260, 300])
def test_weighted_total_is_a_pair_of_binomials(k):
    model = copies("k_of_n", 120, {"availability": 0.5}, k=k, weights=[2, 3] * 60)
    pairs = product(range(61), repeat=2)
    ways = sum(comb(60, i) * comb(60, j) for i, j in pairs if 2 * i + 3 * j >= k)
    result = evaluate(model)
    assert result.availability == close(Fraction(ways, 2**120))
    assert result.unavailability == close(1 - Fraction(ways, 2**120))


def test_a_rare_middle_level_keeps_its_digits():
    """The median of three is 1 if two are 1, or all differ."""
    model = copies("k_of_n", 3, {"states": {0: 0.5, 1: 1e-14, 2: "rest"}}, k=2)
    model["system"] = {"formula": "median == 1"}
    model["blocks"] = {"median": {"k_of_n": {"k": 2, "of": ["e"]}}}
    assert evaluate(model).availability == close(6 * 0.25 * 1e-14)


def test_pruned_bounds_hold_with_many_levels():
    model = copies("k_within_m", 30, {"states": {0: 0.05, 1: 0.1, 2: 0.15, 3: 0.7}}, k=4, m=8)
    exact, bounds = evaluate(model), evaluate(model, prune=1e-5).bounds
    for name in ("availability", "mean_performance"):
        assert bounds[name][0] < getattr(exact, name) < bounds[name][1]


@pytest.mark.parametrize("circular", [False, True])
def test_a_batch_of_times(circular):
    model = copies("consecutive", 40, {"failure_rate": 0.1}, k=2, circular=circular) | {"time": 1}
    times = np.array([0.5, 1, 3])
    terms = solve(lower(msrel.load(model), times), Budget())
    expected = [close(no_two_in_a_row(40, q, circular)) for q in -np.expm1(-0.1 * times)]
    assert terms.probabilities[:, 1].tolist() == expected


def test_impossible_states_are_kept_on_request():
    graph = lower(msrel.load(copies("consecutive", 20, {"availability": 1}, k=3)), None)
    assert solve(graph, Budget(keep_impossible=True)).probabilities.tolist() == [[0, 1]]


def test_a_shared_input_stays_open_across_a_long_stretch():
    model = copies("consecutive", 99, {"unavailability": 0.1}, k=2)
    model["elements"]["first"] = {"availability": 0.7}
    model["system"]["consecutive"]["of"] = ["first", "e"]
    model["system"] = {"series": ["first", model["system"]]}
    q = Fraction(1, 10)
    expected = sum(comb(100 - j, j) * q**j * (1 - q) ** (99 - j) for j in range(51))
    assert evaluate(model).availability == close(0.7 * expected)


def test_weights_beyond_64_bits():
    rule = {"k": "1e30", "weights": ["1e30", 1, "999999999999999999999999999999"], "circular": True}
    result = evaluate(copies("consecutive", 3, {"availability": 0.9}, **rule))
    assert result.availability == close(0.9 * 0.99)


def test_a_window_too_wide_points_to_bounds(monkeypatch):
    monkeypatch.setattr("msrel.ugf.budget.MAX_PAIRS", 1000)
    with pytest.raises(msrel.LimitError, match="msrel bounds"):
        evaluate(copies("k_within_m", 100, {"availability": 0.5}, k=20, m=40))


@pytest.mark.parametrize(
    ("kind", "rule", "message"),
    [
        ("k_of_n", {"k": 4}, "could never work"),
        ("consecutive", {"k": 3.5}, "could never fail"),
        ("combined", {"k": 4, "f": 5}, "could never fail"),
        ("combined", {"k": 1, "f": 5, "when": "both"}, "f is 5"),
        ("k_within_m", {"k": 1, "m": 4}, "longer than the list"),
        ("k_within_m", {"k": 3, "m": 2}, "heaviest window"),
        ("k_within_m", {"k": 3, "m": 2, "mode": "G", "weights": [2, 1, 1]}, "starts at input 2"),
        ("k_of_n", {"k": 1, "weights": [1, 2]}, "one weight for each"),
        ("k_of_n", {"k": 1, "weights": [1, 0, 1]}, "above 0"),
        ("k_of_n", {"k": 1, "circular": True}, "not a key"),
        ("consecutive", {"k": 1, "circular": "maybe"}, "true or false"),
    ],
)
def test_mistakes(kind, rule, message):
    with pytest.raises(msrel.ModelError, match=message):
        msrel.load(copies(kind, 3, {"availability": 0.9}, **rule))


@pytest.mark.parametrize("width", [0, 1, 3, 70])
@pytest.mark.parametrize(
    "values",
    [
        np.array([-128, 0, 127], dtype=np.int8),
        np.array([-(2**63), 5, 2**63 - 1]),
        np.array([0, 2**40, 2**64 - 1], dtype=np.uint64),
        np.array([-0.0, 0.0, 0.5, np.inf]),
        np.array([True, False]),
    ],
)
def test_equal_states_merge(values, width):
    draw = np.random.default_rng(1)
    given = draw.choice(values, (200, width))[draw.integers(200, size=500)]
    rows, index = distinct_rows(given)
    assert (rows[index] == given).all()
    assert len(rows) == len(set(map(tuple, given.tolist())))
