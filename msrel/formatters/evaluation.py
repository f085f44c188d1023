"""How the result of `evaluate` is shown."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, NamedTuple

from msrel.formatters import numbers
from msrel.formatters.figures import headline_figures
from msrel.formatters.formats import Record, View
from msrel.formatters.layout import Page, Part, Table, Text, model_page
from msrel.formatters.modes import modes_table
from msrel.formatters.plans import Outline, plan_parts
from msrel.formatters.requirements import requirement_parts
from msrel.model.errors import Position, Problem
from msrel.model.stages import stage_models
from msrel.model.system import Model
from msrel.model.system_types import LEAKAGE, MODE_TYPES, SystemType

if TYPE_CHECKING:
    from msrel.engine.result import Result

NOT_EXACT = Text(
    "Not exact: each true figure lies within the bounds in brackets, and the value before them is"
    " their midpoint. Figures by level are approximate.",
    "caution",
)
_NAMES = ("file", "name", "unit")
_OF_THE_MODEL = (*_NAMES, "cost", "resources")
_FIGURES = (
    *("availability", "unavailability", "mean_performance", "deficiency", "conditional_mean"),
    *("lole", "eens"),
)
_MORE_FIGURES = (
    *("failure_frequency", "mean_up_time", "mean_down_time", "mean_time_to_failure"),
    *("cost", "deficiency_cost", "total_cost"),
)
_LEVEL_COLUMNS = ("file", "name", "stage", "mode", "performance", "probability", "exact")


class Sense(NamedTuple):
    """Which way the levels of a result are read."""

    type: SystemType
    comparison: str | None


def _senses(model: Model) -> dict[str, Sense]:
    types = MODE_TYPES.get(model.type.name, {"": model.type})
    demands = {"": model.demand} if model.demand else model.mode_demands
    return {
        mode: Sense(each, demands[mode].comparison if mode in demands else None)
        for mode, each in types.items()
    }


class Evaluation(NamedTuple):
    """A result, and the little of its model that is needed to show it."""

    result: "Result"
    senses: Mapping[str, Sense]  # by mode; under "" for a system without modes
    time: float | None
    period: float | None
    warnings: tuple[Problem, ...]
    outline: Outline
    places: tuple[Position, ...] = ()  # of each requirement; finding them takes a second parse

    @classmethod
    def of(cls, model: Model, result: "Result") -> "Evaluation":
        return cls(
            result,
            _senses(stage_models(model)[result.worst_stage] if result.worst_stage else model),
            model.time,
            model.period,
            model.warnings,
            Outline.of(model),
        )

    def page(self, parts: list[Part]) -> Page:
        """The parts, under the model's name, file and times."""
        times = {"life" if self.result.maintenance else "at time": self.time, "period": self.period}
        facts = [f"{label} {numbers.typed(t)}" for label, t in times.items() if t is not None]
        return model_page(self.result.name, self.result.file, parts, facts)


def evaluation_view(distribution: bool, *, bounded: bool = False) -> View[Evaluation]:
    """With `distribution`, every level of performance is given. `bounded` expects bounds."""
    columns = [*_NAMES, *_FIGURES, *_MORE_FIGURES, "exact", "passed"]
    if bounded:
        columns += [f"bounds.{key}.{end}" for key in _FIGURES for end in ("low", "high")]
    return View(
        page=lambda done: done.page(list(_parts(done, distribution))),
        record=lambda done: done.result.to_dict(distribution=distribution),
        rows=lambda done: _level_rows(done.result) if distribution else [figure_row(done.result)],
        columns=_LEVEL_COLUMNS if distribution else columns,
    )


def _parts(done: Evaluation, distribution: bool) -> Iterator[Part]:
    result = done.result
    yield headline_figures(result)
    yield from plan_parts(result, done.outline)
    if result.modes:
        yield modes_table(result)
    if not result.exact:
        yield NOT_EXACT
    for mode, sense in done.senses.items():
        for part in _by_level(result.modes[mode] if mode else result, sense, distribution):
            yield _in_mode(part, mode) if mode else part
    yield from requirement_parts(result)


def _by_level(result: "Result", sense: Sense, distribution: bool) -> Iterator[Table | Text]:
    from msrel.formatters.levels import demand_table, distribution_table

    if sense.comparison:
        yield demand_table(result, sense.comparison)
    else:
        rule = "only while nothing flows" if sense.type == LEAKAGE else "unless it has failed"
        yield Text(f"No demand is given: the system is available {rule}.", "faint")
    yield distribution_table(result, sense.type.higher_is_better, whole=distribution)


def _in_mode(part: Table | Text, mode: str) -> Part:
    if isinstance(part, Text):
        return part._replace(text=f"{mode.capitalize()} mode. {part.text}")
    return part._replace(title=f"{mode.capitalize()} mode: {part.title.lower()}")


def figure_row(result: "Result") -> Record:
    """The single figures of a result, for one row of CSV."""
    # An hourly load would take most of the time.
    record = replace(result, by_demand=(), modes={}, stages={}).to_dict()
    if "bounds" in record:
        record["bounds"] = {
            key: {"low": low, "high": high} for key, (low, high) in record["bounds"].items()
        }
    for key, parts, shared in (
        ("modes", result.modes, _OF_THE_MODEL),
        ("stages", result.stages, _NAMES),
    ):
        for name, part in parts.items():
            own = {k: value for k, value in figure_row(part).items() if k not in shared}
            record.setdefault(key, {})[name] = own
    record.get("maintenance", {}).pop("actions", None)
    return {key: value for key, value in record.items() if not isinstance(value, list)}


def _level_rows(result: "Result") -> Iterator[Record]:
    for stage, each in result.stages.items():
        yield from ({**row, "stage": stage} for row in _level_rows(each))
    for mode, each in () if result.stages else (result.modes or {"": result}).items():
        start = {"file": result.file, "name": result.name} | ({"mode": mode} if mode else {})
        for level in each.to_dict(distribution=True)["distribution"]:
            yield {**start, **level, "exact": each.exact and not each.rare_levels_lost}
