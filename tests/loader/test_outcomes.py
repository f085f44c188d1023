"""Models that are well formed, but would give a figure that nobody meant."""

import pytest

import msrel
from tests.loader.loading import mistake, model

RELAY = """
elements: {radio: %s}
system:
  relay_network:
    source: a
    sinks: [b]
    transmitters: [{at: a, element: radio, reach: {1: [b]}}]
"""
TIMED = "type: time\nelements: {a: {performance: 2, availability: 0.9}}\nsystem: %s\n"
WINDOW = "{sliding_window: {limits: [{size: 1, at_most: 5}], of: [a]}}"
VOTE = "{voting: {threshold: 0.5, units: [{false_accept: 0.1, false_reject: 0.1, weight: 1, needs: a}]}}"  # noqa: E501


def warnings(text, *overrides):
    return [str(each) for each in model(text, *overrides).warnings]


def test_a_reach_level_that_is_never_taken():
    [warning] = warnings(RELAY % "{performance: 50, availability: 0.9}")
    assert warning.startswith("m.yaml:7:52: what stands here is never at 1")
    assert warning.endswith("use a level that it takes: 50")


@pytest.mark.parametrize("law", ["{availability: 0.9}", "{states: {0: 0.1, 1: 0.5, 2: 0.4}}"])
def test_a_reach_level_that_is_taken(law):
    assert warnings(RELAY % law) == []


@pytest.mark.parametrize("law", ["{performance: 1.5}", "{states: {-1: 0.5, 1: 0.5}, count: 2}"])
def test_a_reach_on_a_line_is_checked_without_solving(law):
    text = f"elements: {{r: {law}}}\nsystem: {{relay_line: {{nodes: [[r]]}}}}"
    assert "how many nodes ahead" in mistake(text)


@pytest.mark.parametrize(
    ("system", "overrides"),
    [
        (WINDOW, []),
        (WINDOW, ["demand=1"]),
        (f"{{series: [a, {WINDOW}]}}", []),
        ("{formula: a < 5}", []),
        (VOTE, ["demand={at_least: 1}"]),
    ],
)
def test_a_yes_or_no_under_a_demand_that_both_meet(system, overrides):
    [warning] = warnings(TIMED % system, *overrides)
    assert "under `type: time`" in warning


@pytest.mark.parametrize(
    ("system", "overrides", "availability"),
    [(WINDOW, ["demand={at_least: 1}"], 0.9), (VOTE, [], 0.81), ("{formula: a + 5}", [], 0.9)],
)
def test_the_advice_on_a_yes_or_no_works(system, overrides, availability):
    loaded = model(TIMED % system, *overrides)
    assert loaded.warnings == ()
    assert msrel.evaluate(loaded).availability == pytest.approx(availability)


@pytest.mark.parametrize(
    "text",
    [
        "elements: {a: {states: {-9: 0.25, -2: 0.75}}}\nsystem: a",
        "elements: {a: {availability: 0.75}}\nsystem: {formula: 7 * a - 9}",
    ],
)
def test_a_negative_demand_where_levels_can_be_negative(text):
    assert msrel.evaluate(model(text, "demand=-5")).availability == 0.75


def test_a_negative_demand_elsewhere_is_a_slip():
    assert "drop the sign" in mistake("elements: {a: {}}\nsystem: a\ndemand: -5")


@pytest.mark.parametrize(
    ("law", "more", "measure", "reason"),
    [
        ("{availability: 0.9}", "", "failure_frequency", "`a` has no rates"),
        ("{mttf: 9, mttr: 1}", "time: 5", "mean_up_time", "steady state"),
        ("{mttf: 9, mttr: 1}", "time: 5", "mean_time_to_failure", "`a` can be repaired"),
        ("{availability: 0.9}", "", "mean_time_to_failure", "nothing in it changes"),
    ],
)
def test_a_requirement_on_an_absent_figure_is_found_without_solving(law, more, measure, reason):
    text = f"elements: {{a: {law}}}\nsystem: a\nrequire: {{{measure}: {{at_most: 1}}}}\n{more}"
    message = mistake(text)
    assert message.startswith(f"m.yaml:3:11: the model has no {measure!r}")
    assert reason in message


def test_an_added_element_gets_no_far_fetched_hint():
    text = "elements: {pipe: {}, pump: {}}\nsystem: {series: [pipe, pump]}"
    assert "did you mean" not in mistake(text, "elements.dumper.availability=0.9")
    assert "did you mean 'pump'" in mistake(text, "elements.pmup.availability=0.9")


def test_an_empty_file_name():
    with pytest.raises(msrel.ModelError, match=r"^'': the name of the file is empty"):
        msrel.load("")
