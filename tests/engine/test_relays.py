"""Relays, beyond the small models that are mixed at random with every other block."""

import math
import random

import pytest

import msrel
from tests import oracle

HALF = {"availability": 0.5}


def evaluated(model):
    return msrel.evaluate(msrel.load(model))


def assert_agrees(model):
    exact = {float(level): float(p) for level, p in oracle.distribution(model).items()}
    assert dict(evaluated(model).distribution) == pytest.approx(exact, rel=1e-12, abs=0)


def network(elements, transmitters, sinks, **more):
    spec = {"source": "n0", "sinks": sinks, "transmitters": transmitters}
    return {"elements": elements, "system": {"relay_network": spec}} | more


def line(relay, count, **more):
    nodes = [[f"relay.{index + 1}"] for index in range(count)]
    system = {"relay_line": {"nodes": nodes} | more}
    model = {"elements": {"relay": relay | {"count": count}}, "system": system}
    return model | ({"type": "time"} if more else {})


def test_a_reach_of_two_is_counted_by_fibonacci():
    # The first relay works, and no two neighbours among the other 999 are down.
    ways, following = 1, 2
    for _ in range(999):
        ways, following = following, ways + following
    result = evaluated(line(HALF | {"performance": 2}, 1000))
    assert result.availability == pytest.approx(ways / 2**1000, rel=1e-11, abs=0)


def test_a_small_unavailability_keeps_its_digits():
    result = evaluated(line({"unavailability": 1e-30}, 100))
    assert result.unavailability == pytest.approx(1e-28, rel=1e-12, abs=0)


@pytest.mark.parametrize("delay", [0.1, 1e30])
def test_delays_add_exactly(delay):
    model = line(HALF, 30, delays=delay) | {"demand": float(f"{30 * delay:.12g}")}
    assert evaluated(model).availability == 0.5**30


@pytest.mark.parametrize(("more", "failed"), [({}, 0), ({"type": "time"}, math.inf)])
def test_a_line_with_nothing_on_it_is_failed(more, failed):
    spec = {"nodes": [[], []]} | ({"delays": 1} if more else {})
    model = {"system": {"relay_line": spec}} | more
    assert dict(evaluated(model).distribution) == {failed: 1}


@pytest.mark.parametrize("seed", range(60))
def test_tangled_networks_agree_with_the_enumerator(seed):
    rng = random.Random(seed)
    kind = ["flow", "flow-single-path", "time"][seed % 3]
    nodes = [f"n{index}" for index in range(rng.randint(5, 8))]
    elements = {f"e{index}": {"availability": rng.choice([0.5, 0.8])} for index in range(6)}
    transmitters = []
    for index, at in enumerate([*nodes, *rng.choices(nodes, k=4)]):
        row = {to: rng.choice([0.1, 0.2, 0.7, 2]) for to in rng.sample(nodes, 2)}
        reach = {1: list(row) if kind == "flow" else row}
        transmitters.append({"at": at, "element": f"e{index % 6}", "reach": reach})
    reached = sorted({to for each in transmitters for to in each["reach"][1]} - {"n0"})
    rng.shuffle(transmitters)
    assert_agrees(network(elements, transmitters, rng.sample(reached, 2), type=kind))


def test_a_shuffled_ring_that_sends_both_ways_has_its_closed_form():
    # The far node is reached along either half, each of which has 149 relays.
    transmitters = [
        {
            "at": f"n{index}",
            "element": f"relay.{index + 1}",
            "reach": {1: [f"n{(index - 1) % 300}", f"n{(index + 1) % 300}"]},
        }
        for index in range(300)
    ]
    random.Random(0).shuffle(transmitters)
    model = network({"relay": {"availability": 0.99, "count": 300}}, transmitters, ["n150"])
    assert evaluated(model).availability == pytest.approx(0.99 * (1 - (1 - 0.99**149) ** 2))


def test_a_shuffled_tree_with_many_sinks_needs_every_branch():
    transmitters = [
        {"at": f"n{(node - 1) // 2}", "element": f"relay.{node}", "reach": {1: [f"n{node}"]}}
        for node in range(1, 255)
    ]
    random.Random(0).shuffle(transmitters)
    leaves = [f"n{node}" for node in range(127, 255)]
    model = network({"relay": {"availability": 0.99, "count": 254}}, transmitters, leaves)
    assert evaluated(model).availability == pytest.approx(0.99**254)


def test_a_level_off_the_lattice_still_picks_its_row():
    # Seven speeds of 0.7 in series make 0.1.
    chain = {"at": "n0", "element": {"series": ["stage"]}, "reach": {0.1: ["n1"]}}
    elements = {"stage": HALF | {"performance": 0.7, "count": 7}}
    assert evaluated(network(elements, [chain], ["n1"], type="task-shared")).availability == 0.5**7


@pytest.mark.parametrize("relay", ["a", {"sum": ["a", "b"]}])
@pytest.mark.parametrize("level", [1.5, -4])
def test_a_level_that_is_no_number_of_nodes_is_refused(relay, level):
    elements = {"a": {"states": {0: 0.5, level: 0.5}}, "b": HALF}
    with pytest.raises(msrel.ModelError, match=f"can be at {level}, .* give whole levels"):
        evaluated({"elements": elements, "system": {"relay_line": {"nodes": [[relay], ["b"]]}}})


def test_halves_that_only_come_together_are_a_whole_reach():
    system = {"relay_line": {"nodes": [{"formula": "a + a"}]}}
    model = {"elements": {"a": HALF | {"performance": 0.5}}, "system": system}
    assert evaluated(model).availability == 0.5
