"""The block diagram: what it shows, and that every picture fits a page."""

from dataclasses import dataclass, replace

import pytest

import msrel
from msrel.formatters.report.diagram import MOST_PICTURES, Diagram
from msrel.formatters.report.marks import Marks
from msrel.model.blocks import Block

TIMES = "\N{MULTIPLICATION SIGN}"
PLAIN = {"availability": 0.9}


def of(names, system, **more):
    return {"elements": dict.fromkeys(names, PLAIN), "system": system, **more}


def test_copies_are_one_stack_unless_a_group_tells_them_apart(report):
    model = {"elements": {"p": PLAIN | {"count": 4}}, "system": {"parallel": ["p"]}}
    page = report(model)
    assert (page.drawn("name"), page.drawn("count")) == (["p"], [f"{TIMES}4 in parallel"])
    page = report(model | {"ccgs": {"fire": {"members": ["p.4"], "probability": 0.1}}})
    assert page.drawn("name") == ["p.1\N{EN DASH}3", "p.4"]


def test_copies_of_a_block_are_told_apart_by_groups_inside_them(report):
    model = of("ab", {"parallel": ["t"]}, blocks={"t": {"series": ["a", "b"], "count": 2}})
    assert report(model).drawn("name") == ["t.1.a", "t.1.b"]
    page = report(model | {"ccgs": {"fire": {"members": ["t.2"], "probability": 0.1}}})
    assert page.drawn("name") == ["t.1.a", "t.1.b", "t.2.a", "t.2.b"]


def test_groups_protections_and_shared_names_are_marked(report):
    wall = {"wall": {"members": ["b"], "vulnerability": 0.5}}
    groups = {"fire": {"members": ["b", "c"], "probability": 0.1, "protections": wall}}
    paths = [{"series": ["a", "b"]}, {"series": ["a", "c"]}]
    page = report(of("abc", {"parallel": paths}, ccgs=groups))
    assert page.drawn("letter") == ["=", "A", "A1", "=", "A"]
    assert "common cause fire" in page.text("diagram")
    assert "protection wall" in page.text("diagram")


def test_the_voter_says_what_it_counts(report):
    page = report(of("abc", {"k_of_n": {"k": 2, "mode": "F", "of": list("abc")}}))
    assert page.drawn("count") == ["2/3"]
    assert "to fail" in page.drawn("note")


def test_each_part_of_a_bridge_is_in_its_place(report):
    page = report(of("abcde", {"bridge": {"in": ["a", "b"], "out": ["c", "d"], "link": "e"}}))
    places = {}
    for group in page.part("diagram-1").iter("g"):
        if (name := group.find("g/text[@class='name']")) is not None and group.get("transform"):
            places[name.text] = [float(n) for n in group.get("transform")[10:-1].split()]
    (ax, ay), (bx, by), (cx, cy), (dx, dy), (ex, ey) = (places[name] for name in "abcde")
    assert ax == bx < ex < cx == dx
    assert ay == cy < ey < by == dy


NAMES = [f"e{n}" for n in range(1000)]
STAGES = [{"parallel": NAMES[n : n + 10]} for n in range(0, 1000, 10)]
CHAIN = [[f"n{n}", f"n{n + 1}", name] for n, name in enumerate(NAMES)]
LARGE = {
    "series": {"series": NAMES},
    "parallel": {"parallel": NAMES},
    "stages": {"series": STAGES},
    "consecutive": {"consecutive": {"k": 2, "of": NAMES}},
    "network": {"network": {"source": "n0", "sinks": ["n1000"], "links": CHAIN}},
}


def pictures(model):
    return list(Diagram(model, Marks(model)).pictures())


@pytest.mark.parametrize("kind", LARGE)
def test_a_thousand_elements_are_each_drawn_once_on_pictures_that_fit_a_page(tree, kind):
    drawn = pictures(msrel.load(of(NAMES, LARGE[kind])))
    page = tree(f"<div>{''.join(each.svg for each in drawn)}</div>")
    assert sorted(name for name in page.drawn("name") if name[0] == "e") == sorted(NAMES)
    for picture in page.root:
        assert float(picture.get("width")) <= 860
        assert float(picture.get("height")) <= 900


def test_a_deep_chain_stops_at_the_limit_of_pictures():
    blocks = {f"b{n}": {"series": [f"b{n + 1}", f"e{n}"]} for n in range(999)} | {"b999": "e999"}
    model = msrel.load(of(NAMES, "b0", blocks=blocks))
    diagram = Diagram(model, Marks(model))
    assert len(list(diagram.pictures())) == MOST_PICTURES
    assert not diagram.complete


def test_a_kind_of_block_without_a_drawing_of_its_own_is_framed():
    @dataclass(frozen=True)
    class ColdStandby(Block):
        spares: int

    model = replace(msrel.load(of("ab", {"series": ["a", "b"]})), system=ColdStandby(("a", "b"), 1))
    (picture,) = pictures(model)
    assert all(f">{text}<" in picture.svg for text in ("cold standby, spares = 1", "a", "b"))
