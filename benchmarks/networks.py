"""Networks with their links shuffled: grids, a backbone, and maximum flows."""

import math
import random
from collections.abc import Iterator, Sequence
from itertools import combinations

from benchmarks.models import Spec
from benchmarks.timing import Row, evaluation, in_start_ups, start_up, whole_run

Ends = Sequence[tuple[int, int]]

_TWO_STATES: Spec = {"availability": 0.9}
_THREE_STATES: Spec = {"states": {0: 0.05, 1: 0.15, 2: 0.8}}


def rows() -> Iterator[Row]:
    for height, width in ((6, 6), (8, 8), (2, 100)):
        job = evaluation(network(grid(height, width)))
        yield in_start_ups(f"Two terminals of a {height} x {width} grid", job, 1)
    yield in_start_ups("A backbone of 50 nodes and 90 links", evaluation(network(backbone())), 1)
    seconds, megabytes = whole_run(network(grid(10, 10)), "evaluate")
    yield Row("A 10 x 10 grid, whole run", seconds, "one start-up", start_up())
    yield Row("Its memory", megabytes, "the limit", 2048, 1, "MB")
    flow = network([*grid(3, 4), (0, 5), (1, 6), (6, 11)], "flow", _THREE_STATES)
    yield in_start_ups("Maximum flow over 20 three-state links", evaluation(flow), 1)
    unit_flow = evaluation(network(grid(6, 6), "flow"))
    yield in_start_ups("Maximum flow over a 6 x 6 grid", unit_flow, None)
    large = network(grid(20, 20))
    seconds, _ = whole_run(large, "evaluate", exit_code=3)
    yield Row("Refusing a 20 x 20 grid", seconds, "one start-up", start_up(), 30)
    seconds, _ = whole_run(large, "evaluate", "--prune", "1e-6")
    yield Row("Bounding it with `--prune 1e-6`", seconds, "one start-up", start_up())


def grid(height: int, width: int) -> Ends:
    nodes = range(height * width)
    across = [(node, node + 1) for node in nodes if (node + 1) % width]
    return across + [(node, node + width) for node in nodes[:-width]]


def backbone(nodes: int = 50, links: int = 90, seed: int = 1) -> Ends:
    """Towns from west to east, in a shortest tree, with more links between those that are near."""
    rng = random.Random(seed)
    towns = sorted((rng.random(), rng.random()) for _ in range(nodes))

    def length(pair: tuple[int, int]) -> float:
        return math.dist(towns[pair[0]], towns[pair[1]])

    pairs = sorted(combinations(range(nodes), 2), key=length)
    tree, joined = [], {0}
    while len(joined) < nodes:
        tree.append(next(pair for pair in pairs if len(joined.intersection(pair)) == 1))
        joined.update(tree[-1])
    near = [pair for pair in pairs if pair not in tree][: 4 * nodes]
    return tree + rng.sample(near, links - len(tree))


def network(ends: Ends, system_type: str = "flow-single-path", law: Spec = _TWO_STATES) -> Spec:
    """From the first node to the last. The names give no hint of the layout."""
    rng = random.Random(len(ends))
    count = 1 + max(map(max, ends))
    names = [f"n{number}" for number in rng.sample(range(count), count)]
    links = [[names[a], names[b], f"link.{index + 1}"] for index, (a, b) in enumerate(ends)]
    rng.shuffle(links)
    return {
        "type": system_type,
        "elements": {"link": law | {"count": len(links)}},
        "system": {"network": {"source": names[0], "sinks": [names[-1]], "links": links}},
    }
