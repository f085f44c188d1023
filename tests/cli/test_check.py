"""`msrel check`, on the `pumps` model: against a demand of 100 its availability is 0.81."""

import csv
import io
from xml.etree import ElementTree

import pytest


@pytest.fixture
def needing(pumps):
    def save(limit, name="model.yaml"):
        lines = ("demand: 100", "require:", f"  availability: {{at_least: {limit}}}")
        return pumps(*lines, name=name)

    return save


@pytest.mark.parametrize(
    ("limit", "code", "line"),
    [
        (0.8, 0, "PASS availability at least 0.8 0.81 +0.01"),
        (0.81, 0, "PASS availability at least 0.81 0.81 0"),
        (0.8100001, 1, "FAIL availability at least 0.8100001 0.81 -1e-07"),
    ],
)
def test_margin_and_exit_code(cli, needing, limit, code, line):
    done = cli("check", needing(limit))
    assert done.code == code
    assert line in done.lines


def test_no_requirement_is_an_error(cli, pumps):
    done = cli("check", pumps())
    assert (done.code, done.out) == (2, "")
    assert done.err.startswith("model.yaml:1:1: there is nothing to check")


def test_highest_exit_code_wins(cli, needing):
    good, poor = needing(0.5, "good.yaml"), needing(0.9, "poor.yaml")
    assert cli("check", poor, good).code == 1
    assert cli("check", poor, "absent.yaml", good).code == 2


def test_bounds_that_straddle_the_limit_fail(cli, needing):
    done = cli("check", needing(0.3), "--resolution", "30")  # 50 lies between 30 and 60
    assert done.code == 1
    assert "both bounds" in done.out


def test_json_is_that_of_evaluate(cli, needing):
    arguments = (needing(0.9), "--format", "json", "--distribution")
    [record] = cli("check", *arguments).records
    assert [record] == cli("evaluate", *arguments).records
    assert record["passed"] is False


def test_csv_has_a_row_for_each_requirement(cli, needing):
    done = cli("check", needing(0.9), "--set", "require.deficiency.at_most=11", "--format", "csv")
    rows = csv.DictReader(io.StringIO(done.out))
    assert [(row["measure"], row["passed"], float(row["margin"])) for row in rows] == [
        ("availability", "false", pytest.approx(-0.09)),
        ("deficiency", "true", pytest.approx(1)),
    ]


def test_junit_counts_passes_failures_and_errors(cli, needing):
    files = (needing(0.5, "a&b.yaml"), needing(0.9), 'absent<"\x01.yaml')
    root = ElementTree.fromstring(cli("check", *files, "--format", "junit").out)
    assert [root.get(key) for key in ("tests", "failures", "errors")] == ["3", "1", "1"]
    assert [suite.get("name") for suite in root] == [*files[:2], 'absent<"\\x01.yaml']
    assert "availability is 0.81" in root.find(".//failure").get("message")


def test_github_marks_the_line_of_the_requirement(cli, needing, pumps):
    files = (needing(0.5), needing(0.9, "a,b.yaml"), pumps("demnd: 1", name="bad.yaml"))
    passed, failed, bad = cli("check", *files, "--format", "github").lines
    assert passed.startswith("PASS model.yaml: availability is 0.81")
    assert failed.startswith("::error file=a%2Cb.yaml,line=6,col=")
    assert bad.startswith("::error file=bad.yaml,line=4,col=1,")
