"""Models, tables, formulas and overrides, through the command line."""

import json
import shutil

import pytest
from hypothesis import given
from hypothesis import strategies as st

from msrel.ugf import budget
from tests.fuzz import EXAMPLES, FORMATS, NUMBERS, WORDS, assert_clean, fuzzed
from tests.fuzz.mutations import PLAIN, PROBLEMS, changed_text, changed_values, places, tree_of

TABLES = {
    "island-grid-units.csv": "island-grid.yaml",
    "island-grid-load.csv": "island-grid.yaml",
    "regional-backbone-fibres.csv": "regional-backbone.yaml",
}
COMMANDS = st.sampled_from(["evaluate", "check", "importance", "structure", "formula", "bounds"])
VALUES = st.sampled_from([*NUMBERS, *WORDS, "[]", "{}", "[1, 2]", "{1: 1}", "*a", "{a"])


@pytest.fixture(autouse=True)
def small_runs_beside_the_tables(tmp_path, monkeypatch):
    monkeypatch.setattr(budget, "MAX_WORK", budget.MAX_WORK // 100)
    monkeypatch.chdir(tmp_path)
    for name in {*TABLES, *TABLES.values()}:
        shutil.copy(EXAMPLES / name, name)


@fuzzed(100)
@given(changed_values(PLAIN) | changed_text(PLAIN), FORMATS)
def test_a_changed_model(cli, text, format_name):
    assert_clean(cli("evaluate", "-", "--format", format_name, stdin=text), format_name)


@fuzzed(20)
@given(changed_values(PLAIN), COMMANDS, FORMATS)
def test_a_changed_model_in_any_command(cli, text, command, format_name):
    assert_clean(cli(command, "-", "--format", format_name, stdin=text), format_name)


@fuzzed(10)
@given(changed_values(PLAIN))
def test_a_changed_model_in_a_report(cli, text):
    assert_clean(cli("report", "-", "-o", "-", stdin=text))


@fuzzed(8)
@given(changed_values(PROBLEMS) | changed_text(PROBLEMS))
def test_a_changed_design_problem(cli, text):
    assert_clean(cli("validate", "-", stdin=text))


@fuzzed(4)
@given(changed_values(PROBLEMS), FORMATS)
def test_a_changed_design_problem_is_searched(cli, text, format_name):
    done = cli("optimize", "-", "--time-limit", "0.1", "--format", format_name, stdin=text)
    assert_clean(done, format_name)


@fuzzed(40)
@given(st.binary(max_size=60) | st.text(max_size=60).map(str.encode))
def test_any_bytes(cli, data):
    assert_clean(cli("evaluate", "-", stdin=data))


@st.composite
def changed_tables(draw):
    name = draw(st.sampled_from(list(TABLES)))
    text = draw(changed_text([EXAMPLES / name], [*",;\t|\"'#\n\r %", "sep=;\n", "\nTotal,"]))
    text = text.replace(",", draw(st.sampled_from(",,;\t")))
    data = text.encode(draw(st.sampled_from(["utf-8", "utf-16", "cp1252"])), "replace")
    return name, draw(st.sampled_from([data, data, data, data[:-1], draw(st.binary())]))


@fuzzed(60)
@given(changed_tables(), FORMATS)
def test_a_changed_table(cli, tmp_path, table, format_name):
    name, data = table
    (tmp_path / name).write_bytes(data)
    done = cli("evaluate", TABLES[name], "--format", format_name)
    shutil.copy(EXAMPLES / name, name)
    assert_clean(done, format_name)


OPERATORS = st.sampled_from(["+", "-", "*", "/", "**", "<", ">=", "==", "!="])
FUNCTIONS = st.sampled_from(["abs", "floor", "ceil", "-"])
FORMULAS = st.recursive(
    st.sampled_from("abc") | st.sampled_from([n for n in NUMBERS if n.isascii()]),
    lambda inner: (
        st.builds("({} {} {})".format, inner, OPERATORS, inner)
        | st.builds("{}({})".format, FUNCTIONS, inner)
        | st.builds("{}({}, {})".format, st.sampled_from(["min", "max"]), inner, inner)
    ),
    max_leaves=6,
)
TOKENS = OPERATORS | FUNCTIONS | st.sampled_from([*"abc(),`'.[", *NUMBERS, *WORDS])


@fuzzed(100)
@given(
    FORMULAS | st.builds("a {} {}".format, OPERATORS, FORMULAS) | st.lists(TOKENS).map("".join),
    st.sampled_from(["flow", "time", "task-shared"]),
    st.sampled_from([(), ("--resolution", "0.7"), ("--prune", "0.2"), ("--distribution",)]),
    FORMATS,
)
def test_a_formula(cli, formula, system_type, options, format_name):
    elements = {
        "a": {"performance": 3, "availability": 0.9},
        "b": {"states": {0: 0.1, 0.5: 0.3, 2000: 0.6}},
        "c": {"states": {-2: 0.5, 1e200: 0.5}},
    }
    model = {"type": system_type, "elements": elements, "system": {"formula": formula}, "demand": 1}
    done = cli("evaluate", "-", *options, "--format", format_name, stdin=json.dumps(model))
    assert_clean(done, format_name)


@st.composite
def overrides(draw):
    model = draw(st.sampled_from(PLAIN))
    path = draw(st.sampled_from([path for path, _, _ in places(tree_of(model))]))
    more = draw(st.sampled_from([(), (), (), ("count",), ("0",), (draw(VALUES),)]))
    return model, ".".join(map(str, (*path, *more))), draw(VALUES | st.text(max_size=6))


@fuzzed(60)
@given(overrides(), st.sampled_from([("evaluate", "--set"), ("sweep", "--vary")]), FORMATS)
def test_an_override(cli, override, use, format_name):
    (model, path, value), (command, option) = override, use
    done = cli(command, model, f"{option}={path}={value}", "--format", format_name)
    assert_clean(done, format_name)
