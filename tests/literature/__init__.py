"""Worked cases with known answers. Every YAML file in a folder here is one.

A file holds two documents: what to run, then the model. Each run has `args`, and may have

- `expect`: the part of the JSON output to check, to a relative 1e-9 or the run's `tolerance`.
  A distribution is written `{level: probability}`; `{at_least: x}` or `at_most` is a bar to meet.
- `printed`: figures that the source prints, which the output must round to.
- `exit`: the exit code, 0 by default; `stderr`: words that the message must hold.

The `expect` figures were computed from the definitions by a separate program, and a misprinted
figure is left out of `printed`. Where a source gives only symbols or a plot, the numbers and
demands are chosen; where it gives a diagram only as a picture, that is inferred from its text.
"""

import math
from pathlib import Path
from typing import NamedTuple

import yaml

UNORDERED = {"paths", "cuts", "irrelevant"}


class Run(NamedTuple):
    name: str
    model_text: str
    spec: dict


def runs():
    folder = Path(__file__).parent
    for path in sorted(folder.glob("*/*.yaml")):
        head, model_text = path.read_text(encoding="utf-8").split("\n---\n", 1)
        for index, spec in enumerate(yaml.load(head, yaml.CSafeLoader)["runs"], 1):
            yield Run(f"{path.parent.name}/{path.stem}:{index}", model_text, spec)


def differences(want, got, tolerance=1e-9, path=""):
    """A line for each place where the JSON value `got` does not hold what `want` asks."""
    key = path.rpartition(".")[2]
    if key in UNORDERED:
        want, got = _in_order(want), _in_order(got)
    if key == "distribution" and isinstance(want, dict):
        want = [{"performance": level, "probability": p} for level, p in want.items()]
    if isinstance(want, dict) and isinstance(got, dict):
        for name, value in want.items():
            yield from differences(value, got.get(name, "(missing)"), tolerance, f"{path}.{name}")
    elif isinstance(want, list) and isinstance(got, list) and len(want) == len(got):
        for index, pair in enumerate(zip(want, got, strict=True)):
            yield from differences(*pair, tolerance, f"{path}[{index}]")
    elif not _holds(want, got, tolerance):
        yield f"{path}: expected {want}, got {got}"


def _holds(want, got, tolerance):
    if type(got) not in (int, float):
        return want == got
    if isinstance(want, dict) and want and want.keys() <= {"at_least", "at_most"}:
        low, high = want.get("at_least", -math.inf), want.get("at_most", math.inf)
        return low - 1e-9 * abs(low) <= got <= high + 1e-9 * abs(high)
    return type(want) in (int, float) and math.isclose(
        want, got, rel_tol=tolerance, abs_tol=0 if want else 1e-12
    )


def _in_order(value):
    return sorted(map(_in_order, value), key=str) if isinstance(value, list) else value
