"""Files that would take all the time or memory there is. `benchmarks/limits.py` times them."""

import re
from pathlib import Path

import pytest

import msrel
from benchmarks.limits import REFUSED
from msrel.loader import limits
from msrel.loader.csv import records as csv_records
from msrel.loader.csv import table as csv_table
from msrel.ugf import budget
from tests.loader.loading import mistake, model

SLOW = ("a chain of 20,000 states", "many fine grids")


@pytest.mark.parametrize("what", [what for what in REFUSED if what not in SLOW])
def test_is_refused_in_a_few_lines(cli, what):
    make, exit_code = REFUSED[what]
    done = cli("evaluate", "-", stdin=make()["model.yaml"])
    assert done.code == exit_code
    assert re.match(r"<stdin>:.*\d", done.err)
    assert len(done.err) < 500


def test_grids_are_limited_together(monkeypatch):
    monkeypatch.setattr(limits, "GRID_CELLS", limits.GRID_CELLS._replace(most=150))
    grid = "{continuous: {uniform: {min: 0, max: 100}, step: 1}, count: 9}"
    assert len(model(f"elements: {{a: {grid}}}\nsystem: {{min: [a]}}").elements) == 9
    with pytest.raises(msrel.LimitError, match="150 cells in its grids"):
        model(f"elements: {{a: {grid}, b: {grid}}}\nsystem: {{min: [a, b]}}")


def test_nested_counts_are_refused_only_past_the_limit(monkeypatch):
    text = """
    elements: {a: {count: 2}}
    blocks:
      pair: {sum: [a], count: 2}
      train: {series: [pair, {sum: [pair.1.a]}], count: 3}
    system: {sum: [train]}
    """
    things = 2 + 2 + 3 + 2 * 2 + 3 * (2 + 2 * 2)  # as declared, in the pairs, and in the trains
    monkeypatch.setattr(limits, "MAX_ELEMENTS", things)
    assert len(model(text).elements) == 12
    monkeypatch.setattr(limits, "MAX_ELEMENTS", things - 1)
    assert "m.yaml:5:3: the model has more than 28 elements" in mistake(text)


def test_probabilities_with_no_short_common_denominator():
    states = {n: f"1/{10**50 + n}" for n in range(1, 5000)} | {0: "rest"}
    result = msrel.evaluate(msrel.load({"elements": {"a": {"states": states}}, "system": "a"}))
    assert result.availability == pytest.approx(4999e-50, rel=1e-12, abs=0)


@pytest.mark.parametrize(("level", "mean"), [("0.99999", 0.99999**2**20), ("0.5", 0)])
def test_a_chain_of_squares_ends(level, mean):
    blocks = {f"b{n + 1}": {"formula": f"b{n} * b{n}"} for n in range(20 if mean else 60)}
    spec = {"elements": {"b0": {"performance": level}}, "blocks": blocks, "system": [*blocks][-1]}
    assert msrel.evaluate(msrel.load(spec)).mean_performance == pytest.approx(mean, rel=1e-8)


def test_a_mistaken_type_beside_a_counted_block_of_switches():
    text = """
    type: swich-flow
    elements: {valve: {closes: 0.9, opens: 0.9}}
    blocks: {line: {series: [valve], count: 2}}
    system: {parallel: [line]}
    """
    assert "did you mean 'switch-flow'" in mistake(text)


def test_the_manual_states_every_limit():
    page = (Path(__file__).parents[2] / "docs/limits.md").read_text(encoding="utf-8")
    values = [value for name, value in vars(limits).items() if name.startswith("MAX_")]
    values += [each.most for each in vars(limits).values() if isinstance(each, limits.Total)]
    values += [csv_table.MAX_LINES, csv_records.MAX_CELLS, budget.MAX_CELLS, budget.MAX_PAIRS]
    assert [v for v in values if f"{v:,}" not in page and f"{v // 10**6} MB" not in page] == []
