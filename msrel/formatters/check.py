"""How the result of `check` is shown."""

from collections.abc import Iterator

from msrel.formatters import github, junit
from msrel.formatters.evaluation import Evaluation, evaluation_view
from msrel.formatters.formats import Record, View
from msrel.formatters.layout import Page
from msrel.formatters.requirements import requirement_parts

_VERDICT = ("measure", "at_least", "at_most", "value", "passed", "margin")


def check_view(distribution: bool) -> View[Evaluation]:
    """The requirements alone; with `distribution`, after all that `evaluate` shows."""
    whole = evaluation_view(distribution)
    return View(
        page=whole.page if distribution else _page,
        record=whole.record,
        rows=_rows,
        own_formats={"junit": junit.document, "github": github.annotations},
        columns=("file", "name", *_VERDICT, "exact"),
    )


def _page(done: Evaluation) -> Page:
    return done.page(list(requirement_parts(done.result)))


def _rows(done: Evaluation) -> Iterator[Record]:
    result = done.result
    for verdict in result.requirements:
        yield {"file": result.file, "name": result.name, **verdict._asdict(), "exact": result.exact}
