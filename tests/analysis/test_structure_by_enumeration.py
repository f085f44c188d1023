"""Sets, formulas and equivalent rules of seeded random models, against the exact enumerator."""

import math
import random
from itertools import combinations, product

import pytest

import msrel
from msrel.analysis.formula import formula
from msrel.analysis.logic.wiring import logic_of
from msrel.analysis.structure import structure
from tests import oracle
from tests.analysis.two_states import minimal, subsets, two_state_model, working_states
from tests.random_models.draft import BLOCK_MAKERS

MOST_EVENTS = 6
# Voters have chances of their own, so their blocks have no paths and cuts.
KINDS = [None, *sorted(BLOCK_MAKERS.keys() - {"classifier", "voting"})]
# Refusals that a random model may rightly meet; the commands' tests cover them.
REFUSALS = ("chances of its own", "states, and paths", "in some states this formula")


def accepted(seeds, kind, *, plain):
    for seed in seeds:
        try:
            typed = two_state_model(seed, kind, plain=plain)
            model = msrel.load(typed)
        except (oracle.UndefinedError, oracle.TooLargeError, msrel.ModelError):
            continue  # cutting states may leave a rule that cannot fail, or 0 / 0
        try:
            yield typed, model, [event.name for event in logic_of(model).events]
        except msrel.ModelError as error:
            if not any(words in str(error) for words in REFUSALS):
                raise


def holds(factors, up):
    return all((factor.lstrip("~") in up) != factor.startswith("~") for factor in factors)


def check_every_state(typed, model, names):
    working, everything = working_states(typed, names), frozenset(names)
    states = subsets(names)
    found = structure(model, 1000)
    cuts = minimal({everything - up for up in states if up not in working})
    for sets, expected in ((found.paths, minimal(working)), (found.cuts, cuts)):
        assert set(map(frozenset, sets.smallest)) == expected, typed
        assert sets.total == len(sets.smallest) == len(expected), typed
    relevant = {name for name in names if any(up ^ {name} not in working for up in working)}
    assert everything - set(found.irrelevant) == relevant, typed
    harmful = {name for name in names if any(up | {name} not in working for up in working)}
    assert set(found.harmful) == harmful, typed
    assert list(map(len, structure(model, 2).cuts.smallest)) == sorted(map(len, cuts))[:2], typed
    products = formula(model, 1000).products
    for up in states:
        assert sum(holds(each.factors, up) for each in products) == (up in working), typed


def check_sum(typed, model):
    found, exact = formula(model, 100_000), oracle.evaluate(typed)
    chance = {event.name: event.up for event in found.events}
    chance |= {f"~{event.name}": event.down for event in found.events}
    terms = [each.factors for each in found.products]
    close = {"rel": 1e-9, "abs": 1e-290}
    total = math.fsum(math.prod(map(chance.get, term)) for term in terms)
    assert total == pytest.approx(float(exact["availability"]), **close), typed
    assert found.availability == pytest.approx(total, **close), typed
    assert found.unavailability == pytest.approx(float(exact["unavailability"]), **close), typed
    for first, second in combinations(map(set, terms[:60]), 2):
        assert any(f"~{factor}" in first ^ second for factor in first ^ second), typed


@pytest.mark.parametrize("kind", KINDS)
def test_sets_are_the_minimal_ones_and_products_cover_each_working_state_once(kind):
    cases = [case for case in accepted(range(5), kind, plain=True) if len(case[2]) <= MOST_EVENTS]
    assert cases
    for case in cases:
        check_every_state(*case)


def test_formulas_with_dependence_and_every_group_sum_to_the_availability():
    cases = list(accepted(range(60), None, plain=False))
    assert len(cases) > 30
    for typed, model, _ in cases:
        check_sum(typed, model)


def rule_model(kind, rule):
    return {
        "elements": {name: {"availability": 0.5} for name in rule["of"]},
        "system": {kind: rule},
    }


def states_of_rule(kind, rule):
    return working_states(rule_model(kind, rule), rule["of"])


@pytest.mark.parametrize("seed", range(40))
def test_the_equivalent_rule_is_found_wherever_trying_every_limit_finds_one(seed):
    rng = random.Random(seed)
    kind = rng.choice(["k_of_n", "consecutive", "combined", "combined", "k_within_m"])
    size = rng.randint(3, 4)
    rule = {"of": list("abcd"[:size]), "mode": rng.choice("FG")}
    rule |= {} if kind == "k_of_n" else {"circular": rng.random() < 0.4}
    rule |= {"when": rng.choice(["either", "both"])} if kind == "combined" else {}
    rule |= {"m": rng.randint(2, size)} if kind == "k_within_m" else {}
    most, keys = rule.get("m", size), ["f", "k"] if kind == "combined" else ["k"]
    weighted = rule | {key: rng.randint(1, 2 * most) for key in keys}
    weighted["weights"] = rng.choices([2, 2, 3, 4], k=size)
    states = states_of_rule(kind, weighted)
    every = product(range(1, most + 1), repeat=len(keys))
    tried = [dict(zip(keys, limits, strict=True)) for limits in every]
    fitting = [limits for limits in tried if states_of_rule(kind, rule | limits) == states]
    found = structure(msrel.load(rule_model(kind, weighted)), 0).equivalent
    assert found in (fitting or [None])
    assert not fitting or found.get("f") == fitting[0].get("f")


@pytest.mark.parametrize("seed", range(20))
def test_a_weighted_total_has_one_product_for_each_minimal_path(seed):
    """Higashiyama's count of terms, whatever the order of the weights."""
    rng = random.Random(seed)
    weights = dict(zip("abcdefg", rng.choices(range(1, 12), k=7), strict=True))
    k = rng.randint(1, sum(weights.values()))
    rule = {"k": k, "weights": list(weights.values()), "of": list(weights)}
    paths = minimal({up for up in subsets(weights) if sum(map(weights.get, up)) >= k})
    products = formula(msrel.load(rule_model("k_of_n", rule)), 1000).products
    assert {frozenset(f for f in each.factors if f in weights) for each in products} == paths
    assert len(products) == len(paths)
