"""Results as HTML for a notebook, which brings its own styles."""

from collections.abc import Iterator

from msrel.analysis.importance_result import Importance
from msrel.engine.result import Result
from msrel.formatters import numbers, safe
from msrel.formatters.evaluation import NOT_EXACT
from msrel.formatters.figures import headline, headline_figures
from msrel.formatters.importance import importance_view
from msrel.formatters.layout import Column, Figures, Page, Part, Table, Text, as_text, figures_table
from msrel.formatters.levels import demand_table, terms_table
from msrel.formatters.modes import modes_table
from msrel.formatters.optimum import OPTIMUM_VIEW, Found
from msrel.formatters.requirements import requirement_parts
from msrel.ugf import Distribution


def html(result: object) -> str:
    page = _page(result)
    parts = [Text(page.title, "strong"), Text(page.subtitle), *page.parts]
    # These classes keep MathJax from reading the dollar signs in a name as a formula.
    return f'<div class="tex2jax_ignore mathjax_ignore">{"".join(map(_part, parts))}</div>'


def _page(result: object) -> Page:
    if isinstance(result, Result):
        return Page(result.name or result.file or "", "", list(_result_parts(result)))
    if isinstance(result, Distribution):
        return Page("", "", [terms_table(result, None, True, whole=False, option="list()")])
    if isinstance(result, Importance):
        return importance_view("birnbaum", whole=False).page(result)
    from msrel.optimizer import Optimum

    assert isinstance(result, Optimum)
    return OPTIMUM_VIEW.page(Found(result, False))


def _result_parts(result: Result) -> Iterator[Part]:
    yield headline_figures(result)
    if result.modes:
        yield modes_table(result)
    if result.stages:
        line = headline("availability")
        rows = [(name, line.text(each)) for name, each in result.stages.items()]
        yield Table("By stage", [Column("Stage", False), Column(line.label)], rows)
    if not result.exact:
        yield NOT_EXACT
    if len(result.by_demand) > 1:
        table = demand_table(result, "at_least")
        whole = f"{numbers.counted(len(result.by_demand), 'level')} in all: see by_demand."
        yield table._replace(title="By demand", note=table.note and whole)
    yield from requirement_parts(result)


def _part(part: Part) -> str:
    if isinstance(part, Text):
        return f"<p>{_inline(part)}</p>" if part.text else ""
    table = figures_table(part) if isinstance(part, Figures) else part
    head = "".join(_cell(column.heading, column, "th") for column in table.columns)
    body = "".join(f"<tr>{''.join(map(_cell, row, table.columns))}</tr>" for row in table.rows)
    grid = f"<table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>"
    return _part(Text(table.title, "strong")) + grid + _part(Text(table.note))


def _cell(cell: str | Text, column: Column, tag: str = "td") -> str:
    side = "right" if column.numeric else "left"
    return f'<{tag} style="text-align: {side}">{_inline(as_text(cell))}</{tag}>'


def _inline(text: Text) -> str:
    escaped = safe.xml(text.text)
    return f"<strong>{escaped}</strong>" if text.is_bold else escaped
