"""The spellings of a network's links, and mistakes in its shape."""

import pytest

import msrel
from tests.loader.loading import TWO, mistake, mistakes, model

LINKS = "[[start, middle, a], [middle, end, b]]"


def text(links=LINKS, source="start", sinks="[end]", more=""):
    keys = f"source: {source}\n    sinks: {sinks}\n    links: {links}\n    {more}"
    return f"{TWO}system:\n  network:\n    {keys}\n"


@pytest.mark.parametrize(
    ("change", "place", "words"),
    [
        ({"source": "strat"}, "4:13", "did you mean 'start'?"),
        ({"sinks": "[edn]"}, "5:13", "did you mean 'end'?"),
        ({"sinks": "[start]"}, "5:13", "is the source already"),
        ({"sinks": "[end, end]"}, "5:18", "is a sink already"),
        ({"more": "nodes: {midle: a}"}, "7:13", "did you mean 'middle'?"),
        ({"links": "[[start, end]]"}, "6:13", "name its element last"),
        ({"links": "[start, end, a]"}, "6:5", "a list of its own"),
        ({"links": "[a]"}, "6:13", "[from, to, block]"),
        ({"links": "[{from: start, to: end}]"}, "6:13", "[from, to, block]"),
        ({"links": "[[start, end, c]]"}, "6:26", "nothing is named 'c'"),
        ({"links": "[[end, start, a]]", "more": "directed: true"}, "5:13", "which way"),
    ],
)
def test_a_mistake_has_its_place_and_fix(change, place, words):
    message = mistake(text(**change))
    assert message.startswith(f"m.yaml:{place}:")
    assert words in message


def test_a_slip_that_cuts_off_the_sink_is_pointed_at():
    lost, slip = mistakes(text("[[start, middle, a], [midle, end, b]]"))
    assert "no links lead from 'start' to 'end'" in lost
    assert "'middle'" in slip
    assert "'midle'" in slip


def test_a_slip_that_only_loses_a_link_is_a_warning():
    [warning] = model(text(LINKS[:-1] + ", [start, midle, b]]")).warnings
    assert "'midle'; did you mean 'middle'?" in str(warning)


def test_shared_work_has_no_meaning():
    assert "no meaning in type 'task-shared'" in mistake("type: task-shared\n" + text())


def loaded(folder, rows, content):
    (folder / "links.csv").write_text(rows)
    (folder / "m.yaml").write_text(content)
    return msrel.load(folder / "m.yaml")


TABLE = "tables: {t: {file: links.csv}}\nsystem: {network: {source: 1, sinks: [3], links: [t]}}"


def test_rows_of_a_table_are_links_and_a_count_makes_parallel_ones(tmp_path):
    network = loaded(tmp_path, "From,To,availability,count\n1,2,0.9,2\n2,3,0.8,1\n", TABLE)
    assert not network.warnings
    assert msrel.evaluate(network).availability == pytest.approx((1 - 0.1**2) * 0.8)


def test_an_edge_list_names_what_is_defined_elsewhere(tmp_path):
    rows = "from,to,Cable,Built\nstart,middle,a,yes\nmiddle,end,b,yes\nstart,end,a,no\n"
    links = "{file: links.csv, columns: {link: Cable}, where: {Built: yes}}"
    assert msrel.evaluate(loaded(tmp_path, rows, text(links))).availability == pytest.approx(0.72)


@pytest.mark.parametrize(
    ("rows", "content", "pattern"),
    [
        ("from,to,availability\n1,2,0.9\n2,,0.8\n", TABLE, r"links.csv:3:3: .*blank"),
        ("availability\n0.9\n0.8\n", TABLE, r"m.yaml:2:.*columns 'from' and 'to'"),
        ("from,to,link\nstart,end,c\n", text("{file: links.csv}"), r"csv:2:11: nothing is named"),
        ("from,to\nstart,end\n", text("{file: links.csv}"), r"no column 'link'"),
    ],
)
def test_a_mistake_in_a_file_of_links(tmp_path, rows, content, pattern):
    with pytest.raises(msrel.ModelError, match=pattern):
        loaded(tmp_path, rows, content)
