"""Runs every worked case through the command line, in this process."""

import json
import sys
from decimal import Decimal

import click
import pytest
from click.testing import CliRunner

from msrel.cli import app
from tests import literature


def invoke(arguments):
    # `app.run` sets the exit codes, and the runner takes only a click command.
    return CliRunner().invoke(
        click.Command("msrel", callback=lambda: sys.exit(app.run(arguments))),
        catch_exceptions=False,
    )


@pytest.mark.parametrize("run", list(literature.runs()), ids=lambda run: run.name)
def test_worked_case(run, tmp_path):
    model = tmp_path / "model.yaml"
    model.write_text(run.model_text, encoding="utf-8")
    command, *flags = run.spec["args"]

    done = invoke([command, str(model), *flags, "--format", "json"])

    assert done.exit_code == run.spec.get("exit", 0), done.stderr
    for words in run.spec.get("stderr", []):
        assert words.lower() in done.stderr.replace(str(model), "").lower()
    if "expect" in run.spec:
        output, tolerance = json.loads(done.stdout), run.spec.get("tolerance", 1e-9)
        assert not list(literature.differences(run.spec["expect"], output, tolerance))
        for figure, printed in run.spec.get("printed", {}).items():
            last_digit = 10.0 ** Decimal(str(printed)).as_tuple().exponent
            assert output[figure] == pytest.approx(printed, abs=0.5001 * last_digit)
