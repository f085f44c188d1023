"""Pieces of SVG that know their size, and the boxes that diagrams are made of."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple
from unicodedata import east_asian_width

from msrel.formatters import safe

Point = tuple[float, float]

NAME_SIZE = 12
NOTE_SIZE = 10
_WIDEST_TEXT = 136
_MOST_BADGES = 4
_BADGE_PITCH = 19


class Shape(NamedTuple):
    """Its wire enters at the left edge and leaves at the right, `wire` below the top."""

    width: float
    height: float
    wire: float
    svg: str

    def at(self, x: float, y: float) -> str:
        return f'<g transform="translate({x:g} {y:g})">{self.svg}</g>'


class Badge(NamedTuple):
    """The mark of a group, or of one of its protections."""

    letter: str
    colour: int
    name: str
    protects: bool = False


def text_width(words: str, size: float) -> float:
    """A generous estimate, since the reader's font is not known."""
    return round(size * sum(map(_advance, safe.plain(words))))


def _advance(character: str) -> float:
    if character in "mwMW@%…" or east_asian_width(character) in "WF":
        return 1.0
    if character in "iljtfr.,:;' ()·":
        return 0.36
    return 0.74 if character.isupper() or character == "&" else 0.6


def shortened(words: str, size: float, room: float) -> str:
    """Cut in the middle, since names often differ only at the end."""
    words = safe.plain(words)
    keep = min(len(words), int(room / size * 3))
    short = words[: keep + 1]
    while keep > 2 and text_width(short, size) > room:
        keep -= 1
        short = f"{words[: keep - keep // 2]}…{words[-(keep // 2) :]}"
    return short


def text(x: float, y: float, words: str, style: str) -> str:
    return f'<text x="{x:g}" y="{y:g}" class="{style}">{safe.xml(words)}</text>' if words else ""


def rect(x: float, y: float, width: float, height: float, style: str, radius: float = 3) -> str:
    return (
        f'<rect x="{x:g}" y="{y:g}" width="{width:g}" height="{height:g}" rx="{radius:g}"'
        f' class="{style}"/>'
    )


def line(points: Iterable[Point], style: str = "wire") -> str:
    return f'<path d="M{" ".join(f"{x:g} {y:g}" for x, y in points)}" class="{style}"/>'


def dot(x: float, y: float, radius: float = 3, style: str = "dot") -> str:
    return f'<circle cx="{x:g}" cy="{y:g}" r="{radius:g}" class="{style}"/>'


def titled(svg: str, title: str) -> str:
    return f"<g><title>{safe.xml(title)}</title>{svg}</g>"


def badge(mark: Badge, x: float, y: float) -> str:
    """A group is a filled disc and a protection an open square, so that grey print shows both."""
    colour = f"c{mark.colour}"
    if mark.protects:
        svg = rect(x - 8.5, y - 7, 17, 14, f"guard {colour}", 2)
    else:
        svg = dot(x, y, 7.5, f"cause {colour}")
    style = f"letter {colour}" if mark.protects else "letter white"
    return titled(svg + text(x, y + 3.2, mark.letter, style), mark.name)


def box(
    name: str, note: str, style: str, badges: Sequence[Badge] = (), shared: bool = False
) -> Shape:
    """A name over a line about it. Badges sit on the lower edge."""
    label, remark = shortened(name, NAME_SIZE, _WIDEST_TEXT), shortened(note, NOTE_SIZE, 150)
    slots = min(len(badges), _MOST_BADGES)
    needed = max(text_width(label, NAME_SIZE), text_width(remark, NOTE_SIZE), slots * _BADGE_PITCH)
    width, height = max(needed + 14, 72 if note else 36), 40 if note else 26
    svg = rect(0, 0, width, height, f"{style} shared" if shared else style)
    svg += text(width / 2, 16 if note else 17, label, "name") + text(width / 2, 29, remark, "note")
    svg = titled(svg, f"{name}: {note}" if note else name)
    shown = badges if len(badges) == slots else badges[: slots - 1]
    for index, mark in enumerate(shown):
        svg += badge(mark, 12 + index * _BADGE_PITCH, height + 1)
    if rest := badges[len(shown) :]:
        more = Badge(f"+{len(rest)}", 0, ", ".join(mark.name for mark in rest), protects=True)
        svg += badge(more, 12 + len(shown) * _BADGE_PITCH, height + 1)
    if shared:
        svg += dot(width - 1, height - 1, 6.5) + text(width - 1, height + 2, "=", "letter white")
    return Shape(width, height + (9 if badges or shared else 0), height / 2, svg)


def stacked(shape: Shape, label: str) -> Shape:
    """Sheets behind a shape, under the number of its copies."""
    sheets = "".join(
        rect(shift, 20 - shift, shape.width, min(shape.height, 2 * shape.wire), "sheet")
        for shift in (7, 3.5)
    )
    width = max(shape.width + 7, text_width(label, NOTE_SIZE))
    wire = shape.wire + 20
    svg = line([(shape.width, wire), (width, wire)]) + sheets + shape.at(0, 20)
    return Shape(width, shape.height + 20, wire, svg + text(width / 2, 9, label, "count"))


def captioned(shape: Shape, caption: str) -> Shape:
    if not caption:
        return shape
    caption = shortened(caption, NOTE_SIZE, max(shape.width, 90))
    width = max(shape.width, text_width(caption, NOTE_SIZE))
    wire = shape.wire + 14
    svg = text(0, 10, caption, "note start") + shape.at(0, 14)
    if width > shape.width:
        svg += line([(shape.width, wire), (width, wire)])
    return Shape(width, shape.height + 14, wire, svg)


def picture(shape: Shape, label: str, margin: float = 6) -> str:
    """A whole image, which shrinks to fit a narrow page."""
    width, height = shape.width + 2 * margin, shape.height + 2 * margin
    return (
        f'<svg class="diagram" role="img" aria-label="{safe.xml(label)}" width="{width:g}"'
        f' height="{height:g}" viewBox="{-margin:g} {-margin:g} {width:g} {height:g}">'
        f"{shape.svg}</svg>"
    )
