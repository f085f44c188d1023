"""Fault-tolerant software: closed forms, and the enumerator on each way of solving it."""

import math
import random

import pytest

import msrel
from msrel.engine.blocks import software
from tests import oracle
from tests.random_models import checks, random_case


def distribution(elements, system, **more):
    model = msrel.load({"type": "time", "elements": elements, "system": system, **more})
    return dict(list(msrel.evaluate(model).distribution))


@pytest.mark.parametrize("most_listed", [0, 10])
@pytest.mark.parametrize("seed", range(20))
def test_random_models(seed, most_listed, monkeypatch):
    monkeypatch.setattr(software, "_MOST_LISTED", most_listed)
    case = random_case(seed, "software")
    assert checks.exact_faults(case) + checks.bound_faults(case, prune=0.02, resolution=2) == []


@pytest.mark.parametrize("seed", range(12))
def test_versions_that_overtake_in_some_schedules(seed, monkeypatch):
    monkeypatch.setattr(software, "_MOST_LISTED", 0)
    rng = random.Random(seed)
    chances = [0.7, 0.5, 0.999999999999]
    versions = {
        f"v{n}": {"performance": rng.randint(0, 9), "reliability": rng.choice(chances)}
        for n in range(5)
    }
    elements = versions | {"cpu": {"availability": rng.choice(chances), "count": 3}}
    step = {"software": {"k": rng.randint(1, 5), "versions": list(versions), "hardware": ["cpu"]}}
    system = {"series": [step, "v0"]} if seed % 2 else step
    ccgs = {"bug": {"members": ["v1", "v3", "cpu.1"], "probability": 0.1}}
    exact = oracle.distribution(
        {"type": "time", "elements": elements, "system": system, "ccgs": ccgs}
    )
    expected = {float(time): float(p) for time, p in exact.items()}
    assert distribution(elements, system, ccgs=ccgs) == pytest.approx(expected, rel=1e-9, abs=0)


def test_many_versions_on_hardware_that_never_works():
    system = {"software": {"k": 1, "versions": ["v"], "hardware": ["cpu"]}}
    assert distribution({"v": {"count": 12}, "cpu": {"performance": 0}}, system) == {math.inf: 1}


def test_a_struck_version_still_takes_its_time():
    got = distribution(
        {"first": {"performance": 0.1}, "second": {"performance": 0.7}},
        {"software": {"k": 1, "versions": ["first", "second"], "concurrency": 1}},
        ccgs={"bug": {"members": ["first"], "probability": 0.25}},
    )
    assert got == {0.1: 0.75, 0.8: 0.25}


def test_a_long_recovery_block_is_geometric():
    got = distribution(
        {"v": {"performance": 2, "reliability": 0.5, "count": 200}},
        {"software": {"k": 1, "versions": ["v"], "concurrency": 1}},
    )
    expected = {2 * tries: 0.5**tries for tries in range(1, 201)} | {math.inf: 0.5**200}
    assert got == pytest.approx(expected, rel=1e-12, abs=0)


def test_steps_share_the_count_of_many_units():
    # Given n working units, a step of 12 sure versions takes ceil(12 / n) rounds.
    elements = {"cpu": {"availability": 0.1, "count": 60}, "a": {"count": 12}, "b": {"count": 12}}
    steps = [{"software": {"k": 12, "versions": [name], "hardware": ["cpu"]}} for name in "ab"]
    expected = {}
    for n in range(61):
        time = 2 * math.ceil(12 / n) if n else math.inf
        expected[time] = expected.get(time, 0) + math.comb(60, n) * 0.1**n * 0.9 ** (60 - n)
    assert distribution(elements, {"series": steps}) == pytest.approx(expected, rel=1e-11)
