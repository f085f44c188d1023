"""The links of a network: typed, the rows of a table of elements, or an edge list in a file."""

from collections.abc import Callable
from contextlib import suppress
from typing import TYPE_CHECKING, NamedTuple

from msrel.loader.blocks.family import BLOCK
from msrel.loader.data_files import open_table, pointing_into, reporting
from msrel.loader.hints import quoted
from msrel.loader.kinds import TEXT, Kind, each, list_in, text_in, wrong_shape
from msrel.loader.naming import NAME_SCHEMA, refuse_repeats, resolve, resolve_one
from msrel.loader.reader import Reader, Reported
from msrel.loader.records import Key, Record
from msrel.loader.table_rows import ENDS
from msrel.loader.tables import TABLE, filter_rows
from msrel.loader.tree import Tree
from msrel.model.blocks import Input
from msrel.model.errors import KeyPath, Problem

if TYPE_CHECKING:
    from msrel.loader.csv.table import CsvTable

_SHAPE = "[from, to, block]"


class Link(NamedTuple):
    ends: tuple[str, str]
    block: Input
    describe: Callable[[int, str], Problem]  # a message that points at end 0 or 1


def _read_node(value: Tree, path: KeyPath, reader: Reader) -> str:
    name = text_in(value, path, reader, "the name of a node")
    if not name.strip():
        raise reader.report(path, "this node has no name; give it one")
    return name


NODE = Kind(_read_node, NAME_SCHEMA)
_COLUMNS = Record(
    "'columns'",
    [
        *ENDS,
        Key("link", TEXT, "The header for the name of its element or block.", False, ("name",)),
    ],
)
_EDGE_LIST = Record(
    "an edge list",
    [
        TABLE.keys["file"],
        Key("columns", _COLUMNS.kind, "The headers, if they are not from, to and link."),
        TABLE.keys["where"],
    ],
)


def _typed_link(value: list[Tree], path: KeyPath, reader: Reader) -> Link:
    if len(value) != 3:
        advice = "name its element last" if len(value) == 2 else "write one list for each link"
        raise reader.report(path, f"a link is {_SHAPE}, but this has {len(value)} parts; {advice}")

    def read_part(part: Tree, place: KeyPath, reader: Reader) -> Input:
        found: Input = (BLOCK if place[-1] == 2 else NODE).read(part, place, reader)
        return found

    tail, head, block = each(enumerate(value), read_part, path, reader)
    return Link(
        (str(tail), str(head)), block, lambda end, text: reader.describe((*path, end), text)
    )


def _row_link(table: "CsvTable", row: int, columns: list[int], block: str, reader: Reader) -> Link:
    def describe(end: int, message: str) -> Problem:
        return Problem(table.position(row, columns[end]), message)

    ends = table.rows[row][columns[0]], table.rows[row][columns[1]]
    if not all(ends):
        message = "this end of the link is blank; name its node"
        raise reader.report_all([describe(ends.index(""), message)])
    return Link(ends, block, describe)


def _table_links(name: str, path: KeyPath, reader: Reader) -> list[Link]:
    entry = reader.names.find(name)
    if entry and entry.what != "table":
        raise wrong_shape(name, path, reader, f"{_SHAPE}, or the name of a table of links")
    resolve(reader, name, path)
    if name not in reader.table_ends:
        message = f"the table {quoted(name)} does not say where its rows lead"
        raise reader.report(path, f"{message}; give it the columns 'from' and 'to'")
    table, columns, rows = reader.table_ends[name]
    return [_row_link(table, row, columns, element, reader) for element, row in rows.items()]


def _file_links(value: Tree, path: KeyPath, reader: Reader) -> list[Link]:
    if isinstance(value, dict) and "from" in value:
        raise reader.report(path, f"a link is a list; write it as {_SHAPE}")
    fields = _EDGE_LIST.read(value, path, reader)
    where = fields.get("where", {})
    headers = {key: key for key in _COLUMNS.keys} | fields.get("columns", {})
    required = {header: (*path, "columns", key) for key, header in headers.items()}
    required |= {header: (*path, "where", header) for header in where}
    table = open_table(fields["file"], (*path, "file"), reader, required)
    with reporting(reader):
        *ends, names = [table.column(header) or 0 for header in headers.values()]
        rows = list(range(len(table.rows)))
        for header, wanted in where.items():
            column = table.column(header) or 0
            rows = filter_rows(table, rows, column, wanted, (*path, "where", header), reader)
    links, uses = [], reader.names.uses
    with pointing_into(reader, table, {("link",): names}):
        for row in rows:
            with suppress(Reported):
                block = resolve_one(reader, table.rows[row][names], (row, "link"))
                uses[-1] = uses[-1]._replace(path=path)  # later messages point into the model
                links.append(_row_link(table, row, ends, block, reader))
    if len(links) < len(rows):
        raise Reported
    return links


def _read_entry(value: Tree, path: KeyPath, reader: Reader) -> list[Link]:
    if isinstance(value, list):
        return [_typed_link(value, path, reader)]
    if isinstance(value, str):
        return _table_links(value, path, reader)
    return _file_links(value, path, reader)


def _read_links(value: Tree, path: KeyPath, reader: Reader) -> list[Link]:
    if isinstance(value, (str, dict)):
        return _read_entry(value, path, reader)
    entries, seen = list_in(value, path, reader), set[str]()
    if len(entries) == 3 and isinstance(entries[0], str) and not reader.names.find(entries[0]):
        raise reader.report(path, f"each link is a list of its own; write [{_SHAPE}]")
    for index, entry in enumerate(entries):
        refuse_repeats(reader, [entry], seen, (*path, index))
    return [link for found in each(enumerate(entries), _read_entry, path, reader) for link in found]


_TYPED = {"type": "array", "items": BLOCK.schema, "minItems": 3, "maxItems": 3}
_SEVERAL = [NAME_SCHEMA, _EDGE_LIST.schema]
_LIST = {"type": "array", "items": {"anyOf": [_TYPED, *_SEVERAL]}, "minItems": 1}
LINKS = Kind(_read_links, {"anyOf": [_LIST, *_SEVERAL]})
