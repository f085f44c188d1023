"""Results in a notebook. Two pumps of 0.9 both work with probability 0.81."""

from xml.etree import ElementTree

import pytest

import msrel

HOSTILE = "<script>&"
PUMP = {"performance": 50, "availability": 0.9, "cost": 1}
PLANT = {
    "name": HOSTILE,
    "unit": HOSTILE,
    "elements": {"pump": PUMP | {"count": 2}},
    "system": {"parallel": ["pump"]},
    "demand": 100,
    "require": {"availability": {"at_least": 0.8}},
}
PROBLEM = {key: value for key, value in PLANT.items() if key != "elements"} | {
    "catalog": {"pump": PUMP},
    "system": {"parallel": [{"choose": {"from": ["pump"], "max": 3}}]},
    "optimize": {"minimize": "cost"},
}


def texts(result):
    root = ElementTree.fromstring(result._repr_html_())
    assert root.find(".//script") is None
    assert root.find(".//table") is not None
    return list(root.itertext())


@pytest.mark.parametrize(
    ("work", "model", "words"),
    [
        (msrel.evaluate, PLANT, "availability=0.81"),
        (msrel.importance, PLANT, "ranked=['pump"),
        (msrel.optimize, PROBLEM, "optimal=True, sense='minimize', measure='cost', objective=2"),
    ],
)
def test_a_result_shows_its_figures_and_names_as_text(work, model, words):
    result = work(msrel.load(model))
    assert {HOSTILE, "0.81"} <= set(texts(result))
    assert words in repr(result)
    assert "None" not in repr(result)


def test_a_long_distribution_is_cut_and_says_so():
    shown = texts(msrel.Distribution(dict.fromkeys(range(1000), 0.001)))
    assert len(shown) < 100
    assert "999" in shown
    assert "of 1,000 levels" in shown[-1]


def test_bounds_are_not_hidden():
    elements = {f"e{n}": {"performance": 2**n, "availability": 0.5} for n in range(8)}
    model = {"elements": elements, "system": {"parallel": [*elements]}, "demand": 100}
    result = msrel.evaluate(msrel.load(model), resolution=16)
    assert any(text.startswith("Not exact") for text in texts(result))
    assert "exact=False, bounds=" in repr(result)
