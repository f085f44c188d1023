from hypothesis import given
from hypothesis import strategies as st

from msrel.formatters import numbers

finite = st.floats(-1e300, 1e300, allow_subnormal=False)


@given(finite)
def test_a_number_keeps_six_digits(value):
    assert abs(float(numbers.number(value)) - value) <= 5.0001e-6 * abs(value)


@given(st.floats(1e-300, 0.5))
def test_the_gap_below_one_can_be_read_to_three_digits(gap):
    text = numbers.probability(1 - gap, gap)
    shown = float(text[4:]) if text.startswith("1 - ") else 1 - float(text)
    assert abs(shown - gap) <= 0.00501 * gap


@given(finite, finite)
def test_printed_bounds_still_hold(one, other):
    low, high = sorted((one, other))
    shown_low, shown_high = map(float, numbers.interval(low, high).split(" to "))
    assert shown_low <= low + 1e-14 * abs(low)
    assert shown_high >= high - 1e-14 * abs(high)


@given(st.lists(finite, unique=True, max_size=5))
def test_different_levels_look_different(values):
    assert len(set(numbers.levels(values))) == len(values)


def test_a_figure_just_past_its_limit_does_not_look_equal_to_it():
    assert numbers.beside(3.00000012, 3) == "3.0000001"
