"""How the result of `importance` is shown."""

import math
from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING

from msrel.formatters import numbers
from msrel.formatters.formats import Record, View
from msrel.formatters.layout import Column, Figure, Figures, Page, Part, Table, Text, model_page

if TYPE_CHECKING:
    from msrel.analysis.importance_result import Importance, Row

SHOWN = 20

# The measures that can be ranked by: the heading of each, and what it means.
MEANINGS = {
    "birnbaum": ("Birnbaum", "how much {} differs between this one being up and down"),
    "criticality": ("Criticality", "the share of unavailability that goes if this one stays up"),
    "risk_achievement_worth": ("RAW", "how many times unavailability grows while this one is down"),
    "risk_reduction_worth": ("RRW", "how many times unavailability shrinks if this one stays up"),
    "fussell_vesely": ("Fussell-Vesely", "the share by which {} changes while this one is down"),
    "relative_achievement": ("Gain", "the share by which {} changes if this one stays up"),
    "achievement_worth": ("Achievement", "{} with this one up, over its usual value"),
    "reduction_worth": ("Reduction", "the usual {}, over its value with this one down"),
    "structural": ("Structural", "the share of the others' states in which this one decides"),
}
RISK_MEASURES = ("criticality", "risk_achievement_worth", "risk_reduction_worth", "structural")

_BAR = 12
_DIGITS = 4


def importance_view(rank_by: str, *, whole: bool) -> "View[Importance]":
    return View(partial(_page, rank_by, whole), _record, partial(_rows, rank_by))


def _page(rank_by: str, whole: bool, done: "Importance") -> Page:
    return model_page(done.name, done.file, list(_parts(done, rank_by, whole)), moment_words(done))


def moment_words(done: "Importance") -> list[str]:
    """Which moment of a plan is ranked; nothing for any other model."""
    words = [] if done.stage is None else [f"at stage {done.stage}"]
    return words if done.time is None else [*words, f"at time {numbers.typed(done.time)}"]


def _parts(done: "Importance", rank_by: str, whole: bool) -> Iterator[Part]:
    yield Figures(_figures(done))
    ranked = done.importance.ranked(rank_by)
    shown = ranked if whole else ranked[:SHOWN]
    rows = {name: done.importance[name] for name in shown}
    if not rows:
        yield Text("This model has no element to rank.")
        return
    yield _table(done, rows, rank_by)
    if rest := ranked[len(shown) :]:
        most = getattr(done.importance[rest[0]], rank_by)
        limit = "" if most is None else f", none above {numbers.number(most, _DIGITS)}"
        yield Text(f"{len(rest):,} more{limit}; --all lists them.", "caution")
    yield from (Text(note, "faint") for note in _notes(done, list(rows.values())))


def _figures(done: "Importance") -> list[Figure]:
    if done.unavailability is None or done.value is None:
        return [Figure(_words(done).capitalize(), numbers.number(done.value), done.unit or "")]
    return [
        Figure("Availability", numbers.probability(done.value, done.unavailability)),
        Figure("Unavailability", numbers.number(done.unavailability)),
    ]


def _table(done: "Importance", rows: "dict[str, Row]", rank_by: str) -> Table:
    if done.measure == "availability":
        beside = ["birnbaum", "criticality", "risk_achievement_worth"]
    else:
        beside = ["birnbaum", "up", "down"]
    beside = [key for key in beside if key != rank_by][-2:]
    values = [getattr(row, rank_by) for row in rows.values()]
    greatest = max((value for value in values if value and math.isfinite(value)), default=0.0)
    cells: list[list[str | Text]] = [
        [
            name if row.kind == "element" else f"{name} ({row.kind})",
            numbers.number(value, _DIGITS),
            Text(_bar(value, greatest), "faint"),
            *(numbers.number(getattr(row, key), _DIGITS) for key in beside),
        ]
        for (name, row), value in zip(rows.items(), values, strict=True)
    ]
    headings = [MEANINGS[key][0] if key in MEANINGS else f"If {key}" for key in (rank_by, *beside)]
    columns = [Column("Name", False), Column(headings[0]), Column("", False)]
    title = f"{headings[0]}: {MEANINGS[rank_by][1].format(_words(done))}"
    note = " ".join(
        f"{MEANINGS[key][0]}: {MEANINGS[key][1].format(_words(done))}."
        for key in beside
        if key in MEANINGS
    )
    return Table(title, [*columns, *map(Column, headings[1:])], cells, note)


def _bar(value: float | None, greatest: float) -> str:
    if value is None or value <= 0:
        return ""
    return "=" * (_BAR if value >= greatest else round(_BAR * value / greatest))


def _notes(done: "Importance", rows: "list[Row]") -> Iterator[str]:
    if done.threshold is not None:
        level = numbers.typed(done.threshold)
        if done.restriction == "level":
            yield f"Held up, an element is never worse than {level}; held down, never better."
        else:
            yield f"An element is down at {level} or worse."
    kinds = {row.kind for row in rows}
    if "group" in kinds:
        holds = ", a protection when it holds" if "protection" in kinds else ""
        yield f"A group is up when its cause does not occur{holds}."
    if any(row.up is None or row.down is None for row in rows):
        yield f"{numbers.UNDEFINED}: it has no state on that side, or the system no value there."
    if done.value == math.inf:
        yield f"The {_words(done)} is infinite, as the system can fail; try --measure availability."


def _words(done: "Importance") -> str:
    return done.measure.replace("_", " ")


def _record(done: "Importance") -> Record:
    return done.to_dict()


def _rows(rank_by: str, done: "Importance") -> Iterator[Record]:
    about = {"file": done.file, "model": done.name, "measure": done.measure, "value": done.value}
    about |= {key: at for key in ("stage", "time") if (at := getattr(done, key)) is not None}
    keys = ("kind", *done.importance.measures)
    for name in done.importance.ranked(rank_by):
        yield {**about, "name": name, **dict(zip(keys, done.importance[name], strict=False))}
