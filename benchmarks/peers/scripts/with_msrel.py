"""Each job gives the unavailability, or else the Birnbaum importance of every element."""

from typing import Any

import msrel


def _unavailability(model: dict[str, Any]) -> list[float | None]:
    return [msrel.evaluate(msrel.load(model)).unavailability]


stages = weighted = consecutive = units = network = _unavailability


def importance(model: dict[str, Any]) -> list[float | None]:
    rows = msrel.importance(msrel.load(model), structural=False).importance
    return [rows[name].birnbaum for name in model["elements"]]
