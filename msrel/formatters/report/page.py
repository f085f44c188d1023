"""The report's sections, in the order that a reviewer needs them."""

from collections.abc import Iterator, Sequence

from msrel import __version__
from msrel.analysis.report import Missing, Mode, Report
from msrel.formatters import numbers
from msrel.formatters.figures import headline_figures
from msrel.formatters.layout import Table, Text
from msrel.formatters.levels import demand_table, distribution_table
from msrel.formatters.modes import modes_table
from msrel.formatters.plans import Outline, plan_parts
from msrel.formatters.report import charts, markup
from msrel.formatters.report.diagram import MOST_PICTURES, Diagram
from msrel.formatters.report.inputs import inputs
from msrel.formatters.report.legend import legend
from msrel.formatters.report.marks import Marks
from msrel.formatters.report.markup import note, section, tag
from msrel.formatters.report.method import method
from msrel.formatters.report.ranking import ranking
from msrel.formatters.report.style import STYLE
from msrel.formatters.requirements import requirement_parts
from msrel.model.system import Model

_MOST_OPEN_PICTURES = 8
_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:"
_NOT_EXACT = Text(
    "Not exact: each true figure lies within the bounds in brackets, and the value shown is their"
    " midpoint. See Method.",
    "caution",
)


def page(report: Report, overrides: Sequence[str] = ()) -> str:
    """The whole file. The same model gives the same bytes."""
    model, marks = report.model, Marks(report.model)
    title = model.name or model.file or "Model"
    sections = (
        section("figures", "Figures", _figures(report)),
        section("diagram", "Block diagram", _diagrams(model, marks)),
        *(each for mode in report.modes for each in _by_level(mode)),
        section("importance", "Importance", ranking(report.importance, marks)),
        section("time", "Over time", _over_time(report)),
        section("inputs", "Inputs", inputs(model, marks)),
        section("method", "Method", method(report, overrides)),
    )
    lines = (
        '<!doctype html>\n<html lang="en">\n<head>\n<meta charset="utf-8">',
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        f'<meta name="generator" content="msrel {__version__}">',
        '<link rel="icon" href="data:,">',  # or a browser asks the server for one
        tag("title", f"{title}: reliability report"),
        f"<style>{STYLE}</style>\n</head>\n<body>\n<header>",
        *_heading(model, title, overrides),
        "</header>",
        *_verdict(report),
        *filter(None, sections),
        "</body>\n</html>\n",
    )
    return "\n".join(lines)


def _heading(model: Model, title: str, overrides: Sequence[str]) -> Iterator[str]:
    yield tag("p", "Reliability report", "kicker")
    yield tag("h1", title)
    for paragraph in (model.description or "").split("\n\n"):
        if paragraph.strip():
            yield tag("p", " ".join(paragraph.split()))
    span = "life" if model.maintenance else "at time"
    facts = [
        model.file if model.name else None,
        numbers.counted(len(model.elements), "element"),
        "steady state" if model.time is None else f"{span} {numbers.typed(model.time)}",
        f"{numbers.counted(len(overrides), 'value')} changed for this run" if overrides else None,
        f"msrel {__version__}",
    ]
    yield note(" · ".join(filter(None, facts)))


def _verdict(report: Report) -> Iterator[str]:
    parts = list(requirement_parts(report.result))
    if not parts:
        yield note("The model states no requirements, so there is no verdict.")
    for part in reversed(parts):
        if isinstance(part, Table):
            yield markup.table("", part.columns, part.rows, most=None) + note(part.note)
        elif isinstance(part, Text):
            yield tag("p", part.text, f"verdict {part.tone}")


def _figures(report: Report) -> Iterator[str]:
    yield markup.part(headline_figures(report.result))
    yield from map(markup.part, plan_parts(report.result, Outline.of(report.model)))
    if report.result.modes:
        yield markup.part(modes_table(report.result))
    if not report.result.exact:
        yield markup.part(_NOT_EXACT)


def _diagrams(model: Model, marks: Marks) -> Iterator[str]:
    diagram = Diagram(model, marks)
    pictures = list(diagram.pictures())
    figures = []
    for number, title, svg in pictures:
        caption = tag("figcaption", f"Diagram {number}. {title}") if len(pictures) > 1 else ""
        key = legend("".join(each.svg for each in pictures), marks) if number == 1 else ""
        figures.append(f'<figure id="diagram-{number}">{caption}{svg}{key}</figure>')
    yield from figures[:_MOST_OPEN_PICTURES]
    if rest := figures[_MOST_OPEN_PICTURES:]:
        yield markup.fold(numbers.counted(len(rest), "more diagram"), "\n".join(rest))
    if not diagram.complete:
        yield note(
            f"Only the first {MOST_PICTURES} diagrams are drawn; the figures cover them all."
        )


def _by_level(mode: Mode) -> Iterator[str]:
    result, demand = mode.result, mode.model.demand
    key, suffix = (f"-{mode.name}", f", {mode.name} mode") if mode.name else ("", "")
    rough = note("" if result.exact else "Not exact: these curves and tables are only indicative.")
    plots = charts.figures(charts.against_demand(mode))
    comparison, level = mode.model.type.default_test
    rule = f"{comparison.replace('_', ' ')} {numbers.typed(float(level))}"
    table = (
        _levels(demand_table(result, demand.comparison))
        if demand
        else note(f"No demand is given: the system is available while its performance is {rule}.")
    )
    parts = [plots, plots and note(charts.demand_note(mode)), table, rough]
    yield section(f"demand{key}", f"Availability against demand{suffix}", parts)
    table = _levels(distribution_table(result, mode.model.type.higher_is_better, whole=False))
    parts = [
        charts.figures(charts.distribution(mode)),
        note(charts.distribution_note(mode)),
        table,
        rough,
    ]
    yield section(f"distribution{key}", f"Performance distribution{suffix}", parts)


def _levels(table: Table) -> str:
    """The option that its note names is one of `msrel evaluate`."""
    title = table.title if table.title.startswith("By") else ""
    return markup.part(
        table._replace(title=title, note=table.note.replace("--", "msrel evaluate --"))
    )


def _over_time(report: Report) -> Iterator[str]:
    if isinstance(report.history, Missing):
        yield note(f"The curve over time is not shown: {report.history.reason}.")
    elif report.history:
        yield charts.figures(charts.over_time(report.history, report.model))
