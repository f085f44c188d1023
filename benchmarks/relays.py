"""Relay lines and relay networks."""

import random
from collections.abc import Iterator

from benchmarks.models import Spec
from benchmarks.timing import Row, compared, evaluation, in_start_ups


def rows() -> Iterator[Row]:
    thousand = evaluation(_line(1000))
    yield in_start_ups("A relay line of 1,000 nodes", thousand, 1)
    yield compared("10,000 nodes", evaluation(_line(10_000)), "1,000", thousand, 15)
    vulnerable = _line(1000)
    masts = {f"at-{e}": {"members": [e], "probability": 0.001} for e in vulnerable["elements"]}
    yield in_start_ups("1,000 vulnerable nodes", evaluation(vulnerable | {"ccgs": masts}), 10)
    yield in_start_ups("1,000 nodes with delays", evaluation(_line(1000, is_timed=True)), None)
    small = _line(13)
    plain = small | {"system": {"parallel": list(small["elements"])}}
    yield compared("A line of 13", evaluation(small), "their sum", evaluation(plain), None)
    for height, width, both_ways in ((10, 10, False), (3, 100, True), (6, 6, True)):
        workload = f"A shuffled {height} x {width} mesh, {'with' if both_ways else 'no'} cycles"
        yield in_start_ups(workload, evaluation(_mesh(height, width, both_ways)), 10)


def _line(count: int, is_timed: bool = False) -> Spec:
    rng = random.Random(count)
    elements = {}
    for index in range(count):
        states = {0: rng.randint(1, 20) / 1000, 1: 0.05, rng.randint(2, 4): "rest"}
        elements[f"e{index}"] = {"states": states}
    line: Spec = {"nodes": [[name] for name in elements]}
    if is_timed:
        line["delays"] = {name: rng.randint(1, 3) for name in elements}
    kind = "time" if is_timed else "flow"
    return {"type": kind, "elements": elements, "system": {"relay_line": line}}


def _mesh(height: int, width: int, both_ways: bool) -> Spec:
    """From one corner to the opposite one; a relay that works reaches its neighbours."""
    moves = [(0, 1), (1, 0), (0, -1), (-1, 0)][: 4 if both_ways else 2]
    names = {(y, x): f"n{y}-{x}" for y in range(height) for x in range(width)}
    transmitters = []
    for index, ((y, x), name) in enumerate(names.items(), 1):
        near = [names[y + dy, x + dx] for dy, dx in moves if (y + dy, x + dx) in names]
        transmitters.append({"at": name, "element": f"relay.{index}", "reach": {1: near}})
    random.Random(0).shuffle(transmitters)
    ends = {"source": names[0, 0], "sinks": [names[height - 1, width - 1]]}
    return {
        "elements": {"relay": {"availability": 0.9, "count": len(names)}},
        "system": {"relay_network": ends | {"transmitters": transmitters}},
    }
