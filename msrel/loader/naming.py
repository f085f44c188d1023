"""Declaring names, and resolving them where they are used."""

from collections.abc import Iterable
from itertools import repeat
from typing import Any

from msrel.loader import limits
from msrel.loader.hints import closest, listed, quoted
from msrel.loader.kinds import Kind, each, list_in, text_in
from msrel.loader.names import Entry, Listing, Use
from msrel.loader.reader import Reader, Reported
from msrel.loader.tree import Tree
from msrel.model.errors import KeyPath

_NOT_PERFORMERS = ("group", "protection")
# Each hint looks at every name, so a large model with many slips gets only some.
_HINT_BUDGET = 200_000


def declare(
    reader: Reader, name: str, what: str, path: KeyPath, count: int | None = None
) -> tuple[str, ...]:
    """Add a name and its copies, and return what it stands for."""
    names = reader.names
    if not name.strip():
        raise reader.report(path, f"this {what} has no name; give it one", at_key=True)
    if name in names.entries:
        raise _clash(reader, name, path, quoted(name))
    count_things(reader, count or 1, path)
    if count:
        reader.tally(limits.COPY_NAMES, count * len(name), path)
    copies = tuple(f"{name}.{n}" for n in range(1, count + 1)) if count else (name,)
    names.entries[name] = Entry(what, name, copies)
    names.paths[name] = path
    for copy in copies if count else ():
        if copy in names.entries:
            raise _clash(reader, copy, path, f"the copy {quoted(copy)}")
        names.entries[copy] = Entry(what, name, (copy,))
    return copies


def declare_plain(reader: Reader, new: list[str], paths: Iterable[KeyPath]) -> bool:
    """Add different elements without copies at once, unless `declare` would refuse one."""
    names = reader.names
    if names.things + len(new) > limits.MAX_ELEMENTS or not all(map(str.strip, new)):
        return False
    if names.entries and not names.entries.keys().isdisjoint(new):
        return False
    names.things += len(new)
    names.entries.update(zip(new, repeat(None)))
    names.paths.update(zip(new, paths, strict=False))
    return True


def hide(reader: Reader, name: str) -> None:
    """Say nothing of the uses of a name whose count or rows could not be read."""
    if entry := reader.names.get(name):
        reader.names.entries[name] = entry._replace(stands_for=None)


def count_things(reader: Reader, more: int, path: KeyPath) -> None:
    reader.names.things += more
    if reader.names.things > limits.MAX_ELEMENTS:
        message = f"the model has more than {limits.MAX_ELEMENTS:,} elements and blocks"
        raise reader.limit(path, f"{message}; lower the counts, or evaluate it in parts")


def count_places(reader: Reader, more: int, path: KeyPath) -> None:
    reader.names.places += more
    if reader.names.places > limits.MAX_USES:
        message = f"the lists of the model hold more than {limits.MAX_USES:,} names once expanded"
        raise reader.limit(path, f"{message}; write a long list once, as a named block")


def _clash(reader: Reader, name: str, path: KeyPath, subject: str) -> Reported:
    other = reader.names.entry(name)
    owner = f"a copy of {quoted(other.declared)}"
    if other.declared == name:
        owner = f"an {other.what}" if other.what == "element" else f"a {other.what}"
    return reader.report(path, f"{subject} is already the name of {owner}; rename one", at_key=True)


def resolve(reader: Reader, name: str, path: KeyPath, *, is_input: bool = True) -> tuple[str, ...]:
    """The elements and blocks that a name stands for."""
    names = reader.names
    entry = names.find(name)
    if entry is None:
        raise _unknown(reader, name, path)
    if entry.what in _NOT_PERFORMERS:
        message = f"{quoted(name)} is a {entry.what}, which has no performance"
        raise reader.report(path, f"{message}; name an element or a block")
    if entry.stands_for is None:
        raise Reported
    count_places(reader, len(entry.stands_for), path)
    names.uses.append(Use(names.user, name, entry.stands_for, path, is_input))
    return entry.stands_for


def resolve_plain(reader: Reader, typed: list[Any], path: KeyPath) -> tuple[str, ...] | None:
    """A whole list at once, if it has only different names that each stand for themselves."""
    names = reader.names
    try:
        entries = list(map(names.entries.__getitem__, typed))
    except (KeyError, TypeError):  # an unknown name, or a block written in place
        return None
    if len(set(typed)) < len(typed) or names.places + len(typed) > limits.MAX_USES:
        return None
    if any(entries) and not all(map(_is_itself, typed, entries)):
        return None
    names.places += len(typed)
    names.uses.append(listing := Listing(names.user, tuple(typed), path))
    return listing.names


def _is_itself(name: str, entry: Entry | None) -> bool:
    return entry is None or (entry.stands_for == (name,) and entry.what not in _NOT_PERFORMERS)


def resolve_one(reader: Reader, name: str, path: KeyPath, *, is_input: bool = True) -> str:
    found = resolve(reader, name, path, is_input=is_input)
    if len(found) > 1:
        message = (
            f"{quoted(name)} stands for {len(found):,} things, but only one can stand here; "
            f"combine them in a block such as {{parallel: [{name}]}}, or name one, as {found[0]!r}"
        )
        raise reader.report(path, message)
    return found[0]


def _unknown(reader: Reader, name: str, path: KeyPath) -> Reported:
    names = reader.names
    stem, _, number = name.rpartition(".")
    base = names.find(stem) if number.isdigit() else None
    if base and base.stands_for is None:
        return Reported()
    match = None
    if len(reader.problems) * len(names.paths) < _HINT_BUDGET:
        usable = (each for each in names.paths if names.entry(each).what not in _NOT_PERFORMERS)
        match = closest(name, usable, cutoff=0.6)
    parts = name.replace(",", " ").split()
    if base and base.stands_for and base.stands_for != (stem,):
        advice = f"{quoted(stem)} stands for {listed(base.stands_for)}"
    elif base:
        advice = f"{quoted(stem)} has no copies, so give it a 'count' or drop the number"
    elif len(parts) > 1 and all(map(names.find, parts)):
        advice = f"write several names as a list, [{', '.join(parts)}]"
    elif not names.is_complete:
        return Reported()
    elif name.lower() in ("none", "nothing"):
        advice = "leave it out, or write null for nothing in a 'one_of'"
    elif match:
        advice = f"did you mean {match!r}?"
    else:
        advice = "define it under 'elements' or 'blocks'"
    return reader.report(path, f"nothing is named {quoted(name)}; {advice}")


def refuse_repeats(reader: Reader, inputs: Iterable[object], seen: set[str], path: KeyPath) -> None:
    """Add the names among `inputs` to those of one list, which may not have them yet."""
    names = [name for name in inputs if isinstance(name, str)]
    if not seen.isdisjoint(names):
        name = next(name for name in names if name in seen)
        message = (
            f"{quoted(name)} is in this list twice, and a name is one physical thing; "
            "remove one, or give it a 'count' for independent copies"
        )
        raise reader.report(path, message)
    seen.update(names)


def _read_members(value: Tree, path: KeyPath, reader: Reader) -> list[tuple[str, ...]]:
    seen: set[str] = set()

    def read(item: Tree, place: KeyPath, reader: Reader) -> tuple[str, ...]:
        found = resolve(reader, text_in(item, place, reader, "a name"), place)
        refuse_repeats(reader, found, seen, place)
        return found

    return each(enumerate(list_in(value, path, reader)), read, path, reader)


def _read_subject(value: Tree, path: KeyPath, reader: Reader) -> str:
    return resolve_one(reader, text_in(value, path, reader, "a name"), path, is_input=False)


NAME_SCHEMA = {"type": ["string", "number", "boolean"]}
# For each name in a list, what it stands for.
MEMBERS = Kind(_read_members, {"type": "array", "items": NAME_SCHEMA, "minItems": 1})
# One element or named block that is looked at, and need not be in the diagram.
SUBJECT = Kind(_read_subject, NAME_SCHEMA)
