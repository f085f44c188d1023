"""A page as GitHub-flavoured Markdown."""

import re
from collections.abc import Iterable, Iterator

from msrel.formatters import safe
from msrel.formatters.layout import Figures, Page, Part, Text, as_text, figures_table

# What would start a list, or underline the line above, at the head of a paragraph.
_BLOCK_MARK = r"^(\d*)([-+=]|(?<=\d)[.)](?= |$))"


def draw(page: Page) -> str:
    if not page.parts and not page.subtitle:
        return f"- {_paragraph(Text(page.title))}\n"
    blocks = [f"## {safe.markdown(page.title)}", _paragraph(Text(page.subtitle))]
    blocks += [block for part in page.parts for block in _blocks(part)]
    return "\n\n".join(filter(None, blocks)) + "\n"


def _blocks(part: Part) -> Iterator[str]:
    if isinstance(part, Text):
        yield _paragraph(part)
        return
    table = figures_table(part) if isinstance(part, Figures) else part
    if table.title:
        yield f"### {safe.markdown(table.title)}"
    lines = [
        _row(_inline(Text(column.heading)) for column in table.columns),
        _row("---:" if column.numeric else "---" for column in table.columns),
        *map(table_row, table.rows),
    ]
    yield "\n".join(lines)
    yield _paragraph(Text(table.note))


def table_row(cells: Iterable[str | Text]) -> str:
    return _row(_inline(as_text(cell)) for cell in cells)


def _row(cells: Iterable[str]) -> str:
    return f"| {' | '.join(cells)} |"


def _inline(text: Text) -> str:
    escaped = safe.markdown(text.text).strip()
    return f"**{escaped}**" if escaped and text.is_bold else escaped


def _paragraph(text: Text) -> str:
    return re.sub(_BLOCK_MARK, r"\1\\\2", _inline(text))
