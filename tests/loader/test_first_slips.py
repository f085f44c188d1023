"""Slips that a first model tends to have."""

import pytest

from tests.loader.loading import mistake, model

LINE = """
elements:
  pump: {performance: 50, availability: 0.9}
  control: {availability: 0.99}
system: {series: [pump, control]}
demand: 50
"""


def test_a_forgotten_performance_in_series_is_pointed_out():
    [warning] = model(LINE).warnings
    assert str(warning).startswith("m.yaml:4:")
    assert "'control' has no 'performance', so it limits the system to 1" in str(warning)


@pytest.mark.parametrize(
    "override",
    [
        "elements.control.performance=.inf",
        "elements.control.performance=1",
        "elements.control={states: {0: 0.1, 60: 0.9}}",
        "demand=1",
        "demand=null",
        "demand={at_most: 50}",
        "system={parallel: [pump, control]}",
        "type=time",
    ],
)
def test_a_default_that_does_no_harm_is_not(override):
    assert model(LINE, override).warnings == ()


def test_a_path_that_starts_at_a_name_gets_its_section():
    assert mistake(LINE, "pump.count=4").endswith("write elements.pump.count")


def test_an_element_named_like_a_key_does_not_hide_the_key():
    assert model("elements: {time: {availability: 0.9}}\nsystem: time", "time=5").time == 5


def test_a_column_of_tags_is_not_taken_for_stages(cli, write):
    write("Tag,performance,availability\nP-1,50,0.9\n", "pumps.csv")
    file = write("tables: {pumps: {file: pumps.csv}}\nsystem: {parallel: [pumps]}\n")
    assert cli("evaluate", file, "--format", "json").records[0]["mean_performance"] == 45


@pytest.mark.parametrize(
    ("override", "kind"),
    [
        ("elements.pump.count={between: [1, 3]}", "between"),
        ("elements.pump.availability={one_of: {old: 0.9, new: 0.99}}", "one_of"),
        ("system.series={max: 2, from: [pump]}", "from"),
        ("system={topology: [pump, control]}", "topology"),
    ],
)
def test_a_decision_without_its_choose_is_pointed_out(override, kind):
    assert mistake(LINE, override).endswith(f"write {{choose: {{{kind}: ...}}}}")


def test_the_ends_of_a_link_are_not_taken_for_a_decision():
    assert mistake(LINE, "system.series={from: a, to: b}").endswith("not a mapping")


@pytest.mark.parametrize(
    ("start", "rate", "is_warned"), [(2025, "0.5%", True), (2025, "0", False), (20, "10%", False)]
)
def test_a_calendar_year_as_a_start_is_pointed_out_if_it_is_discounted(start, rate, is_warned):
    plan = f"stages={{first: {{start: {start}}}}}", f"interest_rate={rate}"
    warnings = model(LINE, "elements.control.performance=.inf", *plan).warnings
    assert ["calendar year" in str(each) for each in warnings] == [True] * is_warned
