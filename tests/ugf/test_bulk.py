"""Bulk operators against sums and extremes taken pair by pair in a dictionary."""

import math
import random
from collections import defaultdict
from operator import add

import numpy as np
import pytest

from msrel.ugf.bank import WIDE_BATCH, Bank
from msrel.ugf.budget import Budget
from msrel.ugf.operators import MAXIMUM, MINIMUM, SUM, Sum
from msrel.ugf.sum_adjoints import back_through_sums
from msrel.ugf.terms import Primitive


def mixed_laws(seed, count=40):
    """Constants, repeated strides, levels in any order, and some with no common stride."""
    draw, laws = random.Random(seed), []
    for _ in range(count):
        stride = draw.choice([1, 2, 7, 7, 7, 20, 70])
        levels = draw.choice([[0, 1], [0, 1], [1, 0], [2], [0, 2, 1], [1, 3], [0, 1, 1]])
        levels = [0, 3, 40] if draw.random() < 0.1 else [stride * each for each in levels]
        odds = [10 ** draw.uniform(-4, 0) for _ in levels]
        laws.append(Primitive(levels, [each / sum(odds) for each in odds]))
    return laws


def pair_by_pair(laws, function):
    total = None
    for law in laws:
        joined = defaultdict(float)
        for level, chance in zip(law.levels, law.probabilities, strict=True):
            for before, so_far in (total or {None: 1.0}).items():
                joined[level if before is None else function(before, level)] += chance * so_far
        total = joined
    return total


def in_bulk(operator, laws):
    [[terms]] = operator.of_runs(Bank.of(laws), [0, len(laws)], Budget())
    pairs = zip(terms.levels.numbers(), terms.probabilities.T, strict=True)
    return {level: chances for level, chances in pairs if chances.any()}


def close(expected):
    return pytest.approx(expected, rel=1e-11, abs=0)


@pytest.mark.parametrize("seed", range(6))
def test_a_long_sum_keeps_the_digits_of_every_term(seed):
    laws = mixed_laws(seed, 60)
    found = {level: chances[0] for level, chances in in_bulk(SUM, laws).items()}
    assert found == close(dict(pair_by_pair(laws, add)))


@pytest.mark.parametrize("share", [0.7, 0.85, 1.0])
def test_a_long_sum_with_limits_keeps_both_sides_of_them(share):
    laws = mixed_laws(7, 120)
    whole = pair_by_pair(laws, add)
    limit = int(share * max(whole))
    found = in_bulk(Sum(ceiling=limit, shortfall=max(whole) - limit), laws)
    assert found.pop(limit)[0] == close(math.fsum(p for x, p in whole.items() if x >= limit))
    assert sum(found.values())[0] == close(math.fsum(p for x, p in whole.items() if x < limit))


def test_a_long_sum_drops_only_what_is_negligible():
    """The binomial law, whose tail passes 1e-300."""
    found = in_bulk(SUM, [Primitive([0, 3], [0.01, 0.99]) for _ in range(700)])
    for down in (0, 7, 100, 240):
        exact = math.comb(700, down) * 99 ** (700 - down) / 100**700
        assert found[3 * (700 - down)][0] == close(exact)
    assert 0 not in found


@pytest.mark.parametrize(("operator", "function"), [(SUM, add), (MINIMUM, min), (MAXIMUM, max)])
def test_each_row_of_a_wide_batch_is_as_if_alone(operator, function):
    draw = np.random.default_rng(1)
    laws = [
        Primitive(law.levels, draw.dirichlet([1] * len(law.levels), WIDE_BATCH).T)
        for law in mixed_laws(3, 12)
    ]
    fixed = Primitive([5, 0, 9], [0.2, 0.3, 0.5])
    found = in_bulk(operator, [*laws, fixed])
    for row in (0, WIDE_BATCH - 1):
        alone = [Primitive(law.levels, law.probabilities[:, row]) for law in laws]
        expected = dict(pair_by_pair([*alone, fixed], function))
        assert {level: chances[row] for level, chances in found.items()} == close(expected)


def worth_of_places(laws, limit):
    """The chance of a total under the limit given each level, and the same up to a constant."""
    lattices = SUM.lattices(Bank.of(laws), [0, len(laws)], Budget(keep_impossible=True))
    levels, _ = total = lattices.total(0)
    seeds = np.array([levels.ticks < limit] * 2, dtype=float)
    found = back_through_sums(lattices, {0: (total, seeds)}, 1)
    return np.split(found, lattices.bank.starts[1:-1], axis=1)


@pytest.mark.parametrize("seed", range(2))
def test_the_worth_of_each_level_in_a_long_sum(seed):
    laws = mixed_laws(seed)
    limit = sum(np.dot(law.levels, law.probabilities) for law in laws) - 30
    for law, (given, moved) in zip(laws, worth_of_places(laws, limit), strict=True):
        others = pair_by_pair([each for each in laws if each is not law], add)
        expected = [sum(p for x, p in others.items() if x + own < limit) for own in law.levels]
        assert given == close(expected)
        assert moved - moved[0] == pytest.approx(np.subtract(expected, expected[0]), abs=1e-14)


def test_what_cannot_change_a_long_sum_is_worth_exactly_nothing():
    draw = random.Random(1)
    weights = [1, 1, 2, 3] + [10 * draw.randint(1, 9) for _ in range(80)]
    chances = [draw.uniform(0.1, 0.4) for _ in weights]
    laws = [Primitive([0, w], [p, 1 - p]) for w, p in zip(weights, chances, strict=True)]
    worths = worth_of_places(laws, 3000)
    assert [moved[0] == moved[1] for _, moved in worths] == [True] * 4 + [False] * 80


@pytest.mark.parametrize(("down", "limit"), [(0.01, 54_000), (0.01, 33_000), (0.99, 20_000)])
def test_the_worth_of_levels_in_a_sum_whose_tails_are_negligible(down, limit):
    """Against the sum of the others, by shifted adds. One level cannot happen."""
    weights = random.Random(2).choices(range(20, 200), k=500)
    laws = [Primitive([0, weight], [down, 1 - down]) for weight in weights]
    laws[0] = Primitive([0, 30], [0.0, 1.0])
    lattices = SUM.lattices(Bank.of(laws), [0, len(laws)], Budget(keep_impossible=True))
    levels, _ = total = lattices.total(0)
    beyond = 1 if down < 0.5 else -1
    seed = np.maximum(beyond * (limit - levels.ticks), 0)
    found = back_through_sums(lattices, {0: (total, seed[None])}, 1)[0]
    others = np.ones(1)
    for weight in weights[1:]:
        others = np.pad(others * down, (0, weight)) + np.pad(others * (1 - down), (weight, 0))
        others[others < 1e-305] = 0.0
    expected = [(others * seed[own : own + others.size]).sum() for own in (0, 30)]
    assert min(expected) > 1e-280
    assert found[:2] == pytest.approx(expected, rel=1e-11, abs=0)


def test_many_short_sums_side_by_side():
    sums = [mixed_laws(seed, 4 if seed % 5 else 3) for seed in range(60)]
    bank, bounds = (
        Bank.of([law for laws in sums for law in laws]),
        np.cumsum([0, *map(len, sums)]).tolist(),
    )
    for laws, [(levels, [chances])] in zip(sums, SUM.of_runs(bank, bounds, Budget()), strict=True):
        found = {x: p for x, p in zip(levels.numbers(), chances, strict=True) if p}
        assert found == close(dict(pair_by_pair(laws, add)))
