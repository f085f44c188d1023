"""The rows of a table, as elements."""

from collections.abc import Collection
from contextlib import suppress
from itertools import repeat
from typing import TYPE_CHECKING, Any, TypeAlias

from msrel.loader.columns import Doubt, Trial
from msrel.loader.data_files import reporting
from msrel.loader.element_runs import read_runs
from msrel.loader.elements import copies_of, read_element, renamed
from msrel.loader.kinds import TEXT
from msrel.loader.laws import switch
from msrel.loader.laws.two_state import FAILURE_LAWS
from msrel.loader.naming import declare, declare_plain
from msrel.loader.reader import Reader, Reported, TableEnds
from msrel.loader.records import Key
from msrel.loader.tree import Tree, dotted
from msrel.model.errors import KeyPath
from msrel.model.system import Element

if TYPE_CHECKING:
    from msrel.loader.csv.table import CsvTable

LAW_COLUMNS = (*FAILURE_LAWS, "states", "growth", "expected_failures", "closes", "opens")
TEXT_COLUMNS = ("name", "description", "from", "to")
# Rows may differ in their law, so its cells may be blank. A blank elsewhere would hide a default.
_NEVER_BLANK = ("name", "performance", "count", "cost", "resources", *switch.NAMES)
ENDS = (
    Key("from", TEXT, "The header for the node where a link starts."),
    Key("to", TEXT, "The header for the node where it ends."),
)

# The cells of a row that define its element. Rows that have the same ones share one law.
_Texts: TypeAlias = tuple[str, ...]


def read_rows(
    table_name: str,
    table: "CsvTable",
    rows: list[int],
    columns: dict[KeyPath, int],
    path: KeyPath,
    reader: Reader,
) -> dict[str, Element]:
    """Declare them, and expand their counts. The reader must be pointing into the table."""
    cells: dict[KeyPath, list[str]] = {}
    for keys, column in columns.items():
        with suppress(Reported), reporting(reader):
            is_text = keys[0] in TEXT_COLUMNS
            cells[keys] = (
                [table.rows[r][column] for r in rows] if is_text else table.numbers(column, rows)
            )
    if len(cells) < len(columns):
        return {}
    # Unnamed rows are numbered as in the file, so that `where` does not rename them.
    names = cells.pop(("name",), None) or [f"{table_name}.{row + 1}" for row in rows]
    ends = [columns[key.name,] for key in ENDS if cells.pop((key.name,), None)]
    texts = list(zip(*cells.values(), strict=True)) or [()] * len(rows)
    elements, row_of = _declared(names, rows, texts, cells.keys(), path, reader)
    if len(ends) == len(ENDS):
        reader.table_ends[table_name] = TableEnds(table, ends, row_of)
    if reader.row_cells is not None:
        for name, own in zip(names, texts, strict=True):
            reader.row_cells[name] = dict(zip(cells, own, strict=True))
    return elements


def _declared(
    names: list[str],
    rows: list[int],
    texts: list[_Texts],
    columns: Collection[KeyPath],
    path: KeyPath,
    reader: Reader,
) -> tuple[dict[str, Element], dict[str, int]]:
    """The elements, and the row of each."""
    distinct = list(dict.fromkeys(texts))
    runs = read_runs([""] * len(distinct), _definitions(distinct, columns, reader), reader)
    read: dict[_Texts, Any] = dict(zip(distinct, runs.elements, strict=True))
    are_plain = all(runs.elements) and not any(runs.counts) and len(set(names)) == len(names)
    if are_plain and declare_plain(reader, names, repeat(path)):
        named = map(renamed, map(read.__getitem__, texts), names)
        return dict(zip(names, named, strict=True)), dict(zip(names, rows, strict=True))
    counts = dict(zip(distinct, runs.counts, strict=True))
    elements: dict[str, Element] = {}
    row_of: dict[str, int] = {}
    for row, name, own in zip(rows, names, texts, strict=True):
        try:
            if read[own] is None:
                definition = _definition(columns, own, row, reader)
                read[own], counts[own] = read_element(definition, (row,), reader)
            copies = declare(reader, name, "element", (row, "name"), counts[own])
        except Reported:
            continue
        elements |= copies_of(read[own], copies)
        row_of |= dict.fromkeys(copies, row)
        reader.names.paths[name] = path
    return elements, row_of


def _definitions(rows: list[_Texts], columns: Collection[KeyPath], reader: Reader) -> list[Tree]:
    """None for a row that is refused."""
    if all(len(keys) == 1 for keys in columns) and all(map(all, rows)):
        return list(map(dict, map(zip, repeat([str(key) for [key] in columns]), rows)))
    trial = Trial(reader)
    definitions: list[Tree] = []
    for texts in rows:
        try:
            definitions.append(_definition(columns, texts, 0, trial))
        except Doubt:
            definitions.append(None)
    return definitions


def _definition(columns: Collection[KeyPath], texts: _Texts, row: int, reader: Reader) -> Tree:
    tree: dict[Any, Any] = {}
    for keys, text in zip(columns, texts, strict=True):
        if not text:
            if keys[0] in _NEVER_BLANK:
                raise reader.report((row, *keys), f"{dotted(keys)!r} is blank; fill in the cell")
        elif len(keys) == 1:
            tree[keys[0]] = text
        else:
            tree.setdefault(keys[0], {})[keys[1]] = text
    if tree.keys().isdisjoint(LAW_COLUMNS):
        for keys in columns:
            if keys[0] in LAW_COLUMNS:
                message = f"{dotted(keys)!r} is blank, so the element would never fail; fill it in"
                raise reader.report((row, *keys), message)
    return tree
