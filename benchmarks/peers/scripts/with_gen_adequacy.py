"""A single-node system. `lole` is the method that its docstrings advise for exact figures."""

from typing import Any

import numpy as np
from gen_adequacy import Generator, SingleNodeSystem

_MTBF = 2000  # required, though only simulations use it


def _short_of(demands: list[int], capacities: list[int], chances: list[float]) -> list[float]:
    fleet = [Generator(*unit, _MTBF) for unit in zip(capacities, chances, strict=True)]
    system = SingleNodeSystem(fleet, np.array(demands), resolution=1)
    return [system.lole() / len(demands)]


def weighted(model: dict[str, Any]) -> list[float]:
    rule = model["system"]["k_of_n"]
    chances = [model["elements"][name]["availability"] for name in rule["of"]]
    return _short_of([rule["k"]], rule["weights"], chances)


def units(model: dict[str, Any]) -> list[float]:
    fleet = model["elements"].values()
    chances = [1 - unit["unavailability"] for unit in fleet]
    return _short_of(model["demand"], [unit["performance"] for unit in fleet], chances)
