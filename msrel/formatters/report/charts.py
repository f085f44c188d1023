"""The charts of the report."""

from collections.abc import Iterable, Iterator

from msrel.analysis.report import History, Mode
from msrel.formatters import numbers
from msrel.formatters.figures import with_unit
from msrel.formatters.plots import Axis, Chart, Limit, Series, Style
from msrel.formatters.plots.svg import svg
from msrel.model.system import Model

_WIDTH, _HEIGHT = 400, 270
_MOST_DEMAND_LINES = 4
_MOST_NAMED_BARS = 6  # so few stand side by side, each over its level


def figures(charts: Iterable[Chart]) -> str:
    drawn = "".join(f"<figure>{svg(chart, standalone=False)}</figure>" for chart in charts)
    return drawn and f'<div class="charts">{drawn}</div>'


def _half(title: str, x: Axis, y: Axis, series: list[Series], limits: list[Limit]) -> Chart:
    return Chart(title, x, y, series, limits, width=_WIDTH, height=_HEIGHT)


def _demand_lines(mode: Mode) -> list[Limit]:
    """They have no labels, which would hide the curve just where it matters."""
    rows = mode.result.by_demand
    marked = rows if len(rows) <= _MOST_DEMAND_LINES else (rows[0], rows[-1])
    return [Limit(row.demand, axis="x") for row in marked]


def demand_note(mode: Mode) -> str:
    count = len(mode.result.by_demand)
    lines = "the lowest and highest level" if count > _MOST_DEMAND_LINES else "each level"
    marked = f" A dashed line marks {lines} of the model's demand." if count else ""
    return f"The curves hold the demand constant at each value.{marked}"


def against_demand(mode: Mode) -> Iterator[Chart]:
    curve = mode.curve
    if not curve.demands:
        return
    style: Style = "steps_before" if curve.falls else "steps"
    style = style if curve.every_level else "line"
    x, limits = Axis(with_unit("Demand", mode.result.unit)), _demand_lines(mode)
    met = Series("", curve.demands, curve.availability, style)
    yield _half("Availability", x, Axis("Probability", low=0, high=1), [met], limits)
    if unmet := [(d, u) for d, u in zip(curve.demands, curve.unavailability, strict=True) if u]:
        # The step onto the first level that can be missed starts at the level before it.
        if style == "steps_before" and len(unmet) < len(curve.demands):
            unmet.insert(0, (curve.demands[-len(unmet) - 1], unmet[0][1]))
        elif style == "steps" and len(unmet) < len(curve.demands):
            unmet.append((curve.demands[len(unmet)], unmet[-1][1]))
        series = Series("", [d for d, _ in unmet], [u for _, u in unmet], style)
        x = x._replace(low=curve.demands[0], high=curve.demands[-1])
        y = Axis("Probability, log scale", log=True, high=1)
        yield _half("Unavailability", x, y, [series], limits)


def distribution_note(mode: Mode) -> str:
    unseen = {"infinite performance": mode.bars.infinite, "the far tails": mode.bars.tails}
    words = [f"{what} (probability {numbers.number(p, 3)})" for what, p in unseen.items() if p]
    return f"The charts leave out {' and '.join(words)}." if words else ""


def distribution(mode: Mode) -> Iterator[Chart]:
    bars = mode.bars
    if not bars.levels:
        return
    x = Axis(with_unit("Performance", mode.result.unit))
    series = Series("", bars.levels, bars.probabilities, "bars")
    if not bars.band and len(bars.levels) <= _MOST_NAMED_BARS:
        x = x._replace(names=[numbers.number(level, 4) for level in bars.levels])
        series = series._replace(xs=range(len(bars.levels)))
    title = (
        f"Probability in bands of {numbers.number(bars.band, 3)}" if bars.band else "Probability"
    )
    yield _half(title, x, Axis("Probability"), [series], [])
    y = Axis("Probability, log scale", log=True, high=1)
    yield _half("The same on a log scale", x, y, [series._replace(style="points")], [])


def over_time(history: History, model: Model) -> Iterator[Chart]:
    x = Axis("Time")
    now = [Limit(model.time, "mission time", "x")] if model.time else []
    required = [
        Limit(float(each.limit), "required")
        for each in model.requirements
        if each.measure == "availability"
    ]
    for key, limits in (("availability", now + required), ("mean_performance", now)):
        points = [result.figure(key) for result in history.results]
        if any(Axis().shows(value) for value, _ in points):
            bands = [bounds for _, bounds in points]
            series = Series("", history.times, [v for v, _ in points], band=bands * any(bands))
            label = with_unit("Performance", model.unit) if key != "availability" else "Probability"
            yield _half(key.replace("_", " ").capitalize(), x, Axis(label), [series], limits)
