"""A fleet from a data frame, as in the README of riskmodels."""

from typing import Any

import numpy as np
import pandas as pd
from riskmodels.adequacy.acg_models import NonSequential


def _short_of(demands: list[int], capacities: list[int], chances: list[float]) -> list[float]:
    frame = pd.DataFrame({"capacity": capacities, "availability": chances})
    return [NonSequential.from_generator_df(frame).cdf(np.array(demands) - 1).mean()]


def weighted(model: dict[str, Any]) -> list[float]:
    rule = model["system"]["k_of_n"]
    chances = [model["elements"][name]["availability"] for name in rule["of"]]
    return _short_of([rule["k"]], rule["weights"], chances)


def units(model: dict[str, Any]) -> list[float]:
    fleet = model["elements"].values()
    chances = [1 - unit["unavailability"] for unit in fleet]
    return _short_of(model["demand"], [unit["performance"] for unit in fleet], chances)
