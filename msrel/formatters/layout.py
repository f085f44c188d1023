"""A page of results, apart from how it is drawn. All text is raw: renderers make it safe."""

from collections.abc import Sequence
from typing import NamedTuple, TypeAlias

from msrel.formatters.screen import Tone


class Text(NamedTuple):
    """A note under what it explains, or a table cell that stands out."""

    text: str
    tone: Tone = "plain"

    @property
    def is_bold(self) -> bool:
        """Where there are no colours."""
        return self.tone in ("strong", "bad", "caution")


class Figure(NamedTuple):
    label: str
    value: str
    unit: str = ""
    remark: str = ""


class Figures(NamedTuple):
    figures: Sequence[Figure]


class Column(NamedTuple):
    """Numbers are set to the right and never broken; other text is set to the left and wraps."""

    heading: str
    numeric: bool = True


class Table(NamedTuple):
    title: str
    columns: Sequence[Column]
    rows: Sequence[Sequence[str | Text]]
    note: str = ""


Part: TypeAlias = Figures | Table | Text


class Page(NamedTuple):
    title: str
    subtitle: str = ""
    parts: Sequence[Part] = ()


def model_page(
    name: str | None, file: str | None, parts: Sequence[Part] = (), facts: Sequence[str] = ()
) -> Page:
    """Titled by the model's name, or else its file. The rest goes in the subtitle."""
    title, *rest = [text for text in (name, file) if text] or ["Model"]
    return Page(title, ", ".join([*rest, *facts]), parts)


def figures_table(part: Figures) -> Table:
    columns = (Column("Figure", False), Column("Value"), Column("Unit", False), Column("", False))
    used = [i for i in range(len(columns)) if i < 2 or any(row[i] for row in part.figures)]
    return Table("", [columns[i] for i in used], [[row[i] for i in used] for row in part.figures])


def as_text(cell: str | Text) -> Text:
    return Text(cell) if isinstance(cell, str) else cell
