"""Expected values come from the oracle, on every design that `arrangements` lists."""

from itertools import product

import pytest
import yaml

import msrel
from msrel.optimizer import Control, Problem
from msrel.optimizer.solvers import genetic
from tests.optimizer.arrangements import availabilities, groupings, networks, orders, placings

ELEMENTS = {
    "a": {"performance": 3, "availability": 0.9},
    "b": {"states": {0: 0.15, 1: 0.25, 4: 0.6}},
    "c": {"performance": 2, "availability": 0.7, "count": 2},
}
NAMES, COPIES = ["a", "b", "c"], ["a", "b", "c.1", "c.2"]


def choose(**body):
    return {"choose": body}


def model(system, demand=3, **more):
    return {"elements": ELEMENTS, "system": system, "demand": demand, **more}


def window(inputs):
    return {"sliding_window": {"size": 2, "of": inputs}}


def rooms(shares, **more):
    return {
        f"room{n}": {"members": each, "probability": 0.2, **more} for n, each in enumerate(shares)
    }


def agree(problem, designs):
    """The space has just the values of these designs, and the best of them is proven."""
    loaded = msrel.load({**problem, "optimize": {"maximize": "availability"}})
    posed, expected = Problem(loaded), [float(each) for each in availabilities(designs)]
    found = {score.objective for score in map(posed.score, posed.space.values())}
    assert None not in found
    for mine, others in ((found, expected), (expected, found)):
        assert all(min(abs(x - y) for y in others) < 1e-12 for x in mine)
    optimum = msrel.optimize(loaded)
    assert (optimum.optimal, optimum.objective) == (True, pytest.approx(expected[-1], rel=1e-12))
    saved = msrel.load(yaml.safe_load(optimum.to_yaml()))
    assert msrel.evaluate(saved).availability == pytest.approx(expected[-1], rel=1e-12)


def test_order():
    agree(model(window([choose(order=NAMES)])), [model(window(each)) for each in orders(COPIES)])


def test_order_of_some_beside_a_fixed_input():
    agree(
        model(window(["a", choose(order=["b", "c"], min=1, max=2)])),
        [model(window(["a", *each])) for each in orders(COPIES[1:], 1, 2)],
    )


def test_order_picks_a_subset_where_order_means_nothing():
    agree(
        model({"parallel": choose(order=NAMES, max=2)}),
        [model({"parallel": each}) for each in orders(COPIES, 0, 2)],
    )


def test_place_in_a_window():
    agree(
        model(window(choose(place=NAMES, into=3, max=2))),
        [model(window([{"parallel": x} for x in each])) for each in placings(COPIES, 3, 0, 2)],
    )


def test_place_along_a_relay_line():
    agree(
        model({"relay_line": {"nodes": choose(place=NAMES, into=3)}}, 1),
        [model({"relay_line": {"nodes": each}}, 1) for each in placings(COPIES, 3)],
    )


def test_places_with_templates_of_their_own():
    def links(first, second):
        return {"network": {"source": "s", "sinks": ["t"], "links": [*first, *second]}}

    into = [["s", "m", "$item"], ["m", "t", {"parallel": "$items"}]]
    agree(
        model(links([choose(place=NAMES, into=into, min=1)], [])),
        [
            model(links([["s", "m", x] for x in first], [["m", "t", {"parallel": second}]]))
            for first, second in placings(COPIES, 2, 1)
        ],
    )


@pytest.mark.parametrize("places", [{"groups": 3}, {"into": 3}])
def test_common_cause_groups(places):
    each, system = {"members": "$items", "probability": 0.2}, {"parallel": NAMES}
    agree(
        model(system, ccgs={"room": choose(place=NAMES, each=each, **places)}),
        [model(system, ccgs=rooms(shares)) for shares in groupings(COPIES, 3)],
    )


def test_each_group_has_its_own_decisions_and_protections():
    system = {"parallel": ["a", "c"]}
    wall = {"wall": {"members": "$items", "vulnerability": choose(one_of=[0.5, 0.1])}}
    each = {"members": "$items", "probability": 0.2, "protections": wall}
    designs = [
        model(
            system,
            ccgs={
                f"room{n}": {"members": share, "probability": risk}
                for n, (share, risk) in enumerate(zip(shares, risks, strict=True))
            },
        )
        for shares in groupings(["a", "c.1", "c.2"], 3)
        for risks in product([0.1, 0.02], repeat=len(shares))
    ]
    agree(model(system, ccgs={"room": choose(place=["a", "c"], each=each)}), designs)


def test_named_places():
    def stages(first, second):
        return {"series": [{"parallel": first}, {"max": second}]}

    agree(
        model(stages("$at.1", ["$at.2"]), decisions={"at": {"place": NAMES, "into": 2, "min": 1}}),
        [model(stages(*each)) for each in placings(COPIES, 2, 1)],
    )


def test_a_named_order_is_the_same_wherever_it_is_used():
    def both(inputs):
        return {
            "sum": [window(inputs), {"k_of_n": {"k": 4, "of": inputs, "weights": [3, 2, 1, 1]}}]
        }

    agree(
        model(both("$line"), 5, decisions={"line": {"order": NAMES}}),
        [model(both(each), 5) for each in orders(COPIES)],
    )


@pytest.mark.parametrize("named", [False, True])
def test_topology(named):
    problem = model("$net", 2, decisions={"net": {"topology": NAMES}})
    agree(
        problem if named else model(choose(topology=NAMES), 2),
        [model(each, 2) for each in networks(COPIES)],
    )


def test_things_with_decisions_of_their_own():
    def pair(joint):
        return {joint: ["c"]}

    thing = choose(one_of=[pair("series"), pair("parallel")])
    agree(
        model(choose(topology=["a", "b", thing]), 2),
        [model(x, 2) for j in ("series", "parallel") for x in networks(["a", "b", pair(j)])],
    )


def test_arrangements_nest():
    agree(
        model(window(choose(order=["a", {"parallel": []}, choose(topology=["b", "c"])])), 2),
        [
            model(window(each), 2)
            for inner in networks(COPIES[1:])
            for each in orders(["a", {"parallel": []}, inner])
        ],
    )


def test_copies_differ_once_two_decisions_arrange_them():
    elements = {"c": {"performance": 1, "availability": 0.9, "count": 4}}
    copies = [f"c.{n}" for n in range(1, 5)]
    room = choose(place=["c"], groups=2, each={"members": "$items", "probability": 0.2})
    agree(
        model(window(choose(place=["c"], into=4, max=1)), 1, elements=elements, ccgs={"r": room}),
        [
            model(window(copies), 1, elements=elements, ccgs=rooms(shares))
            for shares in groupings(copies, 2)
        ],
    )


def test_copies_differ_once_one_is_named():
    ccgs = rooms([["a", "c.2"]])
    agree(
        model(window(choose(order=NAMES)), 2, ccgs=ccgs),
        [model(window(each), 2, ccgs=ccgs) for each in orders(COPIES)],
    )


def test_a_mix_of_kinds_in_series_with_catalog_names():
    bought = {"performance": 2, "availability": 0.8}
    stages = [
        window(choose(order=["a", "x", "x"])),
        choose(topology=["b", "x"]),
        {"parallel": ["c.1", choose(**{"from": ["x"], "max": 1})]},
    ]
    elements = ELEMENTS | dict.fromkeys(["x1", "x2", "x3", "x4"], bought)
    agree(
        model({"series": stages}, 2, catalog={"x": bought}),
        [
            model({"series": [window(line), net, {"parallel": last}]}, 2, elements=elements)
            for line in (["a", "x1", "x2"], ["x1", "a", "x2"], ["x1", "x2", "a"])
            for net in networks(["b", "x3"])
            for last in (["c.1"], ["c.1", "x4"])
        ],
    )


def test_stages_that_arrange_the_same_things_are_not_independent():
    agree(
        model({"series": [choose(topology=["a", "b"]), window(choose(order=["a", "c"]))]}, 2),
        [
            model({"series": [net, window(line)]}, 2)
            for net in networks(["a", "b"])
            for line in orders(["a", "c.1", "c.2"])
        ],
    )


def test_the_rows_of_a_table(tmp_path):
    (tmp_path / "rows.csv").write_text("name,performance,availability\np,1,0.9\nq,2,0.8\nr,1,0.7\n")
    rows = {"p": (1, 0.9), "q": (2, 0.8), "r": (1, 0.7)}
    elements = {name: {"performance": g, "availability": p} for name, (g, p) in rows.items()}
    tables = {"rows": {"file": str(tmp_path / "rows.csv")}}
    agree(
        {"tables": tables, "system": window(choose(order="rows")), "demand": 2},
        [model(window(each), 2, elements=elements) for each in orders(list(rows))],
    )


def test_the_genetic_search_finds_the_best_network():
    problem = model(choose(topology=NAMES), 2, optimize={"minimize": "availability"})
    posed = Problem(msrel.load(problem))
    least = availabilities(model(each, 2) for each in networks(COPIES))[0]
    found = genetic.solve(posed, Control()).design
    assert posed.score(found).objective == pytest.approx(float(least))
