"""How the result of `structure` is shown."""

from collections.abc import Iterator
from decimal import Decimal
from typing import TYPE_CHECKING

from msrel.formatters.formats import Record, View
from msrel.formatters.layout import Column, Figure, Figures, Page, Part, Table, Text, model_page

if TYPE_CHECKING:
    from msrel.analysis.structure import Sets, Structure

_MOST_NAMED = 10  # in a note


def _page(done: "Structure") -> Page:
    return model_page(done.name, done.file, list(_parts(done)))


def _parts(done: "Structure") -> Iterator[Part]:
    figures = [
        Figure("Minimal paths", _count(done.paths.total)),
        Figure("Minimal cuts", _count(done.cuts.total)),
        Figure("Irrelevant", ", ".join(done.irrelevant) or "none"),
    ]
    if done.equivalent:
        figures.append(Figure("Without weights", _rule(done)))
    yield Figures(figures)
    if not done.events:
        always = "always" if done.paths.total else "never"
        yield Text(f"The system {always} meets its demand, whatever works or fails.", "caution")
        return
    if done.harmful:
        yield Text(
            f"Not coherent: in some states the system works only because {_few(done.harmful, 'or')}"
            " is down. So a path holds only while all else is down, and a cut while all else is"
            " up. `msrel formula` gives every state in which it works.",
            "caution",
        )
    yield from _table("Minimal paths (the system works if all of one set are up)", done.paths)
    yield from _table("Minimal cuts (the system fails if all of one set are down)", done.cuts)
    for kind, meaning in (("cause", "it does not occur"), ("protection", "it holds")):
        if names := [event.name for event in done.events if event.kind == kind]:
            yield Text(f"A {kind} is up when {meaning}: {_few(names, 'and')}.", "faint")
    if perfect := [event.name for event in done.events if not event.down]:
        yield Text(f"Never down in this model, but listed: {_few(perfect, 'and')}.", "faint")


def _table(title: str, sets: "Sets") -> Iterator[Part]:
    if sets.smallest:
        rows = [(str(len(names)), ", ".join(names) or "(empty)") for names in sets.smallest]
        yield Table(title, [Column("Size"), Column("Set", numeric=False)], rows)
    if sets.smallest and not sets.complete:
        yield Text(
            f"These are the smallest {len(sets.smallest):,} of {_count(sets.total)};"
            " --max-sets N sets how many are listed.",
            "caution",
        )


def _count(count: int) -> str:
    return f"{count:,}" if count < 10**15 else f"about {Decimal(count):.5e}"


def _few(names: list[str], conjunction: str) -> str:
    if len(names) > _MOST_NAMED:
        names = [*names[: _MOST_NAMED - 1], f"{len(names) - _MOST_NAMED + 1:,} more"]
    return f"{', '.join(names[:-1])} {conjunction} {names[-1]}" if names[1:] else names[0]


def _rule(done: "Structure") -> str:
    limits = ", ".join(f"{key} = {value}" for key, value in (done.equivalent or {}).items())
    return f"the same rule with {limits}"


def _record(done: "Structure") -> Record:
    return {
        "file": done.file,
        "name": done.name,
        "paths": done.paths.smallest,
        "cuts": done.cuts.smallest,
        "irrelevant": done.irrelevant,
        "equivalent": done.equivalent,
        "path_count": done.paths.total,
        "cut_count": done.cuts.total,
        "complete": done.paths.complete and done.cuts.complete,
        "coherent": not done.harmful,
        "events": [event._asdict() for event in done.events],
    }


def _rows(done: "Structure") -> Iterator[Record]:
    """A kind with no set to list still has a row, for its count."""
    about = {"file": done.file, "name": done.name}
    whole = {"coherent": not done.harmful, "equivalent": done.equivalent or {}}
    for kind, sets in (("path", done.paths), ("cut", done.cuts)):
        counts = {"count": sets.total, "complete": sets.complete}
        for row in [{"size": len(names), "set": names} for names in sets.smallest] or [{}]:
            yield {**about, "kind": kind, **row, **counts, **whole}
    if names := done.irrelevant:
        yield {**about, "kind": "irrelevant", "size": len(names), "set": names, **whole}


STRUCTURE_VIEW: "View[Structure]" = View(_page, _record, _rows)
