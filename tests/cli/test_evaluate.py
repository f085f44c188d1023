"""`msrel evaluate`. Expected figures follow by hand from the `pumps` model, unless said."""

import csv
import io
import math
import pickle
from functools import partial

import pytest

from msrel.cli import batch
from msrel.cli.evaluate import evaluate_model

MANY_LEVELS = "\n".join(
    [
        "elements:",
        *(f"  u{i}: {{performance: {2**i}, availability: 0.9}}" for i in range(8)),
        f"system: {{parallel: [{', '.join(f'u{i}' for i in range(8))}]}}",
        f"demand: {list(range(1, 201))}",
    ]
)


def test_table_has_figures_units_and_levels(cli, pumps):
    done = cli("evaluate", pumps("name: Pumps", "unit: m3/h", "demand: {50: 0.5, 100: 0.5}"))
    assert (done.code, done.err, done.lines[:2]) == (0, "", ["Pumps", "model.yaml"])
    assert {
        "Availability 0.9",
        "Mean performance 90 m3/h",
        "Deficiency 5.25 m3/h",
        "100 0.5 0.81 0.19 10",
        "50 0.18 0.19",
    } <= set(done.lines)


def test_a_failed_requirement_is_shown_but_is_no_error(cli, pumps):
    done = cli("evaluate", pumps("demand: 100", "require: {availability: {at_least: 0.9}}"))
    assert done.code == 0
    assert "FAIL availability at least 0.9 0.81 -0.09" in done.lines


@pytest.mark.parametrize(("count", "shown"), [(8, "0.99999999"), (30, "1 - 1e-30")])
def test_nearly_certain_never_reads_as_one(cli, write, count, shown):
    model = f"elements: {{a: {{availability: 0.9, count: {count}}}}}\nsystem: {{max: [a]}}"
    lines = cli("evaluate", write(model)).lines
    assert {f"Availability {shown}", f"Mean performance {shown}", f"1 {shown} 1"} <= set(lines)


def test_long_tables_are_summarised(cli, write):
    done = cli("evaluate", write(MANY_LEVELS))
    assert len(done.lines) < 50
    assert "of 200 levels; --format json" in done.out
    assert "of 256 levels; --distribution" in done.out
    assert {"0 1e-08 1e-08", "255 0.430467 1"} <= set(done.lines)  # 0.1 ** 8 and 0.9 ** 8


def test_distribution_gives_every_level(cli, write):
    lines = cli("evaluate", write(MANY_LEVELS), "--distribution").lines
    assert [line.split()[0] for line in lines[-256:]] == [str(level) for level in range(256)]


def test_running_total_starts_at_the_slow_end_in_a_time_model(cli, write):
    model = "type: time\nelements: {a: {states: {1: 0.7, 5: 0.2, .inf: 0.1}}}\nsystem: a\ndemand: 5"
    done = cli("evaluate", write(model))
    assert done.lines[-3:] == ["1 0.7 1", "5 0.2 0.3", "inf 0.1 0.1"]
    assert "performance at most the level" in done.out
    assert cli("evaluate", "model.yaml", "--format", "json").records[0]["mean_performance"] == "inf"


@pytest.mark.parametrize("option", [("--resolution", "16"), ("--prune", "0.001")])
def test_bounds_are_shown_and_hold_the_exact_figure(cli, write, option):
    [exact] = cli("evaluate", write(MANY_LEVELS), "--format", "json").records
    done = cli("evaluate", "model.yaml", *option)
    line = next(line for line in done.lines if line.startswith("Availability"))
    low, high = map(float, line.partition("[")[2].rstrip("]").split(" to "))
    assert low <= exact["availability"] <= high
    assert "Not exact" in done.out
    [row] = csv.DictReader(io.StringIO(cli("evaluate", "model.yaml", *option, "--format=csv").out))
    assert row["exact"] == "false"
    assert low <= float(row["bounds.availability.low"]) < float(row["bounds.availability.high"])


def test_set_and_demand_change_the_model(cli, pumps):
    changes = ("--set", "elements.pump.count=3", "--demand", "150")
    [result] = cli("evaluate", pumps("demand: 50"), *changes, "--format", "json").records
    assert result["availability"] == pytest.approx(0.9**3)


def test_time_on_standard_input(cli):
    model = "elements: {a: {failure_rate: 0.01}}\nsystem: a"
    [result] = cli("evaluate", "-", "--time", "100", "--format", "json", stdin=model).records
    assert (result["file"], result["availability"]) == ("<stdin>", pytest.approx(math.exp(-1)))


def test_a_bad_file_does_not_stop_the_batch(cli, pumps):
    done = cli("evaluate", "absent.yaml", pumps(), "--format", "json")
    bad, good = done.records
    assert (done.code, set(bad), good["file"]) == (2, {"file", "error"}, "model.yaml")
    assert done.err.startswith("absent.yaml")


def test_csv_has_one_header_for_unlike_files(cli, pumps):
    files = ("absent.yaml", pumps("name: '=1+1'"), pumps("period: 100", name="b.yaml"))
    bad, first, second = csv.DictReader(io.StringIO(cli("evaluate", *files, "--format=csv").out))
    assert bad["error"]
    assert (first["name"], first["lole"], first["error"]) == ("'=1+1", "", "")
    assert float(second["lole"]) == pytest.approx(1)


def test_csv_distribution_has_a_row_for_each_level(cli, pumps):
    out = cli("evaluate", pumps(), "--format", "csv", "--distribution").out
    levels = {
        float(row["performance"]): float(row["probability"])
        for row in csv.DictReader(io.StringIO(out))
    }
    assert levels == pytest.approx({0: 0.01, 50: 0.18, 100: 0.81})


@pytest.mark.parametrize("lines", [("require: {availability: {at_least: 0.5}}",), ("bad: 1",)])
def test_work_and_outcome_can_cross_to_another_process(pumps, lines):
    job = partial(batch.attempt, partial(evaluate_model, resolution=None, prune=None), ())
    done = pickle.loads(pickle.dumps(job))(batch.Source(pumps(*lines)))
    assert repr(pickle.loads(pickle.dumps(done))) == repr(done)
