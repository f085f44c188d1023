"""Directories, streams and several jobs. An element alone has its own availability."""

import csv
import json
import multiprocessing
import os
import select
import subprocess
import sys
from pathlib import Path

import pytest

from msrel.cli import evaluate
from msrel.cli.splitting import Splitter

forks = pytest.mark.skipif(multiprocessing.get_start_method() != "fork", reason="patches workers")


def model(availability):
    return {"elements": {"a": {"availability": availability}}, "system": "a"}


def line(availability):
    return json.dumps(model(availability)) + "\n"


def block(availability):
    return f"elements:\n  a: {{availability: {availability}}}\nsystem: a\n"


def figures(done):
    return [record.get("availability") for record in done.records]


def test_a_directory_is_walked_in_order(cli, write):
    for folder in ("m/b", "m/.git", "empty"):
        os.makedirs(folder)
    for name in ("c.JSON", "b/z.yml", "a.yaml", ".git/x.yaml", "t.csv", "model.schema.json"):
        write(line(0.5), f"m/{name}")
    os.symlink("..", "m/b/loop")
    done = cli("evaluate", "empty", "m", "--format", "json")
    assert [r["file"] for r in done.records] == ["empty", "m/a.yaml", "m/b/z.yml", "m/c.JSON"]
    assert (done.code, figures(done)) == (2, [None, 0.5, 0.5, 0.5])
    assert done.err.startswith("empty: this directory has no model file")


STREAMS = {
    "documents": f"# head\n---\n{block(0.25)}--- # next\n---\n{block(0.5)}---\n",
    "ends": f"%YAML 1.1\n---\n{block(0.25)}...\n%YAML 1.1\n---\n{block(0.5)}...\n",
    "lines": f"{line(0.25)}\n{line(0.5).strip()}",
    "indented": json.dumps(model(0.25), indent=2) + "\n" + json.dumps(model(0.5), indent=0),
    "braces in text": line(0.25).replace("{", '{"name": "\\"}{{ # ", ', 1) + line(0.5),
    "on the marker": f"--- {line(0.25)}--- {line(0.5)}",
    "marker in text": f"description: |\n  ---\n{block(0.25)}---\n{block(0.5)}",
}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("name", STREAMS)
def test_a_stream_holds_many_models(cli, name, encoding):
    data = STREAMS[name].replace("\n", "\r\n").encode(encoding)
    assert figures(cli("evaluate", "-", "--format", "json", stdin=data)) == [0.25, 0.5]


@pytest.mark.parametrize("name", STREAMS)
def test_it_does_not_matter_how_the_bytes_arrive(name):
    def parts(chunks):
        splitter = Splitter()
        return [part for chunk in (*chunks, b"") for part in splitter.feed(chunk)]

    data = STREAMS[name].encode()
    assert parts(bytes([byte]) for byte in data) == parts([data])


@pytest.mark.parametrize(
    "broken", ['{"elements": {"a": \n', '{"name": "cut\n', "oops\n", "a\nb\n", "{}}\n"]
)
def test_a_broken_json_line_costs_only_its_row(cli, broken):
    done = cli("evaluate", "-", "--format=json", stdin=(broken + line(0.5)) * 2)
    assert figures(done) == [None, 0.5, None, 0.5]


@pytest.mark.parametrize(
    ("third", "words"),
    [
        (block(7).encode(), "<stdin>:10:21: "),
        (b"system: a\nsystem: a\n", "<stdin>:10:1: 'system' is given twice, first on line 9"),
        (b"a: [1,\n  2}\n", "between this bracket and line 10, column 4"),
        (b"name: \xc3\xa9\nunit: \xe9\n", "<stdin>:10:7: the file mixes"),
    ],
)
def test_positions_count_from_the_start_of_the_stream(cli, third, words):
    done = cli("validate", "-", stdin=f"{block(0.5)}---\n".encode() * 2 + third)
    assert (done.code, done.out.count("valid")) == (2, 2)
    assert words in done.err


def test_a_stream_without_end_is_refused(cli, monkeypatch):
    monkeypatch.setattr("msrel.loader.limits.MAX_FILE_BYTES", 1000)
    done = cli("validate", "-", stdin=line(0.5) + "y\n" * 100_000)
    assert (done.code, done.out.count("valid")) == (3, 1)
    assert "rest of the input was not read" in done.err


@pytest.mark.parametrize("options", ["--format json", "--format csv --jobs 2"])
def test_an_answer_does_not_wait_for_more_input(options):
    command = [sys.executable, "-m", "msrel", "evaluate", "-", *options.split()]
    with subprocess.Popen(command, stdin=-1, stdout=-1, bufsize=0) as process:
        for availability in (0.125, 0.375):
            process.stdin.write(line(availability).encode())
            seen = b""
            while str(availability).encode() not in seen:
                assert select.select([process.stdout], [], [], 60)[0]
                more = process.stdout.read(4096)
                assert more
                seen += more
        process.communicate(timeout=60)
    assert process.returncode == 0


@pytest.mark.parametrize(
    "arguments",
    [
        "evaluate . absent.yaml",
        "evaluate . --format csv",
        "validate . --format json",
        "check . --format junit --set require.availability.at_least=0.5",
        "sweep 1.yaml --vary demand=0,1 --vary elements.a.availability=0:1.02:0.02 --format json",
    ],
)
def test_jobs_change_nothing(cli, write, arguments):
    for number in range(13):
        write(block(number / 10), f"{number}.yaml")
    alone = cli(*arguments.split())
    assert (alone.code, bool(alone.out)) == (2, True)
    assert cli(*arguments.split(), "--jobs", 3) == alone


def dies_at_a_half(model, **options):
    done = EVALUATE(model, **options)
    return os._exit(9) if done.result.availability == 0.5 else done


EVALUATE = evaluate.evaluate_model


@forks
def test_a_dead_worker_costs_only_its_row(cli, monkeypatch):
    monkeypatch.setattr(evaluate, "evaluate_model", dies_at_a_half)
    stream = "".join(map(line, (0.25, 0.5, 0.5, 0.5, 0.75)))
    done = cli("evaluate", "-", "--jobs", 2, "--format", "json", stdin=stream)
    assert (done.code, figures(done)) == (3, [0.25, None, None, None, 0.75])
    assert done.records[2]["error"].startswith("<stdin>:3:1: the process")


def test_streamed_csv_loses_no_figure(cli):
    heavy = line(0.5).replace('"availability"', '"cost": 2, "resources": {"kg": 3}, "availability"')
    out = cli("evaluate", "-", "--format", "csv", stdin=line(0.25) + heavy).out
    _, second = csv.DictReader(out.splitlines())
    assert float(second["cost"]) == 2
    assert second["other"].startswith("resources.kg=3")


def test_the_deepest_model_crosses_to_a_worker(cli):
    text = "elements: {a: {availability: 0.5}}\nsystem: " + "{series: [" * 240 + "a" + "]}" * 240
    done = cli("sweep", "-", "--vary", "demand=1", "--jobs", 2, "--format", "json", stdin=text)
    assert figures(done) == [0.5]


def test_the_hooks_and_jobs_run_as_written(cli, pumps):
    import yaml

    root = Path(__file__).parents[2]
    hooks = yaml.safe_load((root / ".pre-commit-hooks.yaml").read_text())
    lines = [f"{hook['entry']} models/a.yaml" for hook in hooks]
    for text in (root / "docs/pipelines.md").read_text().splitlines():
        if "msrel check models/" in text:
            lines.append(text[text.index("msrel check") :].partition(">")[0])
    os.mkdir("models")
    pumps("require: {availability: {at_least: 0.999}}", name="models/a.yaml")
    assert [cli(*each.split()[1:]).code for each in lines] == [0, 1, 1, 1, 1]
