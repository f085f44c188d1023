"""A refusal names only the ways round that can help, and no figure is given without its digits."""

import pytest

import msrel
from msrel.analysis.sweep_batches import results_over_time
from msrel.engine import tails
from msrel.formatters.levels import distribution_table
from msrel.ugf import budget

ELEMENTS = {"e": {"availability": 0.9, "count": 40}}
WINDOW = {"k": 4, "m": 9, "of": ["e"]}


@pytest.fixture
def advice(monkeypatch):
    monkeypatch.setattr(budget, "MAX_WORK", 0)

    def refusal(system, elements=ELEMENTS):
        with pytest.raises(msrel.LimitError) as caught:
            msrel.evaluate(msrel.load({"elements": elements, "system": system}))
        return str(caught.value)

    return refusal


@pytest.mark.parametrize(
    ("system", "helps"),
    [
        ({"k_within_m": WINDOW}, True),
        ({"k_within_m": WINDOW | {"circular": True}}, False),
        ({"k_within_m": WINDOW | {"mode": "G"}}, False),
        ({"series": [{"k_within_m": WINDOW}, "e.1"]}, False),
    ],
)
def test_bounds_is_advised_only_where_that_command_works(advice, system, helps):
    assert ("msrel bounds" in advice(system)) == helps


@pytest.mark.parametrize(
    ("system", "helps"),
    [
        ({"sliding_window": {"size": 3, "of": ["e"]}}, True),
        ({"relay_line": {"nodes": [["e.1"], ["e.2"], ["e.3"]]}}, False),
    ],
)
def test_resolution_is_advised_only_where_levels_would_be_rounded(advice, system, helps):
    message = advice(system, {"e": {"states": {0: 0.1, 1: 0.2, 2: 0.7}, "count": 40}})
    assert ("--resolution" in message, "--prune" in message) == (helps, True)


def test_resolution_is_not_advised_for_inputs_that_are_up_or_down(advice):
    assert "--resolution" not in advice({"k_within_m": WINDOW})


def rare_middle(formula):
    """The better of two inputs, which is at 1 with probability 1e-20 * (1 + 1e-20)."""
    return msrel.load(
        {
            "elements": {"e": {"states": {0: 0.5, 1: 1e-20, 2: "rest"}, "count": 2}},
            "blocks": {"best": {"k_of_n": {"k": 1, "of": ["e"]}}},
            "system": {"formula": formula},
        }
    )


def test_a_rare_level_is_worked_out_or_refused(monkeypatch):
    assert msrel.evaluate(rare_middle("best == 1")).availability == pytest.approx(1e-20, abs=1e-32)
    monkeypatch.setattr(tails, "_SPARE_WORK", 0)
    with pytest.raises(msrel.LimitError, match="`best`"):
        msrel.evaluate(rare_middle("best == 1"))
    assert msrel.evaluate(rare_middle("best + 0")).availability == pytest.approx(0.75)


def test_a_rare_level_that_is_not_worked_out_is_flagged(monkeypatch):
    model = rare_middle("best + 0")
    assert "rare_levels_lost" not in msrel.evaluate(model).to_dict(distribution=True)
    monkeypatch.setattr(tails, "_SPARE_WORK", 0)
    result = msrel.evaluate(model)
    assert result.to_dict(distribution=True)["rare_levels_lost"] is True
    assert "lost its digits" in distribution_table(result, True, whole=True).note
    assert all(each.rare_levels_lost for each in results_over_time(model, [1, 2, 3]))
