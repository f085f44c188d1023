"""Votes and classifiers: closed forms, and the enumerator for what random models do not reach."""

import math
import random
from fractions import Fraction

import pytest

import msrel
from msrel.engine.blocks import voting
from tests import oracle
from tests.random_models import checks, random_case


def evaluated(model, **settings):
    return msrel.evaluate(msrel.load(model), **settings)


def vote(units, threshold=0.5, **more):
    return {"voting": {"threshold": threshold, "units": units, **more}}


def unit(weight=1, accept=0, reject=0, **more):
    return {"weight": weight, "false_accept": accept, "false_reject": reject, **more}


def test_a_tie_in_decimals_accepts():
    # 0.1 + 0.7 against 0.8, which floats would get wrong.
    units = [unit(0.1), unit(0.7), unit(0.8, reject=1)]
    assert evaluated({"system": vote(units, prior=1)}).availability == 1


@pytest.mark.parametrize("count", [2, 12])
@pytest.mark.parametrize("prior", [0, 1])
def test_silence_is_wrong_and_keeps_its_digits(count, prior):
    units = [unit(abstain=1e-6)] * count + [unit(0)]
    result = evaluated({"system": vote(units, prior=prior)})
    assert result.unavailability == pytest.approx(1e-6**count, rel=1e-12, abs=0)


def test_a_wrong_decision_is_at_the_failed_level_of_the_type():
    result = evaluated({"type": "time", "system": vote([unit(1, 0.25, 0.25)])})
    assert dict(list(result.distribution)) == {1: 0.75, math.inf: 0.25}


def test_majority_of_many_is_a_binomial_tail():
    count, wrong = 301, Fraction(3, 10)
    tail = sum(
        math.comb(count, j) * wrong**j * (1 - wrong) ** (count - j) for j in range(151, count + 1)
    )
    confusion = {"confusion": [[0.7, 0.3], [0.3, 0.7]]}
    for system in (
        vote([unit(1, 0.3, 0.3)] * count),
        {"classifier": {"rule": "plurality", "units": [confusion] * count}},
        {"classifier": {"rule": "threshold", "threshold": 0.5, "units": [confusion] * count}},
    ):
        unavailability = evaluated({"system": system}).unavailability
        assert unavailability == pytest.approx(float(tail), rel=1e-11, abs=0)


def _random_vote(rng, count, heaviest):
    lightest, abstain = rng.choice([0, 1, 1]), rng.choice([[0.3], [0.3], [0, 0.3]])

    def weight():
        return {side: rng.randint(lightest, heaviest) for side in ("accept", "reject")}

    units = [unit(weight(), 0.2, 0.35, abstain=rng.choice(abstain)) for _ in range(count - 1)]
    threshold = rng.choice([0, 1, 0.5, 0.6, "2/3", 0.553, 0.001, 0.999, rng.randint(1, 99) / 100])
    return vote([*units, unit(1, 0.1, 0.2, abstain=0.4)], threshold, prior=0.4)


@pytest.mark.parametrize("seed", range(50))
def test_sums_agree_with_the_enumerator(seed, monkeypatch):
    # Only many units are summed, so these few are padded with ones that have no weight.
    monkeypatch.setattr(voting, "_by_scan", None)
    monkeypatch.setattr(voting, "_MOST_REFINED", math.inf)
    system = _random_vote(random.Random(seed), 4, 4)
    expected = oracle.distribution({"system": system})
    system["voting"]["units"] += [unit(0, 0.5, 0.5)] * 8
    assert evaluated({"system": system}).availability == pytest.approx(expected[1], rel=1e-12)


@pytest.mark.parametrize("seed", range(8))
def test_sums_and_the_scan_agree_on_many_units(seed, monkeypatch):
    model = {"system": _random_vote(random.Random(seed), 24, 12)}
    summed = evaluated(model).unavailability
    monkeypatch.setattr(voting, "_FEWEST_SUMMED", math.inf)
    assert evaluated(model).unavailability == pytest.approx(summed, rel=1e-12)


def decision_time_fault(seed):
    model = random_case(seed, "voting").model
    spec, rng = model["system"]["voting"], random.Random(seed)
    spec = spec | {"units": [u | {"time": rng.choice([0, 1, 2.5, 7])} for u in spec["units"]]}
    times = oracle.distribution(model | {"system": {"decision_time": spec}})
    expected = float(sum(time * p for time, p in times.items()))
    details = evaluated(model | {"system": {"voting": spec}}).details
    got = details.get("mean_decision_time", details.get("system.mean_decision_time"))
    return None if math.isclose(got, expected, rel_tol=1e-9) else (got, expected)


@pytest.mark.parametrize("seed", range(20))
def test_decision_time_agrees_with_the_enumerator(seed):
    assert decision_time_fault(seed) is None


@pytest.mark.parametrize("kind", ["voting", "classifier"])
@pytest.mark.parametrize("seed", range(12))
def test_random_models(kind, seed):
    case = random_case(seed, kind)
    assert checks.exact_faults(case) + checks.bound_faults(case, prune=0.02) == []


def test_many_classes_with_even_errors():
    # Two right answers win; one wins only alone, and the units never abstain.
    confusion = [[0.81 if i == j else 0.01 for j in range(20)] for i in range(20)]
    system = {"classifier": {"rule": "plurality", "units": [{"confusion": confusion}] * 3}}
    expected = 0.81**3 + 3 * 0.81**2 * 0.19
    assert evaluated({"system": system}).availability == pytest.approx(expected, rel=1e-12)
