"""In every command and format, what users type stays text, and other files stay unread."""

import csv
import io
import json
import re
from xml.etree import ElementTree

import pytest

from msrel.cli.app import COMMANDS

FORMATS = ("table", "json", "csv", "markdown")
RUNS = {
    "evaluate": [("--distribution", "--format", each) for each in FORMATS],
    "check": [("--format", each) for each in (*FORMATS, "junit", "github")],
    "validate": [("--format", each) for each in FORMATS],
    "compare": [("{file}", "--set-new", "name={text}2", "--format", each) for each in FORMATS],
    "importance": [("--format", each) for each in FORMATS],
    "sweep": [("--vary", "name=a,{text}", "--format", each) for each in FORMATS],
    "structure": [("--format", each) for each in FORMATS],
    "formula": [("--format", each) for each in FORMATS],
    "bounds": [("--format", each) for each in FORMATS],
    "optimize": [(*front, "--format", each) for each in FORMATS for front in ((), ("--front",))],
    "report": [("-o", "-")],
}
CONTROL = "[\x00-\x09\x0b-\x1f\x7f-\x9f\u2028\u202e]"
FORMULA = "=2+5"
ESCAPES = "x\x1b[2J\x07\x9b\u202e\r\n::error::forged\u2028"

every_run = pytest.mark.parametrize(
    ("command", "options"),
    [(command, options) for command, runs in RUNS.items() for options in runs],
    ids=lambda value: value if isinstance(value, str) else "-".join(value[-3::2]),
)


def model_with(text, command):
    """`text` starts every name, and stands wherever else text can."""
    pump, spare, block, group, wall, mass = (f"{text}{n}" for n in range(6))
    unit = {"availability": 0.9, "cost": 1, "resources": {mass: 2}, "description": text}
    protections = {wall: {"members": [pump], "vulnerability": 0.5, "cost": 1}}
    model = {
        "name": text,
        "unit": text,
        "description": text,
        "elements": {pump: unit | {"count": 2}, f"{text}unused": {}},
        "blocks": {block: {"k_within_m": {"k": 2, "m": 2, "of": [pump]}}},
        "system": block,
        "demand": 1,
        "require": {mass: {"at_most": 1 if command == "check" else 99}},
    }
    if command != "bounds":
        model["ccgs"] = {group: {"members": [pump], "probability": 0.1, "protections": protections}}
    if command == "optimize":
        model["catalog"] = {spare: unit}
        model["blocks"][block] = {"parallel": [pump, {"choose": {"from": [spare], "max": 2}}]}
        model["optimize"] = {"maximize": "availability"}
    return model


@pytest.fixture
def run(cli, write):
    def invoke(command, options, text, model):
        file = write(json.dumps(model), f"{text}.yaml")
        typed = json.dumps(text)
        options = [each.replace("{text}2", typed).format(file=file, text=typed) for each in options]
        return cli(command, file, *options)

    return invoke


def test_every_command_that_reads_a_model_is_here():
    assert {*RUNS, "init", "schema", "completion"} == set(COMMANDS)


@every_run
@pytest.mark.parametrize("text", [FORMULA, ESCAPES], ids=["formula", "escapes"])
@pytest.mark.parametrize("is_sound", [True, False], ids=["sound", "mistaken"])
def test_text_stays_text(run, command, options, text, is_sound):
    model = model_with(text, command) | ({} if is_sound else {"system": text, text: text})
    done = run(command, options, text, model)
    assert done.code == (int(command == "check") if is_sound else 2), done.err
    assert not re.search(CONTROL, done.out + done.err)
    assert not re.search("^ *::error::forged", done.out + done.err, re.MULTILINE)
    if "csv" in options:
        cells = [cell for row in csv.reader(io.StringIO(done.out)) for cell in row]
        assert not [cell for cell in cells if cell.lstrip().startswith("=")]
    if "junit" in options:
        assert ElementTree.fromstring(done.out).find(".//testcase") is not None


@every_run
@pytest.mark.parametrize("key", ["tables", "demand"])
def test_a_file_that_is_no_table_is_not_shown(run, write, command, options, key):
    write('user:hunter2:0\ntoken,hunter2;"hunter2\nname = hunter2\n', "private.txt")
    uses = {
        "tables": {"t": {"file": "private.txt"}},
        "demand": {"file": "private.txt", "column": "MW"},
    }
    done = run(command, options, "a", model_with("a", command) | {key: uses[key]})
    assert done.code == 2
    assert "private.txt" in done.err
    assert "hunter2" not in done.out + done.err
