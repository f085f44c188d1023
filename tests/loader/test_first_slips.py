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
