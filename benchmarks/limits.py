"""Large files, and files past a limit."""

import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path

from benchmarks.timing import ENVIRONMENT, MSREL, Row

Files = dict[str, str]

# CPU time and peak memory of a command, under a cap on both.
_MEASURED = """
import resource, subprocess, sys
resource.setrlimit(resource.RLIMIT_AS, (3 * 10**9, 3 * 10**9))
resource.setrlimit(resource.RLIMIT_CPU, (30, 30))
code = subprocess.run(sys.argv[1:], capture_output=True).returncode
used = resource.getrusage(resource.RUSAGE_CHILDREN)
print(code, used.ru_utime + used.ru_stime, used.ru_maxrss / 1024)
"""
_UNIT = "{performance: 5, availability: 0.9, cost: 1}"


def _model(*lines: str) -> Files:
    return {"model.yaml": "\n".join(lines)}


def _alone(element: str, *more: str) -> Files:
    return _model(f"elements: {{a: {element}}}", "system: {parallel: [a]}", *more)


def _of_a(system: str, *more: str) -> Files:
    return _model(f"elements: {{a: {_UNIT}}}", f"system: {system}", *more)


def _typed(size: int) -> Files:
    units = [f"  e{n}: {{performance: {1 + n % 9}, availability: 0.9{n}}}" for n in range(size)]
    names = ", ".join(f"e{n}" for n in range(size))
    return _model("elements:", *units, f"system: {{parallel: [{names}]}}", f"demand: {4 * size}")


def _table(size: int) -> Files:
    units = "".join(f"u{n},{1 + n % 9},0.9{n % 97}\n" for n in range(size))
    model = _model("tables: {t: {file: t.csv}}", "system: {parallel: [t]}", f"demand: {4 * size}")
    return model | {"t.csv": f"name,performance,availability\n{units}"}


def _hours(size: int) -> Files:
    hours = "".join(f"{300 + n * 7919 % 15000 / 100:.2f}\n" for n in range(size))
    model = _alone(_UNIT.replace("cost: 1", "count: 100"), "demand: {file: t.csv, column: MW}")
    return model | {"t.csv": f"MW\n{hours}"}


def _count(size: int) -> Files:
    return _alone(f"{{availability: 0.9, count: {size}}}")


def _nested_blocks(depth: int) -> Files:
    return _of_a("{series: [" * depth + "a" + "]}" * depth)


def _chain(size: int) -> Files:
    levels = ", ".join(f"s{n}: {n}" for n in range(size))
    rates = ", ".join(f"s{n}: {{s{(n + 1) % size}: 1}}" for n in range(size))
    return _alone(f"{{markov: {{levels: {{{levels}}}, rates: {{{rates}}}}}}}", "time: 100")


def _grid(cells: int) -> Files:
    return _alone(f"{{continuous: {{uniform: {{min: 0, max: {cells}}}, step: 1}}}}", "demand: 9")


def _grids(count: int) -> Files:
    law = "{continuous: {uniform: {min: 0, max: 190000}, step: 1}}"
    return _model("elements:", *(f"  e{n}: {law}" for n in range(count)), "system: e0")


def _copies_of(name: str) -> Files:
    return _model(f"elements: {{{name}: {{count: 1000000}}}}", f"system: {name}.1")


def _counted_blocks(count: int, depth: int) -> Files:
    blocks = [f"  b{n + 1}: {{parallel: [b{n}], count: {count}}}" for n in range(depth)]
    system = f"system: {{parallel: [b{depth}]}}"
    return _model(f"elements: {{b0: {_UNIT}}}", "blocks:", *blocks, system)


def _aliases(form: str) -> Files:
    return _model(
        "k0: &k0 {a: 1}",
        *(f"k{n + 1}: &k{n + 1} " + form % ", ".join([f"*k{n}"] * 9) for n in range(30)),
    )


def _picks(most: int) -> Files:
    system = f"system: {{parallel: [{{choose: {{from: [a], max: {most}}}}}]}}"
    return _model(f"catalog: {{a: {_UNIT}}}", system, "optimize: {minimize: cost}")


# Each with its usual size.
SIZES: dict[str, tuple[Callable[[int], Files], int]] = {
    "elements typed out": (_typed, 1_000),
    "rows of a table": (_table, 10_000),
    "hours of demand": (_hours, 8_760),
    "copies of an element": (_count, 10_000),
    "blocks inside one another": (_nested_blocks, 20),
    "states of a Markov chain": (_chain, 50),
    "cells of a grid": (_grid, 10_000),
}

# Each with its exit code: 3 for a limit, and 2 for a value out of range.
REFUSED: dict[str, tuple[Callable[[], Files], int]] = {
    "a file of 21 MB": (lambda: _model("#" * 21_000_000), 3),
    "9^30 values by aliases": (lambda: _aliases("[%s]"), 3),
    "9^30 values by merges": (lambda: _aliases("{<<: [%s]}"), 3),
    "a million open brackets": (lambda: _model("system: " + "[" * 10**6), 3),
    "blocks 100,000 deep": (lambda: _nested_blocks(10**5), 3),
    "a count of 10^18": (lambda: _count(10**18), 3),
    "counts of 1,000, six deep": (lambda: _counted_blocks(1000, 6), 3),
    "counts of 2, sixty deep": (lambda: _counted_blocks(2, 60), 3),
    "a chain of 20,000 states": (lambda: _chain(20_000), 3),
    "a grid of 10^30 cells": (lambda: _grid(10**30), 3),
    "many fine grids": (lambda: _grids(2000), 3),
    "a formula of a million terms": (lambda: _of_a("{formula: " + "a+" * 10**6 + "a}"), 3),
    "a long text by aliases": (lambda: _model(f"a: [&s {'x' * 10**6}{', *s' * 10**5}]"), 3),
    "a million copies of a long name": (lambda: _copies_of("x" * 1000), 3),
    "an exponent of 10^9": (lambda: _alone("{performance: 1e1000000000}"), 2),
    "a number of a million digits": (lambda: _alone(f"{{performance: {'7' * 10**6}}}"), 2),
    "a tower of powers": (lambda: _of_a("{formula: a ** 9 ** 9 ** 9}"), 2),
    "a pick of up to 10^9": (lambda: _picks(10**9), 2),
}


def _measured(files: Files, exit_code: int = 0) -> tuple[float, float]:
    with tempfile.TemporaryDirectory() as folder:
        for name, text in files.items():
            Path(folder, name).write_text(text)
        model = str(Path(folder, "model.yaml"))
        command = [sys.executable, "-c", _MEASURED, *MSREL, "evaluate", model]
        code, seconds, megabytes = subprocess.check_output(command, env=ENVIRONMENT).split()
    if int(code) != exit_code:
        raise RuntimeError(f"msrel ended with {int(code)}, not {exit_code}")
    return float(seconds), float(megabytes)


def _pair(
    what: str, ours: tuple[float, float], beside: str, theirs: tuple[float, float]
) -> Iterator[Row]:
    yield Row(f"{what}, CPU time", ours[0], beside, theirs[0])
    yield Row(f"{what}, memory", ours[1], beside, theirs[1], unit="MB")


def rows() -> Iterator[Row]:
    for what, (make, size) in SIZES.items():
        large, usual = _measured(make(10 * size)), _measured(make(size))
        yield from _pair(f"{10 * size:,} {what}", large, f"{size:,}", usual)
    small = _measured(_count(1))
    for what, (refused, exit_code) in REFUSED.items():
        yield from _pair(f"Refusing {what}", _measured(refused(), exit_code), "one element", small)
