"""Systems of switches, against the enumerator and closed forms."""

import csv

import pytest

import msrel
from tests.loader.loading import mistake, model
from tests.random_models.switches import switch_faults

# Closed: 0, 2, 4 with 0.01, 0.18, 0.81. Open: 0, 2, 4 with 0.64, 0.32, 0.04.
VALVES = """\
type: switch-flow
elements:
  v: {performance: 2, closes: 0.9, opens: 0.8, count: 2}
system: {parallel: [v]}
"""


@pytest.mark.parametrize("seed", range(60))
def test_agrees_with_the_enumerator(seed):
    assert switch_faults(seed) == []


def test_a_struck_valve_leaks_its_own_capacity():
    result = msrel.evaluate(
        model(
            """
            type: switch-flow
            elements: {a: {performance: 2}, b: {performance: 5}}
            system: {parallel: [a, b]}
            ccgs: {fire: {probability: 0.25}}
            """
        )
    )
    assert dict(result.modes["closed"].distribution) == {0: 0.25, 7: 0.75}
    assert dict(result.modes["open"].distribution) == {0: 0.75, 7: 0.25}


def test_a_long_line_keeps_the_digits_of_its_leak():
    result = msrel.evaluate(model(VALVES, "elements.v.count=200", "system={series: [v]}"))
    # Levitin's (6.26) and (6.27).
    assert result.modes["closed"].availability == pytest.approx(0.9**200, rel=1e-10, abs=0)
    assert result.modes["open"].unavailability == pytest.approx(0.2**200, rel=1e-10, abs=0)


def test_requirements_on_a_mode_and_on_the_whole():
    limits = "{Modes.Open.availability: {at_least: 0.7}, lole: {at_most: 18.5}}"
    result = msrel.evaluate(model(VALVES, "period=100", f"require={limits}"))
    assert [(v.measure, v.value, v.passed) for v in result.requirements] == [
        ("modes.open.availability", pytest.approx(0.64), False),
        ("lole", pytest.approx(100 * (0.01 + 0.36) / 2), True),
    ]


def test_one_mode_takes_a_demand_and_the_other_keeps_its_default():
    modes = msrel.evaluate(model(VALVES, "demand.open=2")).modes
    assert (modes["closed"].availability, modes["closed"].deficiency) == (pytest.approx(0.99), None)
    assert (modes["open"].availability, modes["open"].deficiency) == pytest.approx((0.96, 0.08))


def test_rows_of_a_table_are_switches(cli, write):
    write("name,close_time,open_time,closes,opens\na,1,4,0.9,0.8\nb,3,2,0.7,0.6\n", "s.csv")
    path = write("type: switch-time\ntables: {s: {file: s.csv}}\nsystem: {series: [s]}\n")
    [result] = cli("evaluate", path, "--demand", "{open: 3}", "--format", "json").records
    assert result["modes"]["closed"]["availability"] == pytest.approx(0.9 * 0.7)
    assert result["modes"]["open"]["availability"] == pytest.approx(0.6)


@pytest.mark.parametrize(
    ("rows", "columns", "words"),
    [("a,0.9,", "", "'opens' is blank"), ("a,0.9,0.8", ", columns: {closes: closes}", "not read")],
)
def test_a_table_cannot_hide_one_mode(cli, write, rows, columns, words):
    write(f"name,closes,opens\n{rows}\n", "s.csv")
    path = write(f"type: switch-flow\ntables: {{s: {{file: s.csv{columns}}}}}\nsystem: s\n")
    done = cli("evaluate", path)
    assert (done.code, words in done.err) == (2, True)


def test_every_format_shows_both_modes(cli, write):
    path = write(VALVES)
    assert "Availability 0.99 0.64" in cli("evaluate", path).lines
    assert "| Availability | 0.99 | 0.64 |" in cli("evaluate", path, "--format", "markdown").lines
    [row] = csv.DictReader(cli("evaluate", path, "--format", "csv").lines)
    assert float(row["modes.open.mean_performance"]) == pytest.approx(0.8)
    rows = csv.DictReader(cli("evaluate", path, "--format", "csv", "--distribution").lines)
    assert [row["mode"] for row in rows] == ["closed"] * 3 + ["open"] * 3


@pytest.mark.parametrize("command", ["structure", "formula", "bounds"])
def test_two_state_analyses_refuse(cli, write, command):
    done = cli(command, write(VALVES))
    assert (done.code, done.out, "msrel evaluate" in done.err) == (2, "", True)


@pytest.mark.parametrize(
    ("overrides", "words"),
    [
        (["elements.v.availability=0.9"], "has no 'availability'"),
        (["elements.v={states: {0: 0.5, 1: 0.5}}"], "has no 'states'"),
        (["elements.v.close_time=1"], "has no 'close_time'"),
        (["type=switch-time"], "has no 'performance'"),
        (["type=switch-time", "elements.v={close_time: 1}"], "go together"),
        (["type=flow"], "'type: switch-flow'"),
        (["type=swich-flow", "demand={open: 1}"], "did you mean 'switch-flow'"),
        (["system={sum: [v]}"], "no meaning for switches"),
        (["system.type=flow"], "do not mix"),
        (["type=flow", "elements.v={}", "system.type=switch-flow"], "do not mix"),
        (["demand=2"], "a demand for each mode"),
        (["demand={close: 2}"], "did you mean 'closed'"),
        (["type=flow", "elements.v={}", "demand={open: 2}"], "only switches have modes"),
        (["require={mean_performance: {at_least: 1}}"], "'modes.closed.mean_performance'"),
        (["require={modes.opn.lole: {at_most: 1}}"], "did you mean 'modes.open.lole'"),
        (["require={modes.open.availability: {at_least: 99}}"], "probability"),
        (["demand.closed=1", "require={modes.open.deficiency: {at_most: 1}}"], "'demand.open'"),
    ],
)
def test_mistakes(overrides, words):
    assert words in mistake(VALVES, *overrides)
