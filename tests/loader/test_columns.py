"""Reading by column must give exactly what reading one value at a time gives."""

import copy
import pickle
import random
from fractions import Fraction

import pytest

import msrel
from msrel.loader import Document, build, columns, definitions, element_runs, limits
from msrel.loader.blocks import family
from msrel.model import LimitError, ModelError
from tests.loader import like_elements


def outcome(load, source):
    """As text, which tells 1 from 1.0 and 0.0 from -0.0, and shows the order of the elements."""
    try:
        model = load(source)
    except ModelError as error:
        return type(error), error.problems
    laws = [id(element.law) for element in model.elements.values()]
    return repr(vars(model) | {"locate": list(map(laws.index, laws))})


def through_a_tree(mapping):
    return build(Document.from_mapping(mapping))


@pytest.fixture
def one_by_one(monkeypatch):
    def read(source):
        with monkeypatch.context() as patch:
            for module in (columns, element_runs):
                patch.setattr(module, "FEWEST", 10**9)
            patch.setattr(family, "resolve_plain", lambda *_: None)
            return outcome(through_a_tree, source)

    return read


def test_sound_and_damaged_mappings(one_by_one):
    sound = 0
    for seed in range(300):
        mapping = like_elements.mapping(seed)
        expected = one_by_one(mapping)
        assert outcome(msrel.load, mapping) == expected, seed
        assert outcome(through_a_tree, mapping) == expected, seed
        sound += isinstance(expected, str)
    assert 100 < sound < 200


@pytest.mark.parametrize("usual", [0.5, "0.5", 1, "1"])
def test_every_odd_value_in_every_kind_of_column(one_by_one, usual):
    for shape in (
        lambda value: {"availability": value},
        lambda value: {"performance": value},
        lambda value: {"states": {0: value, 1: "rest"}},
    ):
        for index, odd in enumerate(like_elements.ODD_VALUES):
            elements = {name: shape(usual) for name in "abc"} | {"d": shape(odd)}
            mapping = {"elements": elements, "system": {"parallel": list(elements)}}
            assert outcome(msrel.load, mapping) == one_by_one(mapping), index


def test_sound_and_damaged_tables(one_by_one, tmp_path):
    file = tmp_path / "units.csv"
    mapping = {"tables": {"units": {"file": file}}, "system": {"parallel": ["units"]}}
    for seed in range(60):
        file.write_text(like_elements.table(seed))
        assert outcome(msrel.load, mapping) == one_by_one(mapping), seed


def test_usual_elements_are_never_read_one_by_one(monkeypatch):
    monkeypatch.setattr(definitions, "read_element", None)
    shapes = [
        {"performance": 2.5, "availability": 0.1 + 0.2, "cost": 3, "count": 2},
        {"states": {9: 0.9, 0: "rest"}, "resources": {"mass": 1}},
        {"mttf": 100, "mttr": "4"},
        {"weibull": {"scale": 100, "shape": 2}},
    ]
    elements = {f"e{n}": shapes[n % 4] for n in range(16)}
    model = msrel.load({"elements": elements, "system": {"sum": list(elements)}, "time": 1})
    assert len(model.elements) == 20


def test_each_side_is_rounded_from_the_decimal():
    draw = random.Random(1)
    for digits in range(1, 19):
        typed = [round(draw.random() ** draw.choice([1e-9, 1, 9]), digits) for _ in range(50)]
        elements = {f"e{n}": {"availability": each} for n, each in enumerate(typed)}
        model = msrel.load({"elements": elements, "system": {"sum": list(elements)}})
        found = [each.law.failure.occurs for each in model.elements.values()]
        assert found == [float(1 - Fraction(repr(each))) for each in typed]


def test_the_mapping_is_neither_changed_nor_kept():
    elements = {f"e{n}": {"states": {0: 0.25, n + 1: 0.75}} for n in range(8)} | {"odd": {}}
    mapping = {"elements": elements, "system": {"sum": list(elements)}, "demand": [1, 2, 3, 4]}
    before = copy.deepcopy(mapping)
    model = msrel.load(mapping)
    assert mapping == before
    for definition in elements.values():
        definition.get("states", definition)[0] = lambda: "cannot be pickled"
    mapping["system"]["sum"].clear()
    mapping["demand"].clear()
    assert pickle.loads(pickle.dumps(model)) == through_a_tree(before)


@pytest.mark.parametrize("limit", ["MAX_VALUES", "MAX_ELEMENTS", "MAX_USES"])
def test_limits_fall_at_the_same_place(one_by_one, monkeypatch, limit):
    elements = {f"e{n}": {"states": {0: 0.5, 1: 0.5}} for n in range(5)} | {"odd": {"cost": 1}}
    mapping = {"elements": elements, "system": {"sum": list(elements)}}
    refused = 0
    for most in range(60):
        monkeypatch.setattr(limits, limit, most)
        expected = one_by_one(mapping)
        assert outcome(msrel.load, mapping) == expected
        refused += expected[0] is LimitError
    assert 0 < refused < 60
