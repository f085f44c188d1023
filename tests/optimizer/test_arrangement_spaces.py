"""Counts come from naive listing, or from the OEIS where it is named."""

import math
import pickle
from random import Random

import pytest

import msrel
from msrel.optimizer import Problem
from tests.optimizer.arrangements import groupings, orders, placings

STOCKS = [(1,), (4,), (1, 1, 1, 1), (2, 2), (1, 3, 1), (2, 2, 2)]


def loaded(system, stock=(2, 1), **more):
    elements = {f"e{n}": {"availability": 0.9, "count": count} for n, count in enumerate(stock)}
    goal = {"optimize": {"maximize": "availability"}}
    return msrel.load({"elements": elements, "system": system, **goal, **more})


def space_of(kind, stock, **keys):
    decision = {"choose": {kind: [f"e{n}" for n in range(len(stock))], **keys}}
    system = {"sliding_window": {"size": 1, "of": [decision]}}
    if kind == "place" and "into" not in keys:
        system = {"series": [decision]}
    return Problem(loaded(system, stock)).space.parts[0]


def kinds_of(stock):
    return [kind for kind, copies in enumerate(stock) for _ in range(copies)]


def check(space, count):
    """It lists so many values, each once, and every move stays among them and reaches them all."""
    space, random = pickle.loads(pickle.dumps(space)), Random(0)
    values = list(space.values())
    assert len(values) == len(set(values)) == space.count() == count
    reached, waiting = set(), [values[0]]
    while waiting:
        if (value := waiting.pop()) not in reached:
            reached.add(value)
            waiting += space.neighbours(value)
    assert reached == set(values) >= set(space.samples())
    for _ in range(40):
        first, second = space.draw(random), space.draw(random)
        assert {
            first,
            space.neighbour(first, random),
            space.cross(first, second, random),
        } <= reached


@pytest.mark.parametrize("stock", STOCKS)
@pytest.mark.parametrize("limits", [{}, {"min": 1}, {"min": 1, "max": 3}])
def test_orders(stock, limits):
    listed = orders(kinds_of(stock), limits.get("min"), limits.get("max"))
    check(space_of("order", stock, **limits), len(set(map(tuple, listed))))


@pytest.mark.parametrize("stock", STOCKS[1:])
@pytest.mark.parametrize(("into", "least", "most"), [(1, 0, 9), (3, 0, 9), (3, 0, 2), (3, 1, 3)])
def test_places(stock, into, least, most):
    listed = set(map(repr, placings(kinds_of(stock), into, least, most)))
    check(space_of("place", stock, into=into, min=least, max=most), len(listed))


@pytest.mark.parametrize("stock", STOCKS[1:])
@pytest.mark.parametrize(("groups", "least", "most"), [(2, 1, 9), (4, 1, 2), (4, 2, 9), (3, 2, 3)])
def test_groups(stock, groups, least, most):
    listed = set(map(repr, groupings(kinds_of(stock), groups, least, most)))
    check(space_of("place", stock, groups=groups, min=least, max=most), len(listed))


def test_groups_with_two_ways_each():
    each = {"choose": {"one_of": [{"series": "$items"}, {"parallel": "$items"}]}}
    check(space_of("place", (5,), each=each), 36)  # A000712: partitions into parts of two kinds
    check(space_of("place", (1, 1, 1, 1), each=each), 94)  # A001861
    check(space_of("place", (2,), into=2, each=each), 3 * 2**2)


@pytest.mark.parametrize(
    ("stock", "count"),
    # A000084 for copies and A006351 for unlike things; the others are listed by hand.
    [((1,), 1), ((4,), 10), ((7,), 180), ((1, 1), 2), ((1, 1, 1, 1, 1), 472), ((2, 1), 6)],
)
def test_networks(stock, count):
    check(space_of("topology", stock), count)


@pytest.mark.parametrize("stock", [(2, 2), (3, 2), (4, 2)])
def test_networks_of_several_kinds_of_copies_are_counted_as_they_are_listed(stock):
    space = space_of("topology", stock)
    assert space.count() == len(set(space.values()))


def test_large_spaces_are_counted_without_being_listed():
    assert space_of("topology", (1,) * 10).count() == 564_275_648  # A006351
    assert space_of("place", (1,) * 15).count() == 1_382_958_545  # Bell's number
    assert space_of("place", (1,) * 30, into=30, max=1).count() == math.factorial(30)
    assert space_of("order", (1,) * 100).count() == math.factorial(100)
    assert space_of("place", (1000,)).count() >= 24 * 10**30  # the partitions of 1000, or more


def line(**body):
    return {"sliding_window": {"size": 1, "of": [{"choose": body}]}}


@pytest.mark.parametrize(
    ("system", "message"),
    [
        (line(order=[]), "this list is empty"),
        (line(order=["e0", "e1", "e1"]), "'e1.1' is listed twice"),
        (line(order=["e0", "e1", "typo"]), "order.2: nothing is named 'typo'"),
        (line(order=["e0", "e1"], min=4), "at most 3 things"),
        (line(order=["e0", {"choose": {"order": ["e1"]}}]), "would be several things"),
        ({"choose": {"order": ["e0", "e1"]}}, "only one thing can stand here"),
        ({"choose": {"place": ["e0", "e1"], "into": 2}}, "only one thing can stand here"),
        (line(place=["e0", "e1"], into=2, max=1), "3 things do not fit in 2 places"),
        (line(place=["e0", "e1"], into=0), "do not fit in 0 places"),
        (line(place=["e0", "e1"], into=2, groups=2), "not both"),
        (line(place=["e0", "e1"], groups=2), "matters which place is which"),
        (line(place=["e0", "e1"], into=2, each={"parallel": "items"}), "write $items"),
        (line(place=["e0", "e1"], into=["$item"], each="$item"), "remove 'each'"),
        (line(place=["e0", "e1"], into=2, each=line(order="$items")), "arranged again"),
        ({"parallel": {"choose": {"topology": ["e0", "e1"]}}}, "a topology is one block"),
    ],
)
def test_mistakes(system, message):
    with pytest.raises(msrel.ModelError) as caught:
        loaded(system)
    assert message in str(caught.value)


def test_a_count_that_is_open_cannot_be_arranged():
    with pytest.raises(msrel.ModelError, match="the count of 'e0' is open"):
        loaded(line(order=["e0"]), [{"choose": {"between": [1, 3]}}])


def test_groups_have_no_numbers():
    system = {"series": [{"parallel": "$split.1"}, {"parallel": "$split.2"}]}
    with pytest.raises(msrel.ModelError, match="matters which place is which"):
        loaded(system, decisions={"split": {"place": ["e0", "e1"], "groups": 2}})


def test_a_long_sequence_of_picks_has_few_neighbours():
    picks = {"choose": {"from": ["a", "b"], "min": 900, "max": 1000}}
    model = {
        "catalog": {"a": {"availability": 0.9, "cost": 1}, "b": {"availability": 0.8, "cost": 2}},
        "system": {"consecutive": {"k": 2, "of": [picks]}},
        "optimize": {"maximize": "availability"},
    }
    space = Problem(msrel.load(model)).space
    neighbours = list(space.neighbours(space.draw(Random(1))))
    assert 0 < len(neighbours) < 1000  # swapping every two would give 200,000
