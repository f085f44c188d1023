"""Every figure and the distribution of random models, against the exact enumerator."""

import pytest

from tests.random_models import checks, random_case
from tests.random_models.draft import BLOCK_MAKERS


def assert_agrees(case):
    faults = checks.exact_faults(case)
    assert not faults, "\n".join([*faults, checks.as_yaml(case.model)])


@pytest.mark.parametrize("seed", range(150))
def test_any_model(seed):
    assert_agrees(random_case(seed))


@pytest.mark.parametrize("seed", range(10))
@pytest.mark.parametrize("kind", sorted(BLOCK_MAKERS))
def test_each_kind_of_block(kind, seed):
    assert_agrees(random_case(seed, kind))
