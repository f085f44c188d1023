"""Every model in examples/, and the one that `msrel init` writes, works as it stands."""

import json
import re
import shlex
from pathlib import Path

import jsonschema
import pytest
import yaml

ROOT = Path(__file__).parent.parent
MODELS = [*sorted((ROOT / "examples").rglob("*.yaml")), ROOT / "msrel/cli/starter.yaml"]

PROBLEMS = [path for path in MODELS if "\noptimize:" in path.read_text(encoding="utf-8")]


def each_of(paths):
    return pytest.mark.parametrize("path", paths, ids=lambda path: path.stem)


each_model = each_of([path for path in MODELS if path not in PROBLEMS])


def commands_in_comments(path):
    text = path.read_text(encoding="utf-8").replace("\\\n#", "")
    return re.findall(r"^# +msrel (\w+ examples/.*)$", text, re.MULTILINE)


@each_model
@pytest.mark.parametrize("format_name", ["table", "json", "csv", "markdown"])
def test_evaluates_without_a_warning(cli, path, format_name):
    done = cli("evaluate", path, "--format", format_name)
    assert (done.code, done.err) == (0, "")
    assert "availability" in done.out.lower()
    if format_name == "table":
        assert max(map(len, done.out.splitlines())) <= 80


@each_model
def test_meets_its_own_requirements(cli, path):
    [result] = cli("evaluate", path, "--format", "json").records
    assert [r for r in result.get("requirements", []) if not r["passed"]] == []


@each_of(PROBLEMS)
def test_a_design_problem_is_valid(cli, path):
    done = cli("validate", path)
    assert (done.code, done.err) == (0, "")


@each_of(MODELS)
def test_fits_the_published_schema(path):
    schema = json.loads((ROOT / "schemas/model.schema.json").read_text(encoding="utf-8"))
    # Through JSON, as an editor sees it: every key is text.
    model = json.loads(json.dumps(yaml.safe_load(path.read_text(encoding="utf-8"))))
    jsonschema.validators.validator_for(schema)(schema).validate(model)


# The book's problems take too long to solve here; `make literature` does that.
QUICK = [path for path in MODELS if path not in PROBLEMS or path.parent.name != "literature"]


@pytest.mark.parametrize("line", [line for path in QUICK for line in commands_in_comments(path)])
def test_suggested_command_runs(cli, monkeypatch, line):
    monkeypatch.chdir(ROOT)
    done = cli(*shlex.split(line))
    assert (done.code, done.err) == (0, "")


def test_cooling_loop_has_its_closed_form(cli):
    # No flood; then two pumps and a clean filter by day, one pump and any flow by night.
    day = (0.97**3 + 3 * 0.97**2 * 0.03) * 0.95
    night = (1 - 0.03**3) * 0.99
    [result] = cli("evaluate", ROOT / "examples/cooling-loop.yaml", "--format", "json").records
    assert result["availability"] == pytest.approx(0.999 * (0.6 * day + 0.4 * night), rel=1e-12)
