"""Failure frequency against the whole Markov chain of small systems, state by state."""

import math
import random
from copy import deepcopy
from itertools import product

import pytest

import msrel
from msrel.engine.evaluation import evaluate_for
from tests import oracle
from tests.oracle.laws.markov import state_shares
from tests.oracle.numbers import number
from tests.random_models import random_case

PUMP = {"failure_rate": 0.1, "repair_rate": 2}


def two_states(rates, up, down):
    jumps = {"up": {"down": rates["failure_rate"]}, "down": {"up": rates["repair_rate"]}}
    return {"levels": {"up": up, "down": down}, "rates": jumps}


def by_whole_chain(model):
    """Each joint state is held in the oracle, and each jump out of it is followed."""
    failed = "inf" if model.get("type") == "time" else 0
    chains = {
        name: spec.get("markov") or two_states(spec, spec.get("performance", 1), failed)
        for name, spec in model["elements"].items()
        if "markov" in spec or "repair_rate" in spec
    }
    for name, group in model.get("ccgs", {}).items():
        chains[name] = two_states(group["probability"], True, False)
        for wall, spec in group.get("protections", {}).items():
            chains[wall] = two_states(spec["vulnerability"], True, False)
    shares = [state_shares(chain, None) for chain in chains.values()]
    met = {}
    for states in product(*shares):
        held = {name: chains[name]["levels"][s] for name, s in zip(chains, states, strict=True)}
        met[states] = oracle.evaluate(model, held)["availability"]
    total = 0
    for states, before in met.items():
        chance = math.prod(share[state] for share, state in zip(shares, states, strict=True))
        for place, chain in enumerate(chains.values()):
            for target, rate in chain["rates"].get(states[place], {}).items():
                after = met[(*states[:place], target, *states[place + 1 :])]
                total += chance * number(rate) * max(before - after, 0)
    return float(total)


def with_rates(seed, most_parts=4):
    """A random model of any blocks with rates for all its chances, or None if it does not suit."""
    model, rng = deepcopy(random_case(seed).model), random.Random(seed)
    specs = [*model["elements"].values(), *model.get("blocks", {}).values()]
    if any(word in str(model) for word in ("voting", "classifier", "software", "'count'")):
        return None

    def rates():
        return {"failure_rate": rng.choice([0.1, 1, 1e-9]), "repair_rate": rng.choice([2, 1e3])}

    model.pop("time", None)
    for spec in specs[: len(model["elements"])]:
        if "given" in spec:
            for case in spec["cases"]:
                case["states"] = {rng.choice(list(case["states"])): 1}
            continue
        if "states" in spec or "markov" in spec:
            levels = list(spec.get("states") or spec["markov"]["levels"].values())[:3]
            names = [f"s{index}" for index in range(len(levels))]
            jumps = {a: {b: rng.choice([0.1, 3]) for b in names if b != a} for a in names}
            law = {"markov": {"levels": dict(zip(names, levels, strict=True)), "rates": jumps}}
        else:
            law = {"performance": spec.get("performance", 1)} | rates()
        spec.clear()
        spec.update(law)
    model["ccgs"] = {name: g for name, g in model.get("ccgs", {}).items() if "probability" in g}
    for group in model["ccgs"].values():
        group["probability"] = rates()
        for protection in group.get("protections", {}).values():
            protection["vulnerability"] = rates()
    return model if len(model["elements"]) + 2 * len(model["ccgs"]) <= most_parts else None


def frequency(model):
    return evaluate_for(msrel.load(model), ["failure_frequency"]).failure_frequency


def agrees(model):
    try:
        expected = by_whole_chain(model)
    except oracle.UndefinedError:
        return True
    return frequency(model) == pytest.approx(expected, rel=1e-8, abs=0)


def test_random_models():
    models = {seed: model for seed in range(60) if (model := with_rates(seed))}
    assert len(models) > 10
    assert [seed for seed, model in models.items() if not agrees(model)] == []


def test_a_repair_can_be_a_failure():
    model = {"elements": {"a": PUMP, "b": PUMP}, "system": {"formula": "a != b"}}
    # Every jump changes the result, so half of them are failures.
    assert frequency(model) == pytest.approx(2 * 0.1 * 2 / 2.1)


def test_a_fast_element_that_hardly_matters_takes_no_digits():
    elements = {
        "slow": {"failure_rate": 1e-12, "repair_rate": 1e-11, "performance": 2},
        "fast": {"failure_rate": 700, "repair_rate": 1e3, "performance": 0.5},
    }
    model = {"elements": elements, "system": {"parallel": ["slow", "fast"]}, "demand": 1}
    assert frequency(model) == pytest.approx(1e-12 / 1.1, rel=1e-12, abs=0)


def test_subsets_with_rates():
    ccgs = {"pairs": {"subsets": [0, PUMP]}}
    model = {"elements": {"a": {"count": 3}}, "system": {"series": ["a"]}, "ccgs": ccgs}
    result = msrel.evaluate(msrel.load(model))
    assert result.mean_up_time == pytest.approx(1 / 0.3)
    assert result.mean_down_time == pytest.approx((1.05**3 - 1) / 0.3)


def test_one_case_with_rates_runs_on_by_itself():
    cases = [{"below": 1, "performance": 0}, PUMP]
    model = {"elements": {"a": PUMP, "b": {"given": "a", "cases": cases}}, "system": "b"}
    assert frequency(model) == pytest.approx(0.2 / 1.05**2)


@pytest.mark.parametrize(
    ("other", "more", "words"),
    [
        ({"availability": 0.9}, {}, "`b` has no rates"),
        (PUMP, {"time": 3}, "steady state"),
        (PUMP, {"ccgs": {"g": {"beta": 0.1}}}, "`g` has no rates"),
        (PUMP, {"ccgs": {"g": {"probability": 0.1}}}, "`g` has no rates"),
        ({"given": "a", "cases": [{"below": 1, **PUMP}, PUMP]}, {}, "several cases"),
    ],
)
def test_absent_where_undefined_and_an_error_if_required(other, more, words):
    model = {"elements": {"a": PUMP, "b": other}, "system": {"parallel": ["a", "b"]}, **more}
    assert "failure_frequency" not in msrel.evaluate(msrel.load(model)).to_dict()
    with pytest.raises(msrel.ModelError, match=words):
        msrel.evaluate(msrel.load(model | {"require": {"mean_up_time": {"at_least": 1}}}))


def test_a_search_gets_it_only_by_name():
    model = {"elements": {"a": PUMP}, "system": "a"}
    assert evaluate_for(msrel.load(model)).failure_frequency is None
    model["require"] = {"mean_down_time": {"at_most": 0.5}}
    assert evaluate_for(msrel.load(model)).passed
