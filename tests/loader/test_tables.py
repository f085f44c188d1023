from fractions import Fraction

import pytest

from msrel.loader import load
from msrel.model.laws import Chance, Exponential, States, TwoState
from tests.loader.loading import TWO, mistake, model


@pytest.fixture
def table(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def write(rows, keys=""):
        (tmp_path / "t.csv").write_text(rows.replace("|", "\n"), encoding="utf-8")
        return f"tables: {{t: {{file: t.csv, {keys}}}}}\nsystem: {{sum: [t]}}\n"

    return write


def test_rows_may_differ_in_their_law(table):
    found = model(table("Name;Availability;mttf;mttr;count;Note|a;0,9;;;1;old|b;;4;2;2;new"))
    assert found.system.inputs == ("a.1", "b.1", "b.2")
    assert found.elements["a.1"].law == TwoState(1, Chance(0.1, 0.9))
    assert found.elements["b.2"].law == TwoState(1, Exponential(0.25, 0.5))


def test_columns_and_where(table):
    keys = "columns: {states: {0: Out, 5: In}, resources: {mass: kg}}, where: {fuel: [coal], kg: 2}"
    rows = "Fuel,Out,In,kg|Wind,,,2|Coal,0.25,0.75,2.0|Coal,0.5,0.5,3"
    [element] = model(table(rows, keys)).elements.values()
    assert element[:4] == ("t.2", States((0, 5), (0.25, 0.75)), None, (("mass", 2),))


@pytest.mark.parametrize(
    ("rows", "keys", "words"),
    [
        ("name,cost,availability|a,1,0.9|b,1,", "", "t.csv:3:5: 'availability' is blank"),
        ("name,performance,availability|a,1,0.9|b,,0.9", "", "'performance' is blank"),
        ("name,availability|a,0.9|b,95", "", "t.csv:3:3: 95 cannot"),
        ("name,availability|a,0.9|a,0.8", "", "t.csv:3:1: 'a' is already"),
        ("name,availability|a,0.9|,0.8", "", "no name"),
        ("name,availabilty|a,0.9", "", "did you mean 'availability'"),
        ("name,mttf,mttr (h)|a,9,1", "", "did you mean 'mttr'"),
        ("name,performance,FOR|a,1,0.1", "", "'FOR' would not be read"),
        ("name,MW,availability|a,1,0.1", "", "'MW' would not be read"),
        ("name,MW,availability|a,1,0.1", "columns: {performance: MW}", "is not read"),
        ("name,Avail|a,0.1", "columns: {availability: Avial}", "did you mean 'Avail'"),
        ("fuel,availability|Coal,0.1", "where: {fuel: Caol}", "did you mean 'Coal'"),
        ("name,availability", "", "no rows"),
        ("", "", "no header"),
    ],
)
def test_mistake(table, rows, keys, words):
    assert words in mistake(table(rows, keys))


@pytest.mark.parametrize("elements", ["", TWO])
@pytest.mark.parametrize("row", ["one", "pair", "pair.2"])
def test_an_override_cannot_change_a_row(table, elements, row):
    text = elements + table("name,mttf,mttr,count|one,9,1,1|pair,9,1,2")
    message = mistake(text, f"elements.{row}.mttr=3")
    assert message.startswith(f"m.yaml: --set elements.{row}.mttr=3: '{row}' is a row of a table")


def test_overrides_add_elements_beside_a_table(table):
    text = TWO + table("name,availability|row,0.9")
    changes = ["elements.d.cost=1", "elements.c.cost=2", "system={sum: [a, b, c, d, t]}"]
    assert list(model(text, *changes).elements) == list(
        model(text.replace("0.8}", "0.8}, d: {cost: 1}, c: {cost: 2}"), changes[-1]).elements
    )


def test_a_table_with_no_law_gets_a_warning(table):
    assert "never do" in model(table("name,performance|a,1")).warnings[0].message


def test_a_missing_file_does_not_make_its_rows_unknown():
    assert "cannot read" in mistake("tables: {t: {file: absent.csv}}\nsystem: {sum: [t, row1]}")


def test_demand_column_beside_the_model(tmp_path):
    (tmp_path / "load.csv").write_text("hour,MW\n1,3\n2,1\n3,3\n4,3\n")
    text = TWO + "system: a\ndemand: {file: load.csv, column: mw, scale: 0.1}"
    (tmp_path / "m.yaml").write_text(text)
    demand = load(tmp_path / "m.yaml").demand
    assert demand.levels == (Fraction(1, 10), Fraction(3, 10))
    assert demand.probabilities == (0.25, 0.75)


def test_a_blank_demand_is_a_mistake(table):
    table("hour,MW|1,3|2,")
    assert "t.csv:3:3" in mistake(TWO + "system: a\ndemand: {file: t.csv, column: MW}")
