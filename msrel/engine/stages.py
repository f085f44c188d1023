"""The result of a plan over stages, from the result of each stage."""

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from typing import Any

from msrel.engine.result import Result
from msrel.model import Model
from msrel.model.figures import MORE_IS_BETTER, OF_PERFORMANCE, OF_PRICE

_LESS_IS_BETTER = (
    *("unavailability", "deficiency", "lole", "eens", "failure_frequency", "mean_down_time"),
)


def over_stages(stages: Mapping[str, Result], model: Model) -> Result:
    """Costs add up; other figures are at their worst. Tables are of the least available stage."""
    name = max(stages, key=lambda each: (stages[each].unavailability, -stages[each].availability))
    worst = stages[name]
    values: dict[str, Any] = {}
    bounds = {key: each for key, each in worst.bounds.items() if key.startswith("details.")}
    for key in (*MORE_IS_BETTER, *_LESS_IS_BETTER, *OF_PERFORMANCE, *OF_PRICE):
        is_least = model.type.higher_is_better if key in OF_PERFORMANCE else key in MORE_IS_BETTER
        pick: Callable[[Iterable[float]], float] = min if is_least else max
        if key in OF_PRICE:
            pick = sum
        figures = [getattr(each, key) for each in stages.values()]
        values[key] = None if None in figures else pick(figures)
        if values[key] is not None and any(key in each.bounds for each in stages.values()):
            ends = [each.bounds.get(key, (getattr(each, key),) * 2) for each in stages.values()]
            bounds[key] = pick(low for low, _ in ends), pick(high for _, high in ends)
    cost, resources = plan_totals([(each.cost, each.resources) for each in stages.values()])
    stages = {n: replace(s, cost=0.0) if s.cost is None else s for n, s in stages.items()}
    return replace(
        worst,
        cost=cost,
        resources=resources,
        stages=stages,
        worst_stage=name,
        bounds=bounds,
        exact=all(each.exact for each in stages.values()),
        **values,
    )


def plan_totals(
    by_stage: list[tuple[float | None, Mapping[str, float]]],
) -> tuple[float, dict[str, float]]:
    """The costs of the stages add up. Of a resource, the most at any stage counts."""
    costs = [cost for cost, _ in by_stage if cost is not None]
    most: dict[str, float] = {}
    for _, resources in by_stage:
        most |= {name: max(amount, most.get(name, 0.0)) for name, amount in resources.items()}
    return math.fsum(costs), most
