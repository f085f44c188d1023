"""Batches of 1,000 small models, as whole commands."""

import subprocess
import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from benchmarks.timing import ENVIRONMENT, EXAMPLES, MSREL, Row, compared, process, small_run

_COUNT = 1000


def rows() -> Iterator[Row]:
    text = (EXAMPLES / "cooling-loop.yaml").read_text(encoding="utf-8")
    models = [text.replace("Cooling loop", f"Loop {number}") for number in range(_COUNT)]
    with tempfile.TemporaryDirectory() as folder:
        for number, model in enumerate(models):
            Path(folder, f"{number:04}.yaml").write_text(model, encoding="utf-8")
        for line in (
            "evaluate",
            "evaluate --format json",
            "evaluate --format csv",
            "evaluate --jobs 2",
            "check --format junit",
        ):
            batch = process([*MSREL, *line.split(), folder])
            yield compared(f"1,000 files, {line}", batch, "one file", small_run(), 15)
    stream = partial(
        subprocess.run,
        [*MSREL, "evaluate", "-", "--format", "json"],
        input="---\n".join(models).encode(),
        stdout=subprocess.DEVNULL,
        env=ENVIRONMENT,
        check=True,
    )
    yield compared("1,000 documents on standard input", stream, "one file", small_run(), 15)
