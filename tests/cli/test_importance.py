"""`msrel importance`. Of two pumps of availability 0.9, each decides when the other is down."""

import csv

import pytest


def test_the_table_is_ranked_and_says_what_it_means(cli, pumps):
    done = cli("importance", pumps("ccgs: {flood: {probability: 0.5}}"))
    names = [line.split()[0] for line in done.lines if line.startswith(("flood", "pump"))]
    assert names == ["flood", "pump.1", "pump.2"]
    assert "flood (group) 0.99 ============" in " ".join(done.lines)
    assert any(line.startswith("Birnbaum: how much availability") for line in done.lines)
    assert max(map(len, done.out.splitlines())) <= 80


def test_a_long_table_is_summarised_unless_all_is_asked_for(cli, pumps):
    arguments = "importance", pumps(), "--set", "elements.pump.count=30"
    assert "10 more, none above 1e-29; --all lists them." in cli(*arguments).lines
    assert "pump.30" in cli(*arguments, "--all").out


def test_json_has_infinity_as_text(cli, pumps):
    [record] = cli("importance", pumps(), "--format", "json").records
    row = record["importance"]["pump.1"]
    assert (row["birnbaum"], row["structural"]) == pytest.approx((0.1, 0.5))
    assert row["risk_reduction_worth"] == "inf"


def test_csv_and_markdown_have_a_row_for_each_name(cli, pumps):
    arguments = "importance", pumps(), "--measure", "mean_performance", "--format"
    rows = list(csv.DictReader(cli(*arguments, "csv").out.splitlines()))
    assert [(row["name"], float(row["up"])) for row in rows] == [
        (name, pytest.approx(95)) for name in ("pump.1", "pump.2")
    ]
    assert "| pump.2 | 50 | ============ | 95 | 45 |" in cli(*arguments, "markdown").lines


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        ("--restriction level", "needs --threshold"),
        ("--threshold high", "not a level"),
        ("--threshold -1 --restriction level", "below 0"),
        ("--measure deficiency", "needs a demand"),
        ("--measure mean_performance --rank-by criticality", "only with"),
        ("--rank-by structural --set ccgs.g.probability=0.1", "no groups"),
    ],
)
def test_misuse_is_explained(cli, pumps, flags, words):
    done = cli("importance", pumps(), *flags.split())
    assert (done.code, done.out) == (2, "")
    assert words in done.err
