"""Every figure and the distribution of random models, against the exact enumerator."""

import math

import pytest

import msrel
from tests import oracle
from tests.random_models import Case, checks, random_case
from tests.random_models.draft import BLOCK_MAKERS


def assert_agrees(case):
    faults = checks.exact_faults(case)
    assert not faults, "\n".join([*faults, checks.as_yaml(case.model)])


@pytest.mark.parametrize("seed", range(100))
def test_any_model(seed):
    assert_agrees(random_case(seed))


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize("kind", sorted(BLOCK_MAKERS))
def test_each_kind_of_block(kind, seed):
    assert_agrees(random_case(seed, kind))


@pytest.mark.parametrize("second", [{"series": ["a", "b"]}, {"formula": "a * b"}], ids=str)
def test_infinite_levels_add_up_off_the_lattice(second):
    a, b = {1: 0.1, 3: 0.2, math.inf: 0.7}, {2: 0.5, math.inf: 0.5}
    model = {
        "type": "task-competing",
        "elements": {"a": {"states": a}, "b": {"states": b}},
        "system": {"sum": ["b", second]},
    }
    assert_agrees(Case(model, oracle.evaluate(model), on_lattice=False))


@pytest.mark.parametrize(("function", "root_of_two"), [("floor", 1), ("ceil", 2)])
def test_an_inexact_level_is_rounded_beside_a_huge_one(function, root_of_two):
    elements = {"a": {"states": {2: 0.5, 10**40: 0.5}}}
    model = msrel.load({"elements": elements, "system": {"formula": f"{function}(a ** 0.5)"}})
    assert msrel.evaluate(model).distribution.levels.tolist() == [root_of_two, 1e20]
