"""Definitions that are likely slips: unused ones, and those an override made by a typo."""

from collections.abc import Collection

from msrel.loader.document import Document
from msrel.loader.hints import closest, listed, quoted
from msrel.loader.reader import Reader
from msrel.model.errors import KeyPath

_MOST_WARNINGS = 20


def report_unused(in_use: Collection[str], document: Document, reader: Reader) -> None:
    """Warn of each. One that an override made is a mistake, since the override does nothing."""
    names = reader.names
    added = {change.added for change in document.changes}
    idle_names = []
    for name, path in names.paths.items():
        entry = names.entry(name)
        if entry.what not in ("element", "block", "table") or path[-1] != name:
            continue  # The rows of a table are reported with it.
        idle = [each for each in entry.stands_for or () if each not in in_use]
        if not idle:
            continue
        if len(idle) == len(entry.stands_for or ()):
            idle = [name]
        if idle == [name] and (path in added or path[:1] in added):
            match = closest(name, (other for other in names.paths if other != name))
            advice = (
                f"did you mean {match!r}?" if match else "check the name, or put it in the system"
            )
            reader.report(path, f"this adds {quoted(name)}, which nothing uses; {advice}")
        else:
            idle_names.append((path, idle))
    if len(idle_names) > _MOST_WARNINGS:
        rest = [name for _, idle in idle_names[_MOST_WARNINGS:] for name in idle]
        idle_names[_MOST_WARNINGS:] = [(idle_names[_MOST_WARNINGS][0], rest)]
    for path, idle in idle_names:
        verb, pronoun = ("is", "it") if len(idle) == 1 else ("are", "them")
        message = (
            f"{listed(idle)} {verb} not used; put {pronoun} in the system, or remove {pronoun}"
        )
        reader.warn(path, message)


def warn_of_misspelt_groups(paths: list[KeyPath], document: Document, reader: Reader) -> None:
    """A slip in `ccgs.NAME.probability=x` makes a valid new group, of every element."""
    added = {change.added for change in document.changes if change.added != change.path}
    for path in filter(added.__contains__, paths):
        if match := closest(str(path[-1]), (str(each[-1]) for each in paths if each not in added)):
            reader.warn(path, f"this adds a new group, {path[-1]!r}; did you mean {match!r}?")
