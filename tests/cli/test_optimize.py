"""By hand: n pumps give 1 - 0.1 ** n for a cost of 2 n."""

import csv
from pathlib import Path

import pytest

from msrel.cli.progress import Progress
from msrel.optimizer import Control

PROBLEM = """
catalog:
  pump: {performance: 50, availability: 0.9, cost: 2}
blocks:
  hall: {parallel: [{choose: {from: [pump], min: 1, max: 4}}]}
system: hall
demand: 50
optimize: {minimize: cost}
require: {availability: {at_least: 0.995}}
"""
TOO_MUCH = "--set", "require.availability.at_least=0.99999"


@pytest.fixture
def problem(write):
    return write(PROBLEM)


def test_the_table_is_a_shopping_list_with_a_verdict(cli, problem):
    done = cli("optimize", problem)
    assert done.code == 0
    assert {"hall 3 pump 2 6", "Total 6"} <= set(done.lines)
    assert done.lines[-1] == "Proven optimal: the least possible cost is 6."


def test_the_least_cost_with_nothing_required_has_a_caution(cli, problem):
    free = "optimize", problem, "--set", "require=null"
    assert "Nothing is required" in cli(*free).out
    assert "Nothing is required" not in cli(*free, "--set", "optimize={maximize: availability}").out


def test_other_decisions_go_by_name_and_value(cli, problem):
    size = "catalog.pump.performance=$size", "decisions={size: {one_of: [10, 50]}}"
    assert "size 50" in cli("optimize", problem, "--set", size[0], "--set", size[1]).lines


def test_csv_and_markdown(cli, problem):
    [row] = csv.DictReader(cli("optimize", problem, "--format", "csv").lines)
    assert (row["value"], row["quantity"], row["optimal"]) == ("pump", "3", "true")
    assert "| hall | 3 | pump | 2 | 6 |" in cli("optimize", problem, "--format", "markdown").lines


def test_the_saved_design_passes_check(cli, problem):
    cli("optimize", problem, "--save", "best.yaml")
    [record] = cli("check", "best.yaml", "--format", "json").records
    assert (record["passed"], record["cost"]) == (True, 6)
    assert cli("check", "-", stdin=cli("optimize", problem, "--save", "-").out).code == 0


def test_an_infeasible_problem_says_how_near_and_saves_nothing(cli, problem):
    done = cli("optimize", problem, *TOO_MUCH, "--save", "best.yaml")
    assert done.code == 1
    assert "Proven: no design meets" in done.out
    assert "availability is 0.9999;" in " ".join(done.lines)
    assert not Path("best.yaml").exists()


def test_the_front_is_listed_and_drawn(cli, problem):
    [record] = cli("optimize", problem, "--plot", "front.svg", "--format", "json").records
    points = [(point["cost"], point["feasible"]) for point in record["front"]["points"]]
    assert points == [(2, False), (4, False), (6, True), (8, True)]
    assert "Chosen design" in Path("front.svg").read_text()
    assert "6 0.999 yes 3 x pump" in cli("optimize", problem, "--front").lines


def test_ctrl_c_prints_the_best_so_far(cli, problem, monkeypatch):
    offer = Control.offer

    def interrupted(control, design, score):
        if offer(control, design, score) and score.feasible:
            raise KeyboardInterrupt

    monkeypatch.setattr(Control, "offer", interrupted)
    done = cli("optimize", problem, "--format", "json")
    [record] = done.records
    assert done.code == 130
    assert (record["feasible"], record["optimal"], record["interrupted"]) == (True, False, True)


def test_progress_names_the_best_so_far(cli, problem, monkeypatch):
    monkeypatch.setattr(Progress, "_is_due", lambda _: True)
    assert "best so far: cost 6" in cli("optimize", problem).err


@pytest.mark.parametrize(
    "flags",
    ["--jobs 0", "--time-limit nan", "--save model.yaml", "--save no/best.yaml", "--plot a.pdf"],
)
def test_bad_options_are_refused_before_the_search(cli, problem, flags):
    done = cli("optimize", problem, *flags.split())
    assert (done.code, done.out) == (2, "")
    assert flags.split()[0] in done.err
