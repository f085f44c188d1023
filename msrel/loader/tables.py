"""`tables`: elements from the rows of a CSV file."""

from collections.abc import Mapping
from typing import TYPE_CHECKING

from msrel.loader.data_files import open_table, pointing_into, reporting
from msrel.loader.elements import ELEMENT
from msrel.loader.hints import closest, listed, quoted, suggest
from msrel.loader.kinds import TEXT, Kind, each, list_in, named, text_in
from msrel.loader.laws import switch
from msrel.loader.numbers import is_number, parse_number
from msrel.loader.reader import Reader, Reported
from msrel.loader.records import Key, Record
from msrel.loader.table_rows import ENDS, LAW_COLUMNS, TEXT_COLUMNS, read_rows
from msrel.loader.tree import Tree
from msrel.model.errors import KeyPath
from msrel.model.system import Element

if TYPE_CHECKING:
    from msrel.loader.csv.table import CsvTable

_RATES = {"mttf", "failure_rate", "growth"}
_SINGLE = [key for key in ELEMENT.keys.values() if "pattern" in key.kind.schema or key.kind is TEXT]
_NESTED = [
    key
    for key in ELEMENT.keys.values()
    if key.kind.schema.get("type") == "object" and key.name not in ("markov", "continuous")
]
_HEADERS = ["name", *(key.name for key in (*ENDS, *_SINGLE))]
_COLUMNS = Record(
    "'columns'",
    [
        Key("name", TEXT, "The header of the column of names.", mistaken_for=("tag", "label")),
        *ENDS,
        *(Key(k.name, TEXT, f"The header for {k.name}.", False, k.mistaken_for) for k in _SINGLE),
        *(
            Key(k.name, named(TEXT)._replace(holds_names=False), f"A header for each of {k.name}.")
            for k in _NESTED
        ),
    ],
)


def _read_wanted(value: Tree, path: KeyPath, reader: Reader) -> list[str]:
    if isinstance(value, list):
        return each(enumerate(list_in(value, path, reader)), text_in, path, reader)
    return [text_in(value, path, reader, "a value or a list of values")]


_WANTED = Kind(_read_wanted, {"anyOf": [TEXT.schema, {"type": "array", "items": TEXT.schema}]})
TABLE = Record(
    "a table",
    [
        Key("file", TEXT, "A CSV file, by its path from the model's folder.", True, ("path",)),
        Key("columns", _COLUMNS.kind, "The header for each element key, if not the key itself."),
        Key("where", named(_WANTED), "Keep the rows with one of these values under each header."),
    ],
)


def read_elements(name: str, value: Tree, path: KeyPath, reader: Reader) -> dict[str, Element]:
    """Declare the rows of a table, and return their elements with counts expanded."""
    fields = TABLE.read(value, path, reader)
    where = fields.get("where", {})
    headers: dict[KeyPath, str] = {}
    for key, header in fields.get("columns", {}).items():
        inner = header if isinstance(header, dict) else {None: header}
        headers |= {(key,) if part is None else (key, part): each for part, each in inner.items()}
    required = {header: (*path, "columns", *keys) for keys, header in headers.items()}
    required |= {header: (*path, "where", header) for header in where}
    table = open_table(
        fields["file"], (*path, "file"), reader, required, () if headers else _HEADERS
    )
    with reporting(reader):
        found = {
            key: table.column(h) for key, h in (headers or {(h,): h for h in _HEADERS}).items()
        }
        columns = {keys: column for keys, column in found.items() if column is not None}
        filters = {table.column(header) or 0: header for header in where}
    spare = [c for c, h in enumerate(table.headers) if h and c not in (*columns.values(), *filters)]
    check = _check_unmapped if headers else _check_unknown
    check(table, spare, {keys[0] for keys in columns}, path, reader)
    rows = list(range(len(table.rows)))
    for column, header in filters.items():
        rows = filter_rows(table, rows, column, where[header], (*path, "where", header), reader)
    with pointing_into(reader, table, columns):
        elements = read_rows(name, table, rows, columns, path, reader)
    if not any(keys[0] in LAW_COLUMNS for keys in columns):
        wanted = "'closes' and 'opens'" if _has_modes(reader) else "'availability'"
        message = f"no column says how these elements fail, so they never do; add {wanted}"
        reader.warn(path, message)
    return elements


def remembered_elements(
    name: str, value: Tree, path: KeyPath, reader: Reader
) -> dict[str, Element]:
    """The same, but the designs of a problem read the file only once between them."""
    if reader.memory is None:
        return read_elements(name, value, path, reader)
    names, key = reader.names, (name, id(value), id(reader.type), reader.has_time)
    known = reader.memory.values.get(key)
    if known and names.entries.keys().isdisjoint(known[0][1]):
        elements: dict[str, Element] = known[0][0]
        _, entries, paths, ends, warnings = known[0]
        names.entries |= entries
        names.paths |= paths
        reader.table_ends |= ends
        reader.warnings += warnings
        return elements
    before, warned = set(names.entries), len(reader.warnings)
    elements = read_elements(name, value, path, reader)
    entries = {each: entry for each, entry in names.entries.items() if each not in before}
    paths = {each: path for each in entries if each in names.paths}
    traces = entries, paths, dict(reader.table_ends), reader.warnings[warned:]
    reader.memory.values[key] = (elements, *traces), value
    return elements


def refuse_row(reader: Reader, name: str, path: KeyPath, rows: Mapping[str, Element]) -> bool:
    """Whether an element that an override adds is a row or a copy of one, which is a mistake."""
    entry = reader.names.get(name)
    is_row = entry is not None and entry.what == "element" and (name in rows or f"{name}.1" in rows)
    if is_row:
        message = f"{quoted(name)} is a row of a table, and rows cannot be changed this way"
        advice = "edit the CSV file, or move the row from there to 'elements'"
        reader.report(path, f"{message}; {advice}", at_key=True)
    return is_row


def _has_modes(reader: Reader) -> bool:
    return reader.type is not None and reader.type.has_modes


def _check_unknown(
    table: "CsvTable", spare: list[int], keys: set[str | int], path: KeyPath, reader: Reader
) -> None:
    """With headers as keys, another header may be a note, or a key under a wrong name."""
    before = len(reader.problems)
    unexplained = []
    for column in spare:
        header = table.headers[column]
        is_numeric = any(row[column].lstrip("-.,")[:1].isdigit() for row in table.rows)
        meant = _COLUMNS.meant(header) or closest(header.split()[0], _HEADERS, cutoff=0.9)
        if meant and meant not in keys and meant not in TEXT_COLUMNS:
            advice = f"did you mean {meant!r}? Rename it, or list the headers under 'columns'"
            reader.report(path, f"the column {quoted(header)} is not an element key; {advice}")
        elif is_numeric or keys.isdisjoint(LAW_COLUMNS):
            unexplained.append(header)
    if len(reader.problems) > before:
        raise Reported
    if not unexplained:
        return
    message = f"{listed(unexplained)} would not be read, as only element keys are headers"
    advice = "say what to read, as in columns: {name: Unit, performance: MW, unavailability: FOR}"
    if keys.isdisjoint(LAW_COLUMNS) or keys.isdisjoint(("performance", "close_time")):
        raise reader.report(path, f"{message}; {advice}")
    reader.warn(path, f"{message}; {advice}")


def _check_unmapped(
    table: "CsvTable", spare: list[int], keys: set[str | int], path: KeyPath, reader: Reader
) -> None:
    """With `columns`, nothing else is read, not even a header that is a key."""
    for column in spare:
        header = table.headers[column]
        key = header.lower()
        message = f"the column {quoted(header)} is not read; add '{key}: {header}' to 'columns'"
        is_needed = key == "performance" or (key in switch.NAMES and _has_modes(reader))
        if (key in LAW_COLUMNS and keys.isdisjoint(LAW_COLUMNS)) or (is_needed and key not in keys):
            raise reader.report((*path, "columns"), message)
        needs_repair = keys & _RATES and not keys & {"mttr", "repair_rate"}
        if key not in keys and (
            key == "count" or (needs_repair and key in ("mttr", "repair_rate"))
        ):
            reader.warn((*path, "columns"), message)


def _comparable(text: str) -> object:
    return parse_number(text) if is_number(text) else " ".join(text.casefold().split())


def filter_rows(
    table: "CsvTable",
    rows: list[int],
    column: int,
    wanted: list[str],
    path: KeyPath,
    reader: Reader,
) -> list[int]:
    cells = {cell: _comparable(cell) for cell in dict.fromkeys(row[column] for row in table.rows)}
    present, accepted = set(cells.values()), set(map(_comparable, wanted))
    kept = [row for row in rows if cells[table.rows[row][column]] in accepted]
    for value in wanted:
        if _comparable(value) not in present:
            message = f"no row has {quoted(value)} in this column; {suggest(value, list(cells))}"
            if not kept:
                raise reader.report(path, message)
            reader.warn(path, message)
    if not kept:
        raise reader.report(path, "no row meets this and the conditions before it; loosen one")
    return kept
