"""A chart as SVG, with no scripts, styles or ids, so that a page can hold several."""

import textwrap
from collections.abc import Iterable, Iterator
from itertools import groupby

from msrel.formatters import safe
from msrel.formatters.plots import (
    COLOURS,
    LIMIT_COLOUR,
    MOST_MARKED,
    Chart,
    Point,
    Series,
    shortened,
    stepped,
)
from msrel.formatters.plots.scales import bar_room, scales
from msrel.formatters.screen import width_of

_INK, _FAINT, _GRID = "#1f2328", "#59636e", "#e3e6ea"
_DASHES = ("", ' stroke-dasharray="7 3"', ' stroke-dasharray="2 3"')
_LETTER = 7  # a generous width of one character, in pixels
_LINE = 18
_WIDEST_BAR = 48


def svg(chart: Chart, *, standalone: bool = True) -> str:
    """A whole file; or, without `standalone`, an element for HTML that shrinks to fit."""
    drawing = _Drawing(chart)
    body = "\n".join(drawing.elements())
    own = 'xmlns="http://www.w3.org/2000/svg"'
    if not standalone:
        own = 'style="max-width:100%;height:auto"'
    name = safe.xml(chart.title or f"{chart.y.label} against {chart.x.label}")
    return (
        f'<svg {own} width="{chart.width}" height="{drawing.height}" role="img"'
        f' viewBox="0 0 {chart.width} {drawing.height}" aria-label="{name}" fill="{_INK}"'
        ' font-family="system-ui, Helvetica, Arial, sans-serif" font-size="12">\n'
        f'<rect width="100%" height="100%" fill="#fff"/>\n{body}\n</svg>\n'
    )


class _Drawing:
    def __init__(self, chart: Chart) -> None:
        self.chart = chart
        self.x, self.y = scales(chart)
        self.left = 36 + _LETTER * max((width_of(text) for _, text in self.y.ticks), default=1)
        self.right = chart.width - 28
        self.top, self.bottom = 46 if chart.title else 18, chart.height - 50
        self.legend = list(self._legend_places())
        self.notes = textwrap.wrap(chart.footnote(), (chart.width - self.left) // 6)
        self.notes_top = self.legend[-1][2] + _LINE if self.legend else chart.height + 6
        below = self.legend or self.notes
        self.height = self.notes_top + _LINE * len(self.notes) - 6 if below else chart.height

    def elements(self) -> Iterator[str]:
        if self.chart.title:
            title = shortened(self.chart.title, (self.chart.width - self.left) // 9)
            yield _text(self.left, 26, title, 'font-size="15" font-weight="600"')
        yield from self._axes()
        for index, series in enumerate(self.chart.series):
            yield from self._band(index, series)
        for index, series in enumerate(self.chart.series):
            yield from self._bars(index) if series.style == "bars" else self._curve(index, series)
        yield from self._limits()
        yield from self._legend()
        for row, line in enumerate(self.notes):
            yield _text(self.left, self.notes_top + row * _LINE, line, f'fill="{_FAINT}"')

    def _across(self, x: float) -> float:
        return self.left + self.x.share(x) * (self.right - self.left)

    def _up(self, y: float) -> float:
        return self.bottom - self.y.share(y) * (self.bottom - self.top)

    def _trace(self, points: Iterable[Point]) -> str:
        places = (f"{self._across(x):.1f},{self._up(y):.1f}" for x, y in points)
        return " ".join(place for place, _ in groupby(places))

    def _axes(self) -> Iterator[str]:
        left, right, top, bottom = self.left, self.right, self.top, self.bottom
        for value, label in self.y.ticks:
            y = self._up(value)
            yield f'<path d="M{left} {y:.1f}H{right}" stroke="{_GRID}"/>'
            yield _text(left - 8, y + 4, label, f'text-anchor="end" fill="{_FAINT}"')
        free_from = 0.0
        for value, label in self.x.ticks:
            x, half = self._across(value), _LETTER * width_of(label) / 2
            yield f'<path d="M{x:.1f} {top}V{bottom + 4}" stroke="{_GRID}"/>'
            x = min(x, self.chart.width - half)
            if x - half >= free_from:
                yield _text(x, bottom + 18, label, f'text-anchor="middle" fill="{_FAINT}"')
                free_from = x + half
        yield f'<path d="M{left} {top}V{bottom}H{right}" fill="none" stroke="{_FAINT}"/>'
        label = shortened(self.chart.x.label, (right - left) // _LETTER)
        yield _text((left + right) / 2, bottom + 38, label, 'text-anchor="middle"')
        label = shortened(self.chart.y.label, self.chart.height // _LETTER)
        yield _text(-(top + bottom) / 2, 18, label, 'text-anchor="middle" transform="rotate(-90)"')

    def _band(self, index: int, series: Series) -> Iterator[str]:
        known = zip(series.xs, series.band, strict=False)
        for _, group in groupby(known, lambda at: at[1] is not None and self.chart.x.shows(at[0])):
            run = [(x, ends) for x, ends in group if ends and self.chart.x.shows(x)]
            if len(run) == 1 or series.style in ("bars", "points"):
                for x, (low, high) in run:
                    whisker = self._trace([(x, low), (x, high)])
                    yield f'<polyline points="{whisker}" stroke="{_INK}"/>'
            elif run:
                lows, highs = (stepped([(x, e[i]) for x, e in run], series.style) for i in (0, 1))
                outline = self._trace(lows + highs[::-1])
                yield f'<polygon points="{outline}" fill="{_colour(index)}" opacity="0.18"/>'

    def _curve(self, index: int, series: Series) -> Iterator[str]:
        marked = series.style == "line" and len(series.xs) <= MOST_MARKED
        for run in self.chart.runs(series):
            if series.style != "points" and len(run) > 1:
                trace = self._trace(stepped(run, series.style))
                yield f'<polyline points="{trace}" {_stroke(index)}/>'
            if marked or series.style == "points" or len(run) == 1:
                yield from (_dot(self._across(x), self._up(y), index) for x, y in run)

    def _bars(self, index: int) -> Iterator[str]:
        chart = self.chart
        beside = [i for i, series in enumerate(chart.series) if series.style == "bars"]
        room = (self.right - self.left) * bar_room(chart) / (self.x.high - self.x.low)
        width = min(max(0.8 * room / len(beside), 1.5), _WIDEST_BAR)
        shift = (beside.index(index) - len(beside) / 2) * width
        base = self._up(0)
        outlines = "".join(
            f"M{self._across(x) + shift:.1f} {base:.1f}V{self._up(y):.1f}h{width:.1f}V{base:.1f}z"
            for run in chart.runs(chart.series[index])
            for x, y in run
        )
        yield f'<path d="{outlines}" fill="{_colour(index)}"/>'

    def _limits(self) -> Iterator[str]:
        for limit in self.chart.limits:
            scale = self.y if limit.axis == "y" else self.x
            if not scale.low <= limit.value <= scale.high:
                continue
            if limit.axis == "y":
                y = self._up(limit.value)
                path, x, anchor = f"M{self.left} {y:.1f}H{self.right}", self.right - 4.0, "end"
                y += -5 if y > self.top + _LINE else 14
            else:
                x, y = self._across(limit.value), self.top + 12.0
                path = f"M{x:.1f} {self.top}V{self.bottom}"
                x, anchor = (x - 5, "end") if scale.share(limit.value) > 0.5 else (x + 5, "start")
            yield f'<path d="{path}" stroke="{LIMIT_COLOUR}" stroke-dasharray="5 4"/>'
            halo = 'stroke="#fff" stroke-width="3" paint-order="stroke"'
            looks = f'text-anchor="{anchor}" fill="{LIMIT_COLOUR}" {halo}'
            yield _text(x, y, shortened(limit.label, 40), looks)

    def _legend_places(self) -> Iterator[tuple[int, int, int, str]]:
        x, y = self.left, self.chart.height + 10
        for index, series in enumerate(self.chart.series):
            if label := shortened(series.label, (self.right - self.left - 44) // _LETTER):
                width = 44 + _LETTER * width_of(label)
                if x > self.left and x + width > self.chart.width:
                    x, y = self.left, y + _LINE
                yield index, x, y, label
                x += width

    def _legend(self) -> Iterator[str]:
        for index, x, y, label in self.legend:
            match self.chart.series[index].style:
                case "points":
                    yield _dot(x + 14, y - 4, index)
                case "bars":
                    yield f'<path d="M{x + 8} {y - 10}h12v12h-12z" fill="{_colour(index)}"/>'
                case _:
                    yield f'<path d="M{x} {y - 4}h22" {_stroke(index)}/>'
            yield _text(x + 28, y, label, "")


def _colour(index: int) -> str:
    return COLOURS[index % len(COLOURS)]


def _stroke(index: int) -> str:
    dashes = _DASHES[index // len(COLOURS) % len(_DASHES)]
    return f'fill="none" stroke="{_colour(index)}" stroke-width="2" stroke-linejoin="round"{dashes}'


def _dot(x: float, y: float, index: int) -> str:
    return f'<circle cx="{x:.1f}" cy="{y:.1f}" r="3" fill="{_colour(index)}"/>'


def _text(x: float, y: float, text: str, looks: str) -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" {looks}>{safe.xml(text)}</text>'
