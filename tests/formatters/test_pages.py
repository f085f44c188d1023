"""The renderers of a page, and of a mistake."""

import pytest
from markdown_it import MarkdownIt

from msrel.formatters import markdown, problems, safe, terminal
from msrel.formatters.layout import Column, Figure, Figures, Page, Table, Text
from msrel.formatters.screen import Screen, width_of
from msrel.model.errors import Position, Problem

AWKWARD = [
    "[bold red]x[/]",
    "a|b \\| `c` *d* _e_ ~~f~~",
    "<b>x</b> &amp; ![a](b)",
    "# 1. x #",
    "1. x",
    "- x",
    "+",
    "---",
    "two\nlines\x1b[2J\u202e",
    "冷却ポンプ" * 30,
    "long " * 39 + "name",
]


def page_of(text):
    table = Table(text, [Column(text, numeric=False), Column(text)], [[text, "1.5"]], text)
    return Page(text, text, [Figures([Figure(text, "1", text, text)]), table, Text(text)])


@pytest.mark.parametrize("width", [60, 80])
@pytest.mark.parametrize("text", AWKWARD)
def test_terminal_fits_and_holds_no_control_character(text, width):
    lines = terminal.draw(page_of(text), Screen(width)).split("\n")
    assert max(map(width_of, lines)) <= width
    assert all(line.isprintable() for line in lines)
    assert safe.plain(text).startswith(lines[0])
    assert lines[0]


@pytest.mark.parametrize("text", AWKWARD)
def test_markdown_reads_back_as_the_same_text(text):
    parser = MarkdownIt("commonmark").enable(["table", "strikethrough"])
    tokens = parser.parse(markdown.draw(page_of(text)))
    pieces = [child for token in tokens for child in token.children or ()]
    assert {piece.type for piece in pieces} == {"text"}
    assert [piece.content for piece in pieces].count(safe.plain(text)) == 11


def test_numbers_line_up_on_the_point():
    table = Table("", [Column("x")], [["100"], ["0.25"], ["-1.5"]])
    lines = terminal.draw(Page("", parts=[table]), Screen()).splitlines()
    assert lines[-3:] == ["100", "  0.25", " -1.5"]


def test_a_wide_table_goes_on_below_with_every_number_whole():
    cells = [f"{index}.23456e-100" for index in range(12)]
    table = Table("", [Column(f"c{index}") for index in range(12)], [cells])
    text = terminal.draw(Page("", parts=[table]), Screen())
    assert max(map(len, text.splitlines())) <= 80
    assert set(cells) <= set(text.split())


@pytest.mark.parametrize("before", ["", "\ta: ", "泵: ", "\x1b ", "x" * 500])
def test_the_caret_is_under_the_mistake(before):
    position = Position("m.yaml", 3, len(before) + 1, f"{before}HERE{'y' * 500}")
    _, line, caret = problems.describe([], [Problem(position, "bad")], Screen()).splitlines()
    assert width_of(line.partition("HERE")[0]) == caret.index("^")
    assert width_of(line) <= 80


@pytest.mark.parametrize("text", ["=1+1", "+1", "-1", "@x", " =1"])
def test_a_spreadsheet_sees_no_formula(text):
    assert safe.csv_cell(text) == f"'{text}"


def test_an_annotation_stays_one_command():
    assert safe.github_property("a,b::c%0A\n") == "a%2Cb%3A%3Ac%250A\\n"
