"""Seeded models that several suites use."""

import math
import random
from typing import Any

Spec = dict[str, Any]


def three_state_stages(stages: int = 20, width: int = 10) -> Spec:
    draw = random.Random(1)
    elements = {}
    for index in range(stages * width):
        full = draw.randint(6, 20)
        down, low = draw.randint(10, 80) / 1000, draw.randint(20, 120) / 1000
        states = {0: down, draw.randint(2, full - 1): low, full: round(1 - down - low, 3)}
        elements[f"e{index}"] = {"states": states}
    names = list(elements)
    series = [{"parallel": names[first : first + width]} for first in range(0, len(names), width)]
    return {"elements": elements, "system": {"series": series}, "demand": 7 * width}


def generating_units(count: int = 960) -> Spec:
    """Against a year of hourly load, which peaks near the mean capacity."""
    draw = random.Random(2)
    units = {
        f"g{index}": {
            "performance": draw.randint(12, 400),
            "unavailability": draw.randint(100, 1200) / 10_000,
        }
        for index in range(count)
    }
    mean = sum(unit["performance"] * (1 - unit["unavailability"]) for unit in units.values())
    shape = (
        0.75 + 0.15 * math.cos(hour * math.tau / 8760) + 0.09 * math.sin(hour * math.tau / 24)
        for hour in range(8760)
    )
    load = [round(mean * share) for share in shape]
    return {"elements": units, "system": {"parallel": list(units)}, "demand": load}


def two_state_elements(count: int, *, performance: int = 1, seed: int = 3) -> Spec:
    """Each with its own availability."""
    draw = random.Random(seed)
    return {
        f"e{index}": {"performance": performance, "availability": draw.randint(8000, 9900) / 10_000}
        for index in range(count)
    }
