"""A chart as PNG. Importing this needs matplotlib, which comes with the `plot` extra."""

import io
import math
import textwrap
import warnings
from typing import Any

import matplotlib
from matplotlib.figure import Figure

from msrel.formatters import safe
from msrel.formatters.plots import COLOURS, LIMIT_COLOUR, MOST_MARKED, Chart, shortened, stepped
from msrel.formatters.plots.scales import bar_room, scales

_PIXELS_PER_INCH = 96
_SETTINGS: Any = {"text.parse_math": False, "text.usetex": False, "font.size": 9}
_DASHES = ("-", "--", ":")


def png(chart: Chart) -> bytes:
    """At twice the chart's size in pixels, to stay sharp."""
    with matplotlib.rc_context(_SETTINGS), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        figure = Figure(figsize=(chart.width / _PIXELS_PER_INCH, chart.height / _PIXELS_PER_INCH))
        axes = figure.subplots()
        _frame(axes, chart)
        handles = [_series(axes, chart, index) for index in range(len(chart.series))]
        _limits(axes, chart)
        named = [(h, _text(s.label)) for h, s in zip(handles, chart.series, strict=True) if s.label]
        if named:
            axes.legend(
                *zip(*named, strict=True), loc="upper left", bbox_to_anchor=(1, 1), frameon=False
            )
        note = textwrap.fill(safe.plain(chart.footnote()), 100)
        axes.text(0, -0.17, note, transform=axes.transAxes, va="top", color="#59636e")
        data = io.BytesIO()
        figure.savefig(data, format="png", dpi=2 * _PIXELS_PER_INCH, bbox_inches="tight")
    return data.getvalue()


def _text(text: str) -> str:
    return shortened(safe.plain(text), 70)


def _frame(axes: Any, chart: Chart) -> None:
    axes.set_title(_text(chart.title), loc="left", fontweight="bold")
    for name, axis, scale in zip("xy", (chart.x, chart.y), scales(chart), strict=True):
        axes.set(**{f"{name}scale": "log" if scale.log else "linear"})
        labels = [_text(label) for _, label in scale.ticks]
        getattr(axes, f"set_{name}ticks")([value for value, _ in scale.ticks], labels)
        axes.set(**{f"{name}lim": (scale.low, scale.high), f"{name}label": _text(axis.label)})
    axes.minorticks_off()
    axes.grid(color="#e3e6ea")
    axes.set_axisbelow(True)
    axes.spines[["top", "right"]].set_visible(False)


def _series(axes: Any, chart: Chart, index: int) -> Any:
    """Draw one series, and give what stands for it in the legend."""
    series, colour = chart.series[index], COLOURS[index % len(COLOURS)]
    runs = list(chart.runs(series))
    if series.band:
        ends = [each or (math.nan, math.nan) for each in series.band]
        if series.style in ("bars", "points") or len(ends) == 1:
            axes.vlines(series.xs, *zip(*ends, strict=True), color="black", linewidth=1)
        else:
            step = {"steps": "post", "steps_before": "pre"}.get(series.style)
            lows, highs = zip(*ends, strict=True)
            axes.fill_between(series.xs, lows, highs, step=step, color=colour, alpha=0.18, lw=0)
    if series.style == "bars":
        beside = [i for i, each in enumerate(chart.series) if each.style == "bars"]
        width = 0.8 * bar_room(chart) / len(beside)
        shift = (beside.index(index) - (len(beside) - 1) / 2) * width
        places = [x + shift for run in runs for x, _ in run]
        heights = [y for run in runs for _, y in run]
        return axes.bar(places, heights, width, color=colour, edgecolor=colour)
    points = [at for run in runs for at in (*stepped(run, series.style), (math.nan, math.nan))]
    few = series.style == "line" and len(series.xs) <= MOST_MARKED
    marked = few or series.style == "points" or any(len(run) == 1 for run in runs)
    dashes = "" if series.style == "points" else _DASHES[index // len(COLOURS) % len(_DASHES)]
    xs, ys = [x for x, _ in points], [y for _, y in points]
    return axes.plot(xs, ys, color=colour, ls=dashes, marker="o" if marked else "", ms=4)[0]


def _limits(axes: Any, chart: Chart) -> None:
    for limit in chart.limits:
        if getattr(chart, limit.axis).shows(limit.value):
            across = limit.axis == "y"
            line = axes.axhline if across else axes.axvline
            line(limit.value, color=LIMIT_COLOUR, linestyle="--", linewidth=1)
            axes.annotate(
                _text(limit.label),
                (1, limit.value) if across else (limit.value, 0.95),
                xycoords=("axes fraction", "data") if across else ("data", "axes fraction"),
                xytext=(-3, 3),
                textcoords="offset points",
                ha="right",
                color=LIMIT_COLOUR,
            )
