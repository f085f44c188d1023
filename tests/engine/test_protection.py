"""Groups and protections beside blocks, against the exact enumerator."""

import copy
import random

import pytest

import msrel
from msrel.optimizer.evaluator import Evaluator
from tests import oracle
from tests.oracle.names import Names
from tests.oracle.registry import BLOCKS, key_in
from tests.random_models import Case, checks, random_case

LISTS = ("series", "parallel", "sum", "min", "max")


def enclosed(seed):
    """A random model, with groups and protections beside a few of its blocks."""
    rng, case = random.Random(seed), random_case(seed)
    model = copy.deepcopy(case.model)
    model.setdefault("ccgs", {})["attack"] = {"probability": rng.choice([1, 0.5]), "cost": 7}
    written = Names(model).written_blocks(model["system"])
    blocks = [block for block, _ in written if len(block.keys() - {"count", "type"}) == 1]
    blocks = [block for block in blocks if key_in(BLOCKS, block)]
    for block in rng.choices(blocks, k=3) if blocks else ():
        chance, cost = rng.choice([0.1, 0.25]), rng.randint(1, 9)
        if any(kind in block for kind in LISTS) and rng.random() < 0.5:
            chance, cost = ({n: value / n for n in range(1, 21)} for value in (chance, cost))
        if rng.random() < 0.5:
            block["ccg"] = {"probability": chance, "cost": cost}
        else:
            protection = {"against": "attack", "vulnerability": chance, "cost": cost}
            block["protection"] = [*block.get("protection", []), protection]
    return case._replace(model=model)


@pytest.mark.parametrize("seed", range(40))
def test_any_block_can_be_enclosed(seed):
    case = enclosed(seed)
    if not case.model.get("elements"):
        pytest.skip("nothing to strike")
    try:
        exact = oracle.evaluate(case.model, most_worlds=4000)
    except (oracle.TooLargeError, oracle.UndefinedError):
        pytest.skip("beyond the enumerator")
    faults = checks.exact_faults(Case(case.model, exact, case.on_lattice))
    assert not faults, "\n".join([*faults, checks.as_yaml(case.model)])
    assert msrel.evaluate(msrel.load(case.model)).cost == pytest.approx(float(exact["cost"]))


def test_copies_of_copies_have_groups_of_their_own():
    shield = {"against": "fire", "vulnerability": 0.5, "cost": 1}
    model = {
        "elements": {"pump": {"availability": 0.9}},
        "blocks": {
            "skid": {"count": 2, "series": [{"max": ["pump"], "protection": shield}]},
            "hall": {"count": 2, "parallel": ["skid"], "ccg": {"probability": 0.1, "cost": {2: 5}}},
        },
        "system": {"parallel": ["hall"]},
        "ccgs": {"fire": {"probability": 0.2}},
        "demand": 2,
    }
    assert not checks.exact_faults(Case(model, oracle.evaluate(model)))
    assert msrel.evaluate(msrel.load(model)).cost == 4 * 1 + 2 * 5


def random_tree(rng, names):
    if len(names) == 1:
        return names[0]
    cut = rng.randrange(1, len(names))
    inputs = [random_tree(rng, names[:cut]), random_tree(rng, names[cut:])]
    block = {rng.choice(["series", "parallel"]): inputs}
    if rng.random() < 0.3:
        block["ccg"] = rng.choice([{"probability": 0.1}, {"beta": 0.1}, {"subsets": [0.1, 0.1]}])
    if rng.random() < 0.3:
        block["protection"] = {"against": rng.choice("fg"), "vulnerability": 0.1}
    return block


def test_a_search_never_takes_one_exposed_block_for_another():
    """Equal elements and odds, so that blocks differ only in what strikes them together."""
    rng, evaluator, names = random.Random(0), Evaluator({"availability"}), list("abcde")
    compared = 0
    for _ in range(300):
        groups = {
            name: {"members": rng.sample(names, rng.randint(1, 5)), "probability": chance}
            for name, chance in zip("fg", rng.choices([1, 0.1], k=2), strict=True)
        }
        for name, group in groups.items():
            cover = {"members": rng.choices(group["members"]), "vulnerability": 0.1}
            group["protections"] = {f"{name}1": {"vulnerability": 0.1}, f"{name}2": cover}
        elements = {name: {"availability": 0.9} for name in names}
        try:
            model = msrel.load(
                {"elements": elements, "system": random_tree(rng, names), "ccgs": groups}
            )
        except msrel.ModelError:
            continue
        compared += 1
        expected = msrel.evaluate(model).availability
        assert evaluator.result(model).availability == pytest.approx(expected, rel=1e-12)
    assert compared > 150
