"""How the result of `optimize` is shown."""

from collections.abc import Iterable, Iterator
from decimal import ROUND_CEILING, ROUND_FLOOR
from typing import TYPE_CHECKING, NamedTuple

from msrel.formatters import numbers
from msrel.formatters.evaluation import Evaluation, figure_row
from msrel.formatters.figures import headline, headline_figures
from msrel.formatters.formats import Record, View
from msrel.formatters.front import front_rows, front_table
from msrel.formatters.layout import Page, Part, Text
from msrel.formatters.modes import modes_table
from msrel.formatters.plans import Outline, plan_parts
from msrel.formatters.requirements import requirement_parts, sentence
from msrel.formatters.shopping import shopping_rows, shopping_tables

if TYPE_CHECKING:
    from msrel.optimizer import Optimum, Score

_NOTHING_REQUIRED = (
    "Nothing is required, so the cheapest design wins however often it fails. "
    "Add a limit under 'require', such as availability: {at_least: 0.99}."
)


class Found(NamedTuple):
    optimum: "Optimum"
    interrupted: bool


def best_so_far(measure: str, score: "Score | None") -> str:
    """The words beside the progress bar."""
    if score is None or not score.feasible:
        return "no design meets the requirements yet"
    return f"best so far: {measure} {numbers.number(score.objective)}"


def _page(found: Found) -> Page:
    optimum = found.optimum
    return Evaluation.of(optimum.model, optimum.result).page(list(_parts(found)))


def _parts(found: Found) -> Iterator[Part]:
    optimum, result = found.optimum, found.optimum.result
    if optimum.front:  # first, since it may be long, and the verdict should stay in sight
        yield front_table(optimum.front)
    yield from shopping_tables(optimum.design, result.cost)
    yield headline_figures(result)
    yield from plan_parts(result, Outline.of(optimum.model))
    if result.modes:
        yield modes_table(result)
    yield from (part for part in requirement_parts(result) if not isinstance(part, Text))
    if found.interrupted:
        yield Text("The search was interrupted.", "caution")
    yield _claim(optimum) if optimum.feasible else _shortfall(optimum)
    if (optimum.measure, optimum.sense) == ("cost", "minimize") and not result.requirements:
        yield Text(_NOTHING_REQUIRED, "caution")
    yield from (Text(note, "caution") for note in optimum.notes)


def _claim(optimum: "Optimum") -> Text:
    line, is_least = headline(optimum.measure), optimum.sense == "minimize"
    value = numbers.number(optimum.objective)
    if line.value(optimum.result) is not None:
        value = line.text(optimum.result)
    if optimum.optimal:
        extreme = "least" if is_least else "greatest"
        return Text(f"Proven optimal: the {extreme} possible {optimum.measure} is {value}.", "good")
    words = f"Best found, not proven optimal: {optimum.measure} {value}."
    if optimum.bound is not None:
        bound = numbers.number(optimum.bound, rounding=ROUND_FLOOR if is_least else ROUND_CEILING)
        words += f" No feasible design goes {'below' if is_least else 'above'} {bound}."
    return Text(f"{words} Another --seed or a long --time-limit may find better.", "caution")


def _shortfall(optimum: "Optimum") -> Text:
    result = optimum.result
    misses = "; ".join(sentence(result, each) for each in result.requirements if not each.passed)
    shown = "is proven to come nearest" if optimum.nearest else "is the nearest found"
    if optimum.proven:
        opening = "Proven: no design meets the requirements."
    else:
        opening = (
            "No design was found that meets the requirements; it is not proven that there is none."
        )
    return Text(f"{opening} The one above {shown}{': ' if misses else ''}{misses}.", "bad")


def _record(found: Found) -> Record:
    record = found.optimum.to_dict()
    return record | ({"interrupted": True} if found.interrupted else {})


def _rows(found: Found) -> Iterable[Record]:
    optimum = found.optimum
    if optimum.front:
        return front_rows(optimum.front)
    keys = ("feasible", "optimal", "proven", "objective", "bound")
    figures = figure_row(optimum.result)
    names = {key: figures[key] for key in ("file", "name")}
    whole = {key: getattr(optimum, key) for key in keys} | {
        "result": {key: value for key, value in figures.items() if key not in names}
    }
    return [{**names, **row} for row in list(shopping_rows(optimum.design, whole)) or [whole]]


OPTIMUM_VIEW = View[Found](_page, _record, _rows)
