"""How everything here is measured: the best of several runs, with the two sides taking turns."""

import math
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Mapping, Sequence
from functools import cache, partial
from pathlib import Path
from typing import Any, NamedTuple

import yaml

import msrel

Job = Callable[[], object]

EXAMPLES = Path(__file__).parent.parent / "examples"
MSREL = [sys.executable, "-m", "msrel"]

# An installed package has its bytecode, so a setting that forbids writing it is dropped.
ENVIRONMENT = {key: value for key, value in os.environ.items() if key != "PYTHONDONTWRITEBYTECODE"}

# Reports the peak memory of a command, which a parent can only learn for all its children at once.
_MEASURED = """
import resource, subprocess, sys
resource.setrlimit(resource.RLIMIT_AS, (4 * 10**9, 4 * 10**9))
code = subprocess.run(sys.argv[1:], capture_output=True, timeout=300).returncode
print(code, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


class Row(NamedTuple):
    """The ratio is `ours / theirs`, so lower is better. `unit` is "s" or "MB"."""

    workload: str
    ours: float
    beside: str
    theirs: float
    at_most: float | None = None
    unit: str = "s"

    def __str__(self) -> str:
        ratio = self.ours / self.theirs
        target = ""
        if self.at_most is not None:
            target = f"{self.at_most:.3g} or less" + ("" if ratio <= self.at_most else ": MISSED")
        beside = f"{self.beside}: {self._shown(self.theirs)}"
        return f"| {self.workload} | {self._shown(self.ours)} | {beside} | {ratio:.3g} | {target} |"

    def _shown(self, amount: float) -> str:
        if self.unit != "s":
            return f"{amount:.0f} {self.unit}"
        return f"{amount:.3g} s" if amount >= 1 else f"{amount * 1000:.3g} ms"


class Remark(NamedTuple):
    """A row for what has no time."""

    workload: str
    text: str

    def __str__(self) -> str:
        return f"| {self.workload} | | {self.text} | | |"


def best_times(*jobs: Job, seconds: float = 1.0, at_least: int = 3) -> list[float]:
    """Slow jobs get fewer rounds."""
    best = [math.inf] * len(jobs)
    start, rounds = time.perf_counter(), 0
    while (spent := time.perf_counter() - start) < seconds or (rounds < at_least and spent < 10):
        for index, job in enumerate(jobs):
            before = time.perf_counter()
            job()
            best[index] = min(best[index], time.perf_counter() - before)
        rounds += 1
    return best


def compared(workload: str, ours: Job, beside: str, theirs: Job, at_most: float | None) -> Row:
    our_time, their_time = best_times(ours, theirs)
    return Row(workload, our_time, beside, their_time, at_most)


def evaluation(model: Mapping[str, Any]) -> Callable[[], msrel.Result]:
    """Loading is left out of the time."""
    return partial(msrel.evaluate, msrel.load(model))


def process(command: Sequence[str | Path]) -> Job:
    return partial(subprocess.run, command, check=True, stdout=subprocess.DEVNULL, env=ENVIRONMENT)


def small_run() -> Job:
    return process([*MSREL, "evaluate", EXAMPLES / "cooling-loop.yaml"])


@cache
def start_up() -> float:
    """The time of one whole run on a small file."""
    return best_times(small_run(), at_least=5)[0]


def in_start_ups(workload: str, job: Job, at_most: float | None) -> Row:
    return Row(workload, best_times(job)[0], "one start-up", start_up(), at_most)


def whole_run(model: Mapping[str, Any], *arguments: str, exit_code: int = 0) -> tuple[float, float]:
    """The seconds and peak megabytes of one command, under a cap on both."""
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "model.yaml")
        file.write_text(yaml.safe_dump(dict(model), sort_keys=False))
        command = [sys.executable, "-c", _MEASURED, *MSREL, *arguments, str(file)]
        before = time.perf_counter()
        code, kilobytes = map(int, subprocess.check_output(command, env=ENVIRONMENT).split())
        seconds = time.perf_counter() - before
    if code != exit_code:
        raise RuntimeError(f"msrel {' '.join(arguments)} ended with {code}, not {exit_code}")
    return seconds, kilobytes / 1024


def must_agree(ours: float | None, theirs: float) -> None:
    """A time is worth nothing beside a different answer."""
    if ours is None or not math.isclose(ours, theirs, rel_tol=1e-8):
        raise RuntimeError(f"the answers differ: {ours!r} and {theirs!r}")
