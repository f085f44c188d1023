"""Help, usage, and the commands that do not evaluate."""

import json
from pathlib import Path

import pytest

import msrel
from msrel.cli import batch
from msrel.cli.app import COMMANDS
from msrel.model.errors import LimitError, Position, Problem

MANUAL = Path(__file__).parents[2] / "docs/commands.md"


@pytest.mark.parametrize("name", COMMANDS)
def test_every_command_has_an_example_and_is_in_the_manual(cli, name):
    done = cli(name, "--help")
    assert done.code == 0
    assert f"msrel {name}" in done.out.partition("Example")[2]
    assert max(map(len, done.out.splitlines())) <= 80
    assert f"msrel {name}" in MANUAL.read_text(encoding="utf-8")


def test_version(cli):
    assert cli("--version") == (0, f"msrel {msrel.__version__}\n", "")


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ((), "Examples"),
        (("evalute",), "Did you mean 'evaluate'"),
        (("plant.yaml",), "msrel evaluate plant.yaml"),
        (("evaluate",), "FILE"),
        (("evaluate", "-", "-"), "only once"),
        (("evaluate", "a", "--format", "junit"), "markdown"),
        (("evaluate", "a", "--demand", ""), "empty"),
        (("evaluate", "a", "--resolution", "0"), "above 0"),
        (("evaluate", "a", "--resolution", "nan"), "above 0"),
        (("evaluate", "a", "--prune", "1"), "below 1"),
    ],
)
def test_misuse_exits_with_2(cli, arguments, words):
    done = cli(*arguments)
    assert (done.code, done.out) == (2, "")
    assert words in done.err


def test_validate_shows_the_line_with_a_caret(cli, pumps):
    done = cli("validate", pumps("demnd: 5", name="bad.yaml"), pumps())
    message, line, caret = done.err.splitlines()
    assert (done.code, done.out) == (2, "model.yaml: valid (2 elements)\n")
    assert message.startswith("bad.yaml:4:1: ")
    assert caret.index("^") == line.index("demnd")


def test_a_warning_is_no_error(cli, write):
    model = "elements: {a: {performance: 1}, idle: {performance: 1}}\nsystem: a"
    done = cli("validate", write(model), "--format", "json")
    assert (done.code, done.records[0]["valid"]) == (0, True)
    assert "idle" in done.records[0]["warnings"][0]
    assert "warning: " in done.err


@pytest.mark.parametrize(
    ("error", "code", "words"),
    [
        (LimitError([Problem(Position("m"), "too many levels")]), 3, "too many levels"),
        (MemoryError(), 3, "--resolution"),
        (ZeroDivisionError(), 70, "fault in msrel"),
    ],
)
def test_an_error_in_the_work_becomes_a_message(pumps, error, code, words):
    def work(model):
        raise error

    done = batch.attempt(work, (), batch.Source(pumps()))
    assert done.code == code
    assert words in done.outcome.record()["error"]


def test_init_prints_a_model_that_passes(cli):
    assert cli("check", "-", stdin=cli("init").out).code == 0


def test_init_replaces_a_file_only_when_forced(cli, write):
    path = Path(write("mine"))
    assert (cli("init", path).code, path.read_text()) == (2, "mine")
    assert (cli("init", path, "--force").code, path.read_text()) == (0, cli("init").out)


def test_schema_is_json_schema(cli):
    assert "system" in json.loads(cli("schema").out)["properties"]
