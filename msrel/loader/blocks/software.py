"""`software`: N-version programming and recovery blocks."""

from collections.abc import Mapping, Sequence
from functools import partial
from itertools import accumulate

from msrel.loader.blocks.family import INPUTS, BlockFamily, Site
from msrel.loader.hints import quoted
from msrel.loader.kinds import Kind, each
from msrel.loader.naming import MEMBERS
from msrel.loader.numbers import WHOLE, WHOLE_OR_ZERO
from msrel.loader.reader import Reader
from msrel.loader.records import Fields, Key, Record
from msrel.loader.tree import Tree
from msrel.model.blocks.software import Hardware, Software, run_time
from msrel.model.errors import KeyPath
from msrel.model.system import Element


def _read_concurrency(value: Tree, path: KeyPath, reader: Reader) -> int | dict[int, int]:
    if not isinstance(value, dict):
        return int(WHOLE.read(value, path, reader))
    listed: dict[int, int] = {}

    def read_pair(item: Tree, place: KeyPath, reader: Reader) -> None:
        working = WHOLE_OR_ZERO.read(str(place[-1]), place, reader)
        if working in listed:
            raise reader.report(place, f"{working} is listed twice; keep one", at_key=True)
        listed[working] = WHOLE_OR_ZERO.read(item, place, reader)

    each(value.items(), read_pair, path, reader)
    return listed


def _concurrency(fields: Fields, versions: int, site: Site) -> tuple[int, ...]:
    """By the number of working units."""
    typed, units = fields.get("concurrency"), len(fields.get("hardware", ()))
    refuse = partial(site.reader.report, (*site.path, "concurrency"))
    if typed is None:
        return tuple(range(units + 1)) if units else (versions,)
    if isinstance(typed, int):
        if units:
            raise refuse(
                "with 'hardware', this maps the number of working units to the versions that run "
                f"at once; write {{1: {typed}}} for {typed} whenever a unit works"
            )
        return (typed,)
    if not units:
        raise refuse("there is no 'hardware' to count; add it, or give one number here")
    at_once = tuple(
        accumulate(range(1, units + 1), lambda low, n: typed.get(n, low), initial=typed.get(0, 0))
    )
    if not any(at_once):
        raise refuse(
            f"no version would run even if all the hardware worked; add {{{units}: 1}} or more"
        )
    return at_once


def _check_versions(
    entries: Sequence[Sequence[str]], site: Site, elements: Mapping[str, Element]
) -> None:
    for index, names in enumerate(entries):
        for name in names:
            entry = site.reader.names.find(name)
            if entry and entry.what == "block":
                problem = "is a block"
            elif name in elements and ((time := run_time(elements[name].law)) is None or time < 0):
                problem = "has no single, finite run time"
            else:
                continue
            message = (
                f"the version {quoted(name)} {problem}; make it a two-state element such as "
                "{performance: 12, reliability: 0.9}, where 'performance' is its run time"
            )
            site.reader.report((*site.path, "versions", index), message)
            break


def _build(fields: Fields, site: Site) -> Software:
    reader, k = site.reader, fields["k"]
    if reader.type and reader.type.higher_is_better:
        message = f"this gives a time, which type {reader.type.name!r} would take for a capacity"
        raise reader.report(site.path, f"{message}; give the model 'type: time'")
    versions = tuple(name for names in fields["versions"] for name in names)
    reader.element_checks.append(partial(_check_versions, fields["versions"], site))
    if k > len(versions):
        message = (
            f"k is {k:,}, which is more than the versions, so the block could never work; "
            f"make k at most {len(versions):,}, or add versions"
        )
        raise reader.report((*site.path, "k"), message)
    hardware = [Hardware(fields["hardware"], path=site.path)] if "hardware" in fields else []
    concurrency = _concurrency(fields, len(versions), site)
    return Software((*versions, *hardware), k, concurrency, path=site.path)


_BY_UNITS = {"type": "object", "additionalProperties": WHOLE_OR_ZERO.schema}
_CONCURRENCY = Kind(_read_concurrency, {"anyOf": [WHOLE.schema, _BY_UNITS]})
_SOFTWARE = Record(
    "'software'",
    [
        Key("k", WHOLE, "How many right answers are needed; 1 for a recovery block.", True),
        Key("versions", MEMBERS, "Two-state elements, in the order they start.", True, ("of",)),
        Key("hardware", INPUTS, "The units that run the versions.", False, ("processors", "cpus")),
        Key("concurrency", _CONCURRENCY, "How many versions run at once, by the units that work."),
    ],
)
_ABOUT = "The time at which k versions of a program have given the right answer."
FAMILIES = (BlockFamily(Key("software", _SOFTWARE.kind, _ABOUT), _build),)
