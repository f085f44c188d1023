"""The parts of a page as HTML. Whatever is a `str` in a part is escaped; `Markup` is not."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from msrel.formatters import safe
from msrel.formatters.layout import Column, Figure, Figures, Part, Text, as_text

_MOST_OPEN_ROWS = 30
_LONGEST_WORD = 22  # a longer one may break anywhere, or its table would leave the page


class Markup(NamedTuple):
    html: str


Cell = str | Text | Markup


def tag(name: str, words: str, style: str = "") -> str:
    looks = f' class="{style}"' if style else ""
    return f"<{name}{looks}>{safe.xml(words)}</{name}>"


def note(words: str) -> str:
    return tag("p", words, "faint") if words else ""


def section(key: str, heading: str, parts: Iterable[str]) -> str:
    """Nothing if there is nothing to say."""
    body = "\n".join(filter(None, parts))
    return body and f'<section id="{key}">\n{tag("h2", heading)}\n{body}\n</section>'


def fold(summary: str, body: str) -> str:
    hint = '<span class="on-paper"> (in the HTML file; open it there to print it)</span>'
    return f"<details><summary>{safe.xml(summary)}{hint}</summary>\n{body}\n</details>"


def part(shown: Part) -> str:
    if isinstance(shown, Text):
        return tag("p", shown.text, shown.tone)
    if isinstance(shown, Figures):
        return f'<dl class="figures">{"".join(map(_figure, shown.figures))}</dl>'
    return table(shown.title, shown.columns, shown.rows) + note(shown.note)


def _figure(figure: Figure) -> str:
    unit = f" {tag('small', figure.unit)}" if figure.unit else ""
    remark = tag("dd", figure.remark, "bounds") if figure.remark else ""
    return f"<div>{tag('dt', figure.label)}<dd>{safe.xml(figure.value)}{unit}</dd>{remark}</div>"


def table(
    title: str,
    columns: Sequence[Column],
    rows: Sequence[Sequence[Cell]],
    most: int | None = _MOST_OPEN_ROWS,
) -> str:
    """Rows past the `most` are folded away."""
    if not rows:
        return ""
    if most is not None and len(rows) > most + 5:
        rest = table("", columns, rows[most:], None)
        return table(title, columns, rows[:most]) + fold(f"{len(rows) - most:,} more rows", rest)
    head = "".join(_cell(each.heading, each, "th") for each in columns)
    body = "\n".join(f"<tr>{''.join(map(_cell, row, columns))}</tr>" for row in rows)
    caption = tag("caption", title) if title else ""
    size = "short" if len(rows) <= 16 else "long"
    return (
        f'<div class="table {size}"><table>{caption}<thead><tr>{head}</tr></thead>'
        f"<tbody>\n{body}\n</tbody></table></div>"
    )


def _cell(cell: Cell, column: Column, name: str = "td") -> str:
    if isinstance(cell, Markup):
        return f"<{name}>{cell.html}</{name}>"
    words, tone = as_text(cell)
    styles = ["number"] * column.numeric + [tone] * (tone != "plain")
    if any(len(word) > _LONGEST_WORD for word in words.split()):
        styles.append("unbroken")
    return tag(name, words, " ".join(styles))


def words(*headings: str) -> list[Column]:
    """Columns of text."""
    return [Column(heading, numeric=False) for heading in headings]
