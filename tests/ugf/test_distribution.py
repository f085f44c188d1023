import math
import random
from collections import Counter
from fractions import Fraction

import pytest

from msrel import Distribution


def test_decimal_levels_add_as_typed():
    total = Distribution({0.1: 0.5, 0.7: 0.5}) + Distribution({0.7: 0.5, 0.1: 0.5})
    assert list(total) == [(0.2, 0.25), (0.8, 0.5), (1.4, 0.25)]


def test_levels_past_the_whole_floats_stay_apart():
    total = Distribution({10**20: 1}) + Distribution({0: 0.25, 1: 0.75})
    assert list(total.compose(Distribution({10**20: 1}), lambda a, b: a - b)) == [
        (0, 0.25),
        (1, 0.75),
    ]


@pytest.mark.parametrize("function", [min, max, lambda a, b: a + b, lambda a, b: a * b - a])
@pytest.mark.parametrize("seed", range(5))
def test_composition_matches_listing_the_pairs(function, seed):
    draw = random.Random(seed)
    left, right = (
        {Fraction(level, 10): Fraction(1, 8) for level in draw.sample(range(-20, 60), 8)}
        for _ in range(2)
    )
    expected = Counter()
    for a, p in left.items():
        for b, q in right.items():
            expected[float(function(a, b))] += float(p * q)
    assert list(Distribution(left).compose(Distribution(right), function)) == sorted(
        expected.items()
    )


def test_impossible_levels_are_left_out_and_the_rest_is_read_only():
    distribution = Distribution({math.inf: 0, 4: 0.5, 2: 0.5})
    assert (len(distribution), distribution.mean()) == (2, 3)
    with pytest.raises(ValueError, match="read-only"):
        distribution.probabilities[0] = 1


@pytest.mark.parametrize("terms", [{}, {1: 0.5}, {1: -1, 2: 2}, {"a": 1}, {math.nan: 1}])
def test_what_is_no_distribution_is_refused(terms):
    with pytest.raises(ValueError, match="must be"):
        Distribution(terms)
