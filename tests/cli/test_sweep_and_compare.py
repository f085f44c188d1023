"""Expected values come from the binomial law of the two pumps."""

import csv
import io
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest

from msrel.cli import plotting, progress


def test_rows_in_every_format(cli, pumps):
    sweep = ("sweep", pumps(), "--vary", "demand=50,-1,100", "--format")
    done = cli(*sweep, "json")
    assert done.code == 2
    assert [r["varied"]["demand"] for r in done.records] == [50, -1, 100]
    assert [r.get("availability") for r in done.records] == pytest.approx([0.99, None, 0.81])
    rows = list(csv.DictReader(io.StringIO(cli(*sweep, "csv").out)))
    assert "--vary demand=-1" in rows[1]["error"]
    assert float(rows[2]["availability"]) == pytest.approx(0.81)
    assert "| 100 | 0.81 | 0.19 |" in cli(*sweep, "markdown").out
    assert any(line.startswith("50 0.99 0.01") for line in cli(*sweep, "table").lines)


def test_csv_has_columns_for_the_bounds_of_each_stage(cli, pumps):
    model = pumps("stages: {now: {start: 0}, later: {start: 1}}")
    vary = ("--vary", "elements.pump.performance=50,55", "--resolution", "50")
    rows = list(csv.DictReader(io.StringIO(cli("sweep", model, *vary, "--format", "csv").out)))
    assert float(rows[1]["stages.later.bounds.mean_performance.low"]) <= 99
    assert [row["other"] for row in rows] == ["", ""]


def test_csv_loses_no_figure_that_comes_late(cli, pumps):
    done = cli("sweep", pumps("period: 1"), "--vary", "period=null,100", "--format", "csv")
    assert "lole=1" in list(csv.DictReader(io.StringIO(done.out)))[1]["other"]


@pytest.mark.parametrize(
    ("arguments", "code", "words"),
    [
        (["--vary", "time=0:1e9:1"], 3, "--max-points"),
        (["--vary", "time=1,2", "--vary", "TIME=3"], 2, "would undo"),
        (["--vary", "system.parallel.7=a"], 2, "not a place"),
        (["--vary", "time=1", "--figure", "speed"], 2, "choose from availability"),
        (["--vary", "time=1", "--plot", "a.pdf"], 2, ".svg or .png"),
    ],
)
def test_refusals(cli, pumps, arguments, code, words):
    done = cli("sweep", pumps(), *arguments)
    assert (done.code, done.out) == (code, "")
    assert words in done.err


def test_plots(cli, pumps, monkeypatch):
    model = pumps("name: '<b>& $x^$'", "require: {availability: {at_least: 0.9}}")
    sweep = ("sweep", model, "--vary", "demand=0:150:50", "--vary", "elements.pump.count=2,3")
    assert cli(*sweep, "--plot", "a.svg").code == cli(*sweep, "--plot", "a.png").code == 0
    drawing = ElementTree.parse("a.svg").getroot()
    assert len(drawing.findall("{*}polyline")) == 2
    assert {"<b>& $x^$", "required: at least 0.9"} <= set(drawing.itertext())
    assert Path("a.png").read_bytes().startswith(b"\x89PNG")
    monkeypatch.setattr(plotting, "find_spec", lambda _: None)
    assert "pip install matplotlib" in cli(*sweep, "--plot", "b.png").err


@pytest.mark.parametrize("terminal", [True, False])
def test_the_bar_is_only_for_a_terminal(monkeypatch, terminal):
    stream = io.StringIO()
    stream.isatty = lambda: terminal
    monkeypatch.setattr(sys, "stderr", stream)
    monkeypatch.setattr(progress, "_QUIET_SECONDS", 0)
    monkeypatch.setenv("TERM", "xterm")
    with progress.Progress(4, "points") as bar:
        bar.advance()
    assert ("1 of 4 points" in stream.getvalue()) == terminal
    assert stream.getvalue().endswith("\r\x1b[K") == terminal


def compared(cli, model, *changes, more=()):
    options = [word for change in changes for word in ("--set-new", change)]
    return cli("compare", model, model, *options, *more, "--format", "json").records[0]


def test_changes_requirements_and_inputs(cli, pumps):
    model = pumps("demand: [50, 100]", "require: {availability: {at_least: 0.95}}")
    found = compared(cli, model, "elements.pump.count=3", "elements.pump.availability=90%")
    assert found["changes"]["availability"]["change"] == pytest.approx(0.9855 - 0.9)
    assert found["changes"]["deficiency"]["effect"] == "better"
    assert [r["availability"]["change"] for r in found["by_demand"]] == pytest.approx(
        [0.009, 0.162]
    )
    assert found["requirements"][0]["status"] == "now passes"
    assert found["inputs"] == [{"path": "elements.pump.count", "old": "2", "new": "3"}]


def test_a_change_near_one_keeps_its_digits(cli, pumps):
    more = ("--set", "elements.pump.count=30")
    change = compared(cli, pumps(), "elements.pump.count=31", more=more)["changes"]["availability"]
    assert change["change"] == pytest.approx(9e-31, rel=1e-9, abs=0)
    assert change["effect"] == "better"


@pytest.mark.parametrize(
    ("top", "effect"),
    [("type: flow", "better"), ("type: time", "worse"), ("demand: {at_most: 500}", "changed")],
)
def test_more_performance_is_judged_by_the_type(cli, pumps, top, effect):
    found = compared(cli, pumps(top), "elements.pump.performance=60")
    assert found["changes"]["conditional_mean"]["effect"] == effect


def test_overlapping_bounds_are_unclear(cli, pumps):
    more = ("--resolution", "40")
    change = compared(cli, pumps(), "elements.pump.performance=51", more=more)["changes"]
    low, high = change["mean_performance"]["bounds"]
    assert low <= 1.8 <= high
    assert change["mean_performance"]["effect"] == "unclear"


def test_a_changed_table_is_found(cli, write):
    for name, availability in (("old", 0.9), ("new", 0.8)):
        write(f"name,availability\na,0.5\nb,{availability}\n", f"{name}.csv")
        write(f"tables: {{t: {{file: {name}.csv}}}}\nsystem: {{series: [t]}}", f"{name}.yaml")
    out = cli("compare", "old.yaml", "new.yaml", "--format", "markdown").out
    assert "| Availability | 0.45 | 0.4 | -0.05 | **worse** |" in out
    assert "tables: b" in out
    assert "tables: a" not in out


def test_both_bad_files_are_reported(cli, write):
    done = cli("compare", write("system: x"), "missing.yaml", "--format", "json")
    assert done.code == 2
    assert [record["file"] for record in done.records] == ["model.yaml", "missing.yaml"]
