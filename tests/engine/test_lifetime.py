"""The mean time to failure against closed forms."""

import math

import pytest

import msrel

UNIT = {"failure_rate": 0.01}
WEAR = {
    "levels": {"new": 2, "idle": 2, "worn": 1, "dead": 0},
    "rates": {"new": {"idle": 1e3, "worn": 1e-9}, "idle": {"new": 1e3}, "worn": {"dead": 1e-3}},
}


def lifetime(element, system=None, **more):
    model = {"elements": {"a": element}, "system": system or {"parallel": ["a"]}, "time": 1}
    return msrel.evaluate(msrel.load(model | more)).mean_time_to_failure


def close(expected):
    return pytest.approx(expected, rel=1e-9, abs=0)


@pytest.mark.parametrize("scale", [1e-9, 300, 1e40])
@pytest.mark.parametrize("shape", [0.1, 1, 3.5, 5000])
def test_weibull(scale, shape):
    found = lifetime({"weibull": {"scale": scale, "shape": shape}})
    assert found == close(scale * math.gamma(1 + 1 / shape))


@pytest.mark.parametrize("sigma", [1e-4, 0.5, 6])
def test_lognormal(sigma):
    assert lifetime({"lognormal": {"mu": 3, "sigma": sigma}}) == close(math.exp(3 + sigma**2 / 2))


def test_k_of_n_at_each_level_of_demand():
    def stages(k):
        return sum(100 / working for working in range(k, 31))

    found = lifetime(UNIT | {"count": 30}, demand={5: 0.25, 28: 0.75})
    assert found == close(0.25 * stages(5) + 0.75 * stages(28))


def test_a_stiff_chain():
    assert lifetime({"markov": WEAR}) == close(2e9 + 1e3)
    assert lifetime({"markov": WEAR}, demand=2) == close(2e9)


@pytest.mark.parametrize("type_name", ["flow", "time"])
def test_groups(type_name):
    def under(group):
        return lifetime(UNIT | {"count": 2}, type=type_name, ccgs={"g": group})

    assert under({"probability": 0.2}) == close(0.8 * 150)
    assert under({"probability": UNIT}) == close(2 / 0.02 - 1 / 0.03)
    assert under({"subsets": [UNIT, UNIT]}) == close(2 / 0.03 - 1 / 0.05)


def test_infinite_if_it_may_last_for_ever():
    assert lifetime(UNIT, demand={0: 0.1, 1: 0.9}) == math.inf


def test_absent_where_the_system_can_recover():
    assert lifetime(UNIT | {"mttr": 4}) is None
    assert lifetime(UNIT, demand={"at_most": 0}) is None
    assert lifetime(UNIT | {"count": 2}, {"formula": "a.1 == a.2"}) is None


def test_a_large_model_gives_it_only_when_required():
    element, system = UNIT | {"count": 1000}, {"series": ["a"]}
    assert lifetime(element, system) is None
    require = {"mean_time_to_failure": {"at_least": 0.1}}
    assert lifetime(element, system, require=require) == close(0.1)
