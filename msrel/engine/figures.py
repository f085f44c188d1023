"""The headline figures of a performance distribution, before they become a result."""

from dataclasses import dataclass, field

import numpy as np

from msrel.engine.measures import against, defined, demand_of, expected
from msrel.engine.result import DemandRows
from msrel.model import Model
from msrel.ugf.levels import levels_of
from msrel.ugf.terms import Terms


@dataclass(frozen=True)
class Figures:
    """`terms` has one row. `bounds` is empty when the values are exact."""

    values: dict[str, float | None]
    by_demand: DemandRows
    terms: Terms
    bounds: dict[str, tuple[float, float]] = field(default_factory=dict)
    rare_levels_lost: bool = False


def exact_figures(terms: Terms, model: Model) -> Figures:
    """Sums are divided by their total, since rounding drifts over many elements."""
    terms = Terms(terms.levels, terms.probabilities / terms.probabilities.sum())
    demand = demand_of(model)
    demands, weights = levels_of(demand.levels), np.array(demand.probabilities)
    met, unmet, deficiency, delivered = against(terms, demand.comparison, demands)
    availability, unavailability = float(weights @ met), float(weights @ unmet)
    total = availability + unavailability
    values = {
        "availability": availability / total,
        "unavailability": unavailability / total,
        "mean_performance": defined(expected(terms.probabilities, terms.levels.floats())),
        "deficiency": defined(expected(weights, deficiency)) if model.demand else None,
        "conditional_mean": (
            defined(float(expected(weights, delivered)) / availability) if availability else None
        ),
    }
    whole = met + unmet
    columns = (demands.floats(), weights, met / whole, unmet / whole, deficiency)
    return Figures(values, DemandRows(columns if model.demand else ()), terms)
