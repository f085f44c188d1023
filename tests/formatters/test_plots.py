import math
import re
from xml.etree import ElementTree

import pytest

from msrel.formatters.plots import Axis, Chart, Limit, Series
from msrel.formatters.plots.svg import svg


@pytest.mark.parametrize("log", [False, True])
@pytest.mark.parametrize("style", ["line", "steps", "steps_before", "bars", "points"])
@pytest.mark.parametrize(
    "ys",
    [[], [0], [1, 1], [1 - 1e-16, 1], [None, math.inf], [1e-300, 1e300], [-2, 0, 3], [5e-324, 0]],
)
def test_awkward_values_stay_inside_the_drawing(ys, style, log):
    series = Series("<a>&", range(1, len(ys) + 1), ys, style)
    text = svg(Chart("\x1b</svg>", Axis("x", log), Axis("y", log), [series], [Limit(1, '"')]))
    drawing = ElementTree.fromstring(text)
    assert "<a>&" in drawing.itertext()
    assert not re.search(r'="[^"]*(nan|inf)', text)
    for dot in drawing.findall("{*}circle"):
        assert 0 <= float(dot.get("cx")) <= 720
        assert 0 <= float(dot.get("cy")) <= float(drawing.get("height"))


def test_a_log_axis_spaces_decades_evenly_and_owns_up_to_gaps():
    series = Series("", [1, 2, 3, 4], [1e-6, 1e-4, 1e-2, 0], "points")
    text = svg(Chart("", Axis(), Axis(log=True), [series]))
    low, middle, high = map(float, re.findall(r'cy="([\d.]+)"', text))
    assert low - middle == pytest.approx(middle - high, abs=0.2)
    assert "Not drawn: 1 of 4 points" in text
