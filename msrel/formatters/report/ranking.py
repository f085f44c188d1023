"""The importance of elements, groups and protections, greatest first."""

from collections.abc import Iterator, Mapping

from msrel.analysis.report import Missing
from msrel.formatters import numbers
from msrel.formatters.layout import Column
from msrel.formatters.report import markup
from msrel.formatters.report.marks import Marks
from msrel.formatters.report.markup import Cell, Markup

Measures = Mapping[str, float | None]

_MOST_OPEN_ROWS = 15
_DIGITS = 4
_COLUMNS = {
    "criticality": "Criticality",
    "birnbaum": "Birnbaum",
    "risk_achievement_worth": "Risk achievement",
    "risk_reduction_worth": "Risk reduction",
}
_MEANING = (
    "Criticality is the share of the unavailability that would go if this one thing never failed."
    " Birnbaum is the availability with it up less that with it down. Risk achievement multiplies"
    " the unavailability while it is down, and risk reduction divides it while it is up. An element"
    " is down at its worst level, a group when its cause occurs, a protection when it gives way."
)


def ranking(importance: Mapping[str, Measures] | Missing | None, marks: Marks) -> Iterator[str]:
    if isinstance(importance, Missing):
        yield markup.note(f"Importance is not shown: {importance.reason}.")
        return
    if not importance:
        return
    texts = {
        name: [numbers.number(measures.get(key), _DIGITS) for key in _COLUMNS]
        for name, measures in importance.items()
    }
    shares = {name: measures.get("criticality") or 0 for name, measures in importance.items()}
    greatest = max(shares.values())
    things = [name for name in importance if name not in marks.of_cause]
    # Copies share a row only if their figures agree.
    items = marks.items(things, [" ".join(texts[name]) for name in things])
    labels = {
        str(item.first): f"{item.label} (each of {item.copies:,})"
        if item.copies > 1
        else item.label
        for item in items
    }
    for name, badge in marks.of_cause.items():
        if name in importance:
            labels[name] = f"{name} ({'protection' if badge.protects else 'group'} {badge.letter})"
    rows: list[list[Cell]] = [
        [labels[name], _bar(shares[name], greatest), *texts[name]]
        for name in sorted(labels, key=lambda name: -shares[name])
    ]
    columns = [*markup.words("Name", ""), *map(Column, _COLUMNS.values())]
    yield markup.table("", columns, rows, _MOST_OPEN_ROWS)
    yield markup.note(_MEANING)


def _bar(share: float, greatest: float) -> Markup:
    width = share / greatest if share > 0 else 0
    return Markup(f'<span class="track"><span class="bar" style="width:{width:.1%}"></span></span>')
