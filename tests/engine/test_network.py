"""Networks, beyond the small ones that are mixed at random with every other block."""

import random
from itertools import combinations

import pytest

import msrel
from msrel.model import LimitError
from tests import oracle
from tests.random_models import Case, checks

TYPES = ["flow", "flow-single-path", "task-competing", "time"]


def grid(height, width, system_type="flow-single-path", seed=0, **more):
    ends = [((r, c), (r, c + 1)) for r in range(height) for c in range(width - 1)]
    ends += [((r, c), (r + 1, c)) for r in range(height - 1) for c in range(width)]
    links = [[str(a), str(b), f"link.{index + 1}"] for index, (a, b) in enumerate(ends)]
    random.Random(seed).shuffle(links)
    network = {"source": "(0, 0)", "sinks": [str((height - 1, width - 1))], "links": links}
    return {
        "type": system_type,
        "elements": {"link": {"availability": 0.9, "count": len(links)}},
        "system": {"network": network | more},
    }


def evaluated(model, **options):
    return msrel.evaluate(msrel.load(model), **options)


def dense(seed):
    """Too many links to reduce. Most never fail, so that the worlds can still be counted."""
    rng = random.Random(seed)
    system_type, directed = TYPES[seed % 4], rng.random() < 0.5
    names = rng.sample("abcdefgh", rng.randint(4, 7))
    ends = [(rng.choice(names[:index]), name) for index, name in enumerate(names) if index]
    pairs = [rng.sample(pair, 2) for pair in combinations(names, 2)]
    ends += rng.sample(pairs, min(len(pairs), rng.randint(6, 9))) + pairs[:: 3 if directed else 99]
    failing = rng.sample(names, rng.choice([0, 0, 2, 4]))
    levels = rng.choice([[1], [1, 2, 3], [0.1, 0.7, 0.8], [1, 40, 90], [1, 2, float("inf")]])
    levels = rng.choice([levels] * 9 + [[1e-9, 3, 1e12]]) if system_type != TYPES[2] else levels
    elements = {
        f"e{i}": {"performance": rng.choice(levels)} for i in range(len(ends) + len(failing))
    }
    for name in rng.sample(list(elements), 5):
        elements[name]["availability"] = rng.choice([0.5, 0.8, 0.999999])
    elements[rng.choice(list(elements))] = {"states": {0: 0.2, levels[0]: 0.3, 5: 0.5}}
    parts = iter(elements)
    network = {
        "source": names[0],
        "sinks": rng.sample(names[1:], rng.choice([1, 1, 2, 3])),
        "directed": directed,
        "links": [[*pair, next(parts)] for pair in ends],
        "nodes": {name: next(parts) for name in failing},
    }
    return {"type": system_type, "elements": elements, "system": {"network": network}}


@pytest.mark.parametrize("seed", range(16))
def test_dense_graphs_agree_with_the_enumerator(seed):
    model = dense(seed)
    on_lattice = model["type"] != "task-competing"
    assert not checks.exact_faults(Case(model, oracle.evaluate(model), on_lattice))


@pytest.mark.parametrize("seed", range(3))
def test_the_order_typed_changes_no_digit(seed):
    assert (
        evaluated(grid(7, 7, seed=seed)).availability == evaluated(grid(7, 7, seed=9)).availability
    )


@pytest.mark.parametrize("system_type", TYPES)
def test_every_type_finds_the_published_reliability_of_the_four_by_four_grid(system_type):
    # The figure is that of tests/literature/networks/grid4x4.yaml.
    assert evaluated(grid(4, 4, system_type)).availability == pytest.approx(
        0.975046349577, abs=1e-12
    )


def test_links_both_ways_are_as_reliable_as_undirected_ones():
    # A search from the source only ever tries one of the two directions.
    model = grid(5, 5, directed=True)
    links = model["system"]["network"]["links"]
    links += [[head, tail, name.replace("link", "back")] for tail, head, name in links]
    model["elements"]["back"] = model["elements"]["link"]
    assert evaluated(model).availability == pytest.approx(evaluated(grid(5, 5)).availability)


def test_all_nodes_of_a_ring_are_joined_unless_two_links_fail():
    count, up = 300, 0.999
    links = [[node, (node + 1) % count, f"link.{node + 1}"] for node in range(count)]
    model = {
        "elements": {"link": {"availability": up, "count": count}},
        "system": {"network": {"source": 0, "sinks": list(range(1, count)), "links": links}},
    }
    expected = up**count + count * (1 - up) * up ** (count - 1)
    for system_type in TYPES[:2]:
        assert evaluated(model | {"type": system_type}).availability == pytest.approx(expected)


def test_a_long_chain_is_a_series():
    assert evaluated(grid(1, 3001)).availability == pytest.approx(0.9**3000, rel=1e-9, abs=0)


def test_a_tiny_unavailability_keeps_its_digits():
    model = grid(5, 5)
    model["elements"]["link"] = {"unavailability": 1e-12, "count": 40}
    # The only cuts of two links are at the two corners.
    assert evaluated(model).unavailability == pytest.approx(2e-24, rel=1e-9, abs=0)


def test_a_flow_over_the_budget_points_to_connectivity():
    with pytest.raises(LimitError, match=r"--prune.*`type: flow-single-path` gives plain conn"):
        evaluated(grid(20, 20, "flow"))


def test_pruning_bounds_a_grid():
    lower, upper = evaluated(grid(8, 8), prune=1e-8).bounds["availability"]
    assert lower < evaluated(grid(8, 8)).availability < upper < lower + 1e-3


def test_a_negative_capacity_is_refused():
    model = grid(2, 2, "flow")
    model["elements"]["link"] = {"states": {-1: 0.5, 1: 0.5}, "count": 4}
    with pytest.raises(msrel.ModelError, match="can be below 0"):
        evaluated(model)
