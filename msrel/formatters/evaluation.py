"""How the result of `evaluate` is shown."""

from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING, NamedTuple

from msrel.formatters import numbers
from msrel.formatters.figures import headline_figures
from msrel.formatters.formats import Record, View
from msrel.formatters.layout import Page, Part, Text
from msrel.formatters.requirements import requirement_parts
from msrel.model.errors import Position, Problem
from msrel.model.system import Model

if TYPE_CHECKING:
    from msrel.engine.result import Result

_NOT_EXACT = Text(
    "Not exact: each true figure lies within the bounds in brackets, and the value before them is"
    " their midpoint. Figures by level are approximate.",
    "caution",
)


class Evaluation(NamedTuple):
    """A result, and the little of its model that is needed to show it."""

    result: "Result"
    comparison: str | None
    higher_is_better: bool
    time: float | None
    period: float | None
    places: tuple[Position, ...]  # of each requirement
    warnings: tuple[Problem, ...]

    @classmethod
    def of(cls, model: Model, result: "Result") -> "Evaluation":
        return cls(
            result,
            model.demand.comparison if model.demand else None,
            model.type.higher_is_better,
            model.time,
            model.period,
            tuple(model.locate(requirement.path) for requirement in model.requirements),
            model.warnings,
        )

    def page(self, parts: list[Part]) -> Page:
        """The parts, under the model's name, file and times."""
        names = [text for text in (self.result.name, self.result.file) if text] or ["Model"]
        times = {"at time": self.time, "period": self.period}
        facts = [f"{label} {numbers.typed(t)}" for label, t in times.items() if t is not None]
        return Page(names[0], ", ".join(names[1:] + facts), parts)


def evaluation_view(distribution: bool) -> View[Evaluation]:
    """With `distribution`, every level of performance is given."""
    return View(
        page=lambda done: done.page(list(_parts(done, distribution))),
        record=lambda done: done.result.to_dict(distribution=distribution),
        rows=lambda done: _level_rows(done.result) if distribution else [figure_row(done.result)],
    )


def _parts(done: Evaluation, distribution: bool) -> Iterator[Part]:
    from msrel.formatters.levels import demand_table, distribution_table

    result = done.result
    yield headline_figures(result)
    if not result.exact:
        yield _NOT_EXACT
    if done.comparison:
        yield demand_table(result, done.comparison)
    else:
        yield Text("No demand is given: the system is available unless it has failed.", "faint")
    yield distribution_table(result, done.higher_is_better, whole=distribution)
    yield from requirement_parts(result)


def figure_row(result: "Result") -> Record:
    """The single figures of a result, for one row of CSV."""
    record = replace(result, by_demand=()).to_dict()  # an hourly load would take most of the time
    if "bounds" in record:
        record["bounds"] = {
            key: {"low": low, "high": high} for key, (low, high) in record["bounds"].items()
        }
    return {key: value for key, value in record.items() if not isinstance(value, list)}


def _level_rows(result: "Result") -> Iterator[Record]:
    for level in result.to_dict(distribution=True)["distribution"]:
        yield {"file": result.file, "name": result.name, **level, "exact": result.exact}
