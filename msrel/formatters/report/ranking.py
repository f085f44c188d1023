"""The importance of elements, groups and protections, greatest first."""

from collections.abc import Iterator, Mapping

from msrel.analysis.importance_result import Importance
from msrel.analysis.report import Missing
from msrel.formatters import numbers
from msrel.formatters.importance import moment_words
from msrel.formatters.layout import Column
from msrel.formatters.report import markup
from msrel.formatters.report.marks import Marks
from msrel.formatters.report.markup import Cell, Markup

_MOST_OPEN_ROWS = 15
_DIGITS = 4
_COLUMNS = {
    "criticality": "Criticality",
    "birnbaum": "Birnbaum",
    "risk_achievement_worth": "Risk achievement",
    "risk_reduction_worth": "Risk reduction",
}
_MEANING = (
    "Criticality is the share of the unavailability that would go if this one thing stayed up."
    " Birnbaum is the availability with it up less that with it down. Risk achievement multiplies"
    " the unavailability while it is down, and risk reduction divides it while it is up. An element"
    " is down at its worst level, a group when its cause occurs, a protection when it gives way."
)


def ranking(importance: Importance | Missing, marks: Marks) -> Iterator[str]:
    if isinstance(importance, Missing):
        yield markup.note(f"Importance is not shown: {importance.reason}.")
        return
    if not (measures := importance.importance):
        return
    texts = {
        name: [numbers.number(getattr(row, key), _DIGITS) for key in _COLUMNS]
        for name, row in measures.items()
    }
    labels = _labels(texts, marks)
    greatest = max(row.criticality or 0 for row in measures.values())
    # A system that cannot fail has no shares of unavailability to rank by.
    ranked = measures.ranked("criticality" if importance.unavailability else "birnbaum")
    rows: list[list[Cell]] = [
        [labels[name], _bar(measures[name].criticality or 0, greatest), *texts[name]]
        for name in ranked
        if name in labels
    ]
    columns = [*markup.words("Name", ""), *map(Column, _COLUMNS.values())]
    if when := ", ".join(moment_words(importance)):
        yield markup.note(f"The system is ranked where it is least available: {when}.")
    yield markup.table("", columns, rows, _MOST_OPEN_ROWS)
    yield markup.note(_MEANING)


def _labels(texts: Mapping[str, list[str]], marks: Marks) -> dict[str, str]:
    """Copies share the row of the first, if their figures agree."""
    elements = [name for name in texts if name not in marks.of_cause]
    labels = {
        str(item.first): item.label + (f" (each of {item.copies:,})" if item.copies > 1 else "")
        for item in marks.items(elements, [" ".join(texts[name]) for name in elements])
    }
    for name, badge in marks.of_cause.items():
        labels[name] = f"{name} ({'protection' if badge.protects else 'group'} {badge.letter})"
    return labels


def _bar(share: float, greatest: float) -> Markup:
    width = share / greatest if share > 0 else 0
    return Markup(f'<span class="track"><span class="bar" style="width:{width:.1%}"></span></span>')
