"""Fixtures for any test that runs the command line."""

import contextlib
import io
import json
import sys
from typing import NamedTuple

import pytest

from msrel.cli.app import run


class Run(NamedTuple):
    code: int
    out: str
    err: str

    @property
    def records(self):
        """Standard output as JSON lines."""
        return [json.loads(line) for line in self.out.splitlines()]

    @property
    def lines(self):
        """Standard output with each run of spaces made one, to ignore alignment."""
        return [" ".join(line.split()) for line in self.out.splitlines()]


@pytest.fixture
def cli(monkeypatch):
    """Run `msrel` in this process: `cli("evaluate", path, stdin="...")`."""

    def invoke(*arguments, stdin=""):
        data = stdin.encode() if isinstance(stdin, str) else stdin
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(data)))
        out, err = io.StringIO(), io.StringIO()
        with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
            code = run([str(argument) for argument in arguments])
        return Run(code, out.getvalue(), err.getvalue())

    return invoke


@pytest.fixture
def write(tmp_path, monkeypatch):
    """Save text in a new working directory, and give the file's name."""
    monkeypatch.chdir(tmp_path)

    def save(text, name="model.yaml"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return name

    return save


@pytest.fixture
def pumps(write):
    """Save a model of two pumps, with more top-level lines if given.

    It gives 0, 50 and 100 with probabilities 0.01, 0.18 and 0.81, by the binomial law.
    """

    def save(*more, name="model.yaml"):
        lines = (
            "elements:",
            "  pump: {performance: 50, availability: 0.9, count: 2}",
            "system: {parallel: [pump]}",
            *more,
        )
        return write("\n".join(lines) + "\n", name)

    return save
