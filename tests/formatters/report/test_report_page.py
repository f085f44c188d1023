"""The sections of the report. Two pumps of 0.9 give 0, 50 and 100 with 0.01, 0.18 and 0.81."""

import json
import math
from pathlib import Path

import pytest

import msrel
from msrel.analysis import report as analysis
from msrel.model.errors import LimitError, Position, Problem

EXAMPLES = Path(__file__).parents[3] / "examples"
PLAIN_EXAMPLES = [path for path in sorted(EXAMPLES.glob("*.yaml")) if "-design" not in path.stem]
PUMPS = {
    "elements": {"pump": {"performance": 50, "availability": 0.9, "count": 2}},
    "system": {"parallel": ["pump"]},
    "demand": 50,
}
AGEING = {"elements": {"a": {"failure_rate": 0.01}}, "system": "a", "time": 100}


def gathered(model):
    return analysis.gather(msrel.load(model), resolution=None, prune=None)


@pytest.mark.parametrize("example", PLAIN_EXAMPLES, ids=lambda path: path.stem)
def test_an_example_gives_a_whole_page_that_points_nowhere_else(cli, tree, example):
    done = cli("report", example, "-o", "-")
    assert done.code == 0, done.err
    page = tree(done.out)
    assert all(page.part(key) is not None for key in ("figures", "diagram", "inputs", "method"))
    for each in page.root.iter():
        assert each.tag != "script"
        assert "src" not in each.attrib
        if each.tag == "a":
            assert page.part(each.get("href").removeprefix("#")) is not None


def test_each_requirement_has_its_verdict_and_a_failure_still_gives_the_page(report):
    limits = {"availability": {"at_least": 0.995}, "deficiency": {"at_most": 1}}
    page = report(PUMPS | {"require": limits})
    assert "Failed: 1 of 2 requirements not met." in page.text()
    assert ["FAIL", "availability", "at least 0.995", "0.99", "-0.005"] in page.rows()
    assert ["PASS", "deficiency", "at most 1", "0.5", "+0.5"] in page.rows()


def test_changed_values_count_and_are_stated(report):
    page = report(PUMPS, "--set", "elements.pump.count=3", "--demand", "150")
    assert "Availability 0.729" in page.text("figures")
    assert ["Changed for this run", "elements.pump.count=3"] in page.rows("method")
    assert ["pump", "3", "performance 50, availability 0.9"] in page.rows("inputs")


def test_an_approximation_is_stated_with_its_bounds(report):
    page = report(PUMPS, "--prune", "0.05")
    assert "less likely than 0.05" in page.text("method")
    low, high = dict(page.rows("method"))["Availability"].split(" to ")
    assert [float(low), float(high)] == pytest.approx([0.99, 1], abs=1e-5)  # 0.01 is left out
    assert "Not exact" in page.text("figures")
    assert "Not exact" not in report(PUMPS).text()


def test_switches_show_both_modes(report):
    valve = {"performance": 5, "closes": 0.9, "opens": 0.8}
    page = report({"type": "switch-flow", "elements": {"v": valve}, "system": "v"})
    assert ["Availability", "0.9", "0.8"] in page.rows("figures")
    assert ["5", "0.9", "1"] in page.rows("distribution-closed")
    assert ["5", "0.2", "0.2"] in page.rows("distribution-open")


def test_the_curve_against_a_lower_limit():
    curve = gathered(PUMPS).modes[0].curve
    assert curve.demands == [0, 50, 100, 105]
    assert curve.availability == pytest.approx([1, 0.99, 0.81, 0])
    assert curve.unavailability == pytest.approx([0, 0.01, 0.19, 1])


def test_the_curve_against_an_upper_limit_leaves_infinity_out():
    mode = gathered(PUMPS | {"type": "time"}).modes[0]
    assert mode.curve.demands == [45, 50, 55]
    assert mode.curve.availability == pytest.approx([0, 0.99, 0.99])
    assert mode.bars.infinite == pytest.approx(0.01)


def test_many_levels_are_gathered_into_bands_that_lose_nothing():
    bars = (
        gathered(PUMPS | {"elements": {"pump": {"availability": 0.5, "count": 900}}}).modes[0].bars
    )
    assert len(bars.levels) <= 61
    assert sum(bars.probabilities) + bars.tails == pytest.approx(1, abs=1e-13)


def test_the_curve_over_time_is_there_only_if_time_matters(report):
    history = gathered(AGEING).history
    survival = [math.exp(-0.01 * time) for time in history.times]
    assert [each.availability for each in history.results] == pytest.approx(survival)
    assert "mission time" in report(AGEING).text("time")
    assert report(PUMPS, "--time", "5").part("time") is None


def test_importance_is_ranked_and_copies_share_a_row(report):
    """U = 1 - 0.99 * 0.8 = 0.208; it is 0.01 with the valve up, and 0.2 with a pump up."""
    elements = PUMPS["elements"] | {"valve": {"performance": 100, "availability": 0.8}}
    page = report(PUMPS | {"elements": elements, "system": {"series": [PUMPS["system"], "valve"]}})
    assert page.rows("importance")[1:] == [
        ["valve", "", "0.9519", "0.99", "4.808", "20.8"],
        ["pump (each of 2)", "", "0.03846", "0.08", "1.346", "1.04"],
    ]


@pytest.mark.parametrize(
    ("function", "section"), [("importance", "importance"), ("results_over_time", "time")]
)
def test_a_part_over_the_budget_becomes_a_sentence(report, monkeypatch, function, section):
    def refuse(*_, **__):
        raise LimitError([Problem(Position("model"), "it takes too much work")])

    monkeypatch.setattr(analysis, function, refuse)
    assert "is not shown: it takes too much work." in report(AGEING).text(section)


def test_hostile_names_stay_text(report, hostile):
    model, markup = hostile
    page = report(model)
    assert not {"b", "i", "img", "script"} & {each.tag for each in page.root.iter()}
    assert not any(key.startswith("on") for each in page.root.iter() for key in each.attrib)
    assert page.root.find(".//h1").text == markup
    assert "<b>&" in page.drawn("name")


def test_a_bad_model_leaves_the_old_report(cli, write):
    old = Path(write("old", "out.html"))
    assert cli("report", write("system: nothing"), "-o", old).code == 2
    assert old.read_text() == "old"
    assert cli("report", write(json.dumps(PUMPS)), "-o", old).code == 0
    assert old.read_text().startswith("<!doctype html>")


def test_the_model_is_not_overwritten(cli, pumps):
    done = cli("report", pumps(), "-o", "./model.yaml")
    assert (done.code, "would replace the model" in done.err) == (2, True)
    assert Path("model.yaml").read_text().startswith("elements")
