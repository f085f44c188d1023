"""A page as plain columns that fit the screen. No markup is read, so none can be injected."""

import re
from collections.abc import Iterator, Sequence
from itertools import zip_longest
from typing import NamedTuple

from msrel.formatters.layout import Column, Figures, Page, Part, Table, Text, as_text
from msrel.formatters.screen import Screen, width_of, wrap

_GAP = "  "
_NARROWEST_TEXT = 12
_WHOLE_PART = re.compile(r"[-+]?\d+|.*")


class _Strip(NamedTuple):
    """One column, ready to print."""

    heading: str
    cells: list[Text]
    numeric: bool
    width: int
    narrowest: int


def draw(page: Page, screen: Screen) -> str:
    if not page.parts and not page.subtitle:  # a line for grep, which wrapping would break
        return screen.text(page.title) + "\n"
    lines = _prose(Text(page.title, "strong"), screen)
    lines += _prose(Text(page.subtitle, "faint"), screen)
    for part in page.parts:
        lines += ["", *_part(part, screen)]
    return "\n".join(lines) + "\n"


def _part(part: Part, screen: Screen) -> list[str]:
    if isinstance(part, Text):
        return _prose(part, screen)
    if isinstance(part, Figures):
        part = _as_table(part)
    lines = _prose(Text(part.title, "strong"), screen)
    strips = [
        _strip(column, [as_text(row[index]) for row in part.rows], screen)
        for index, column in enumerate(part.columns)
    ]
    for index, panel in enumerate(_panels(strips, screen.width)):
        lines += [""] * bool(index) + list(_grid(_squeezed(panel, screen.width), screen))
    return lines + _prose(Text(part.note, "faint"), screen)


def _as_table(part: Figures) -> Table:
    rows = [
        (figure.label, f"{figure.value} {figure.unit}".rstrip(), Text(figure.remark, "caution"))
        for figure in part.figures
    ]
    return Table("", [Column("", numeric=False)] * 3, rows)


def _prose(text: Text, screen: Screen) -> list[str]:
    lines = wrap(screen.text(text.text), screen.width)
    return [screen.paint(line, text.tone) for line in lines if line]


def _strip(column: Column, cells: list[Text], screen: Screen) -> _Strip:
    heading = screen.text(column.heading)
    texts = [screen.text(cell.text) for cell in cells]
    if column.numeric:
        texts = _on_the_point(texts)
    widest = max(map(width_of, texts), default=0)
    longest_word = max(map(width_of, heading.split()), default=0)
    narrowest = max(
        widest if column.numeric else min(widest, _NARROWEST_TEXT),
        min(longest_word, 2 * _NARROWEST_TEXT),
    )
    cells = [Text(text, cell.tone) for text, cell in zip(texts, cells, strict=True)]
    return _Strip(heading, cells, column.numeric, max(widest, width_of(heading)), narrowest)


def _on_the_point(texts: list[str]) -> list[str]:
    """Numbers padded to one width, with their decimal points in line."""
    wholes = [found.end() if (found := _WHOLE_PART.match(text)) else 0 for text in texts]
    left = max(wholes, default=0)
    texts = [" " * (left - whole) + text for text, whole in zip(texts, wholes, strict=True)]
    width = max(map(len, texts), default=0)
    return [text.ljust(width) for text in texts]


def _span(widths: Sequence[int]) -> int:
    return sum(widths) + len(_GAP) * (len(widths) - 1)


def _panels(strips: list[_Strip], room: int) -> list[list[_Strip]]:
    """Columns that cannot fit side by side go on below, each time after the first column."""
    panels = [strips[:2]]
    for strip in strips[2:]:
        if _span([s.narrowest for s in (*panels[-1], strip)]) <= room:
            panels[-1].append(strip)
        else:
            panels.append([strips[0], strip])
    return panels


def _squeezed(strips: list[_Strip], room: int) -> list[_Strip]:
    """Take room from the widest column that can wrap, until all fit."""
    widths = [min(strip.width, max(room, strip.narrowest)) for strip in strips]
    while _span(widths) > room:
        loose = [i for i, strip in enumerate(strips) if widths[i] > strip.narrowest]
        if not loose:
            break
        widths[max(loose, key=widths.__getitem__)] -= 1
    return [strip._replace(width=width) for strip, width in zip(strips, widths, strict=True)]


def _grid(strips: list[_Strip], screen: Screen) -> Iterator[str]:
    if any(strip.heading for strip in strips):
        yield from _row([Text(strip.heading) for strip in strips], strips, screen)
        yield screen.paint(_GAP.join("-" * strip.width for strip in strips), "faint")
    for cells in zip(*(strip.cells for strip in strips), strict=True):
        yield from _row(cells, strips, screen)


def _row(cells: Sequence[Text], strips: list[_Strip], screen: Screen) -> Iterator[str]:
    wrapped = [wrap(cell.text, strip.width) for cell, strip in zip(cells, strips, strict=True)]
    for texts in zip_longest(*wrapped, fillvalue=""):
        pieces = []
        for text, cell, strip in zip(texts, cells, strips, strict=True):
            padding, painted = " " * (strip.width - width_of(text)), screen.paint(text, cell.tone)
            pieces.append(padding + painted if strip.numeric else painted + padding)
        yield _GAP.join(pieces).rstrip()
