"""Markov elements against closed forms and the oracle's matrix exponential."""

import math

import numpy as np
import pytest

import msrel
from msrel.engine.markov import chain_law
from tests import oracle
from tests.loader.loading import mistake

STIFF = {
    "levels": {"a": 3, "b": 2, "c": 2, "d": 1, "e": 0},
    "rates": {
        "a": {"b": 1e-9},
        "b": {"a": 1e3, "c": 1e-9},
        "c": {"b": 1e3, "d": 1e-6},
        "d": {"a": 1e-9, "e": 1e-9},
        "e": {"d": 1e3},
    },
}


def alone(chain, **more):
    return {"elements": {"unit": {"markov": chain}}, "system": "unit", **more}


def shares(model):
    return dict(msrel.evaluate(msrel.load(model)).distribution)


def close(expected):
    return pytest.approx(expected, rel=1e-12, abs=0)


@pytest.mark.parametrize("time", [None, 0, 1e-12, 1e-3, 1, 1e6, 1e9, 1e15, 1e30])
def test_stiff_rates_keep_the_digits_of_every_state(time):
    model = alone(STIFF) if time is None else alone(STIFF, time=time)
    assert shares(model) == close({g: float(p) for g, p in oracle.distribution(model).items()})


@pytest.mark.parametrize("time", [1e-8, 2, 600])
def test_stages_of_wear_are_a_poisson_count(time):
    rates = {str(stage): {str(stage + 1): 1} for stage in range(25)}
    chain = {"levels": {str(stage): 25 - stage for stage in range(26)}, "rates": rates}
    found = shares(alone(chain, time=time))
    for k in range(25):
        assert found[25 - k] == close(math.exp(-time) * time**k / math.factorial(k))


def test_closed_classes_count_by_the_chance_of_ending_in_them():
    chain = {
        "levels": {"new": 9, "a": 4, "b": 3, "c": 2, "d": 1, "test": 9},
        "rates": {
            "new": {"a": 1, "test": 3},
            "test": {"new": 1, "c": 1},
            "a": {"b": 1},
            "b": {"a": 3},
            "c": {"d": 1},
            "d": {"c": 1},
        },
    }
    # The first class is reached with p = 1/4 + 3/8 p, which is 0.4.
    assert shares(alone(chain)) == close({4: 0.3, 3: 0.1, 2: 0.3, 1: 0.3})


def test_a_batch_of_times_is_each_time_alone():
    chain = msrel.load(alone(STIFF)).elements["unit"].law
    times = [0, 1e-3, 5e7, math.inf]
    for row, time in zip(chain_law(chain, np.array(times)).probabilities.T, times, strict=True):
        assert row.tolist() == close(chain_law(chain, time).probabilities)


@pytest.mark.parametrize(
    ("rest", "words"),
    [
        ("rates: {up: {down: 1}}", "nothing repairs the state 'down'"),
        ("rates: {up: {dwon: 1}}", "did you mean 'down'"),
        ("rates: {up: {up: 1}}", "no rate to itself"),
        ("rates: {up: {down: -1}}", "0 or more"),
        ("rates: {}, initial: new", "'new' is not a state"),
    ],
)
def test_mistakes(rest, words):
    element = "{markov: {levels: {up: 1, down: 0}, " + rest + "}}"
    assert words in mistake(f"elements: {{a: {element}}}\nsystem: a")
