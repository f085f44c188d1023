"""Independent stages of which the worst decides: each meets a demand, or the system does not."""

from collections.abc import Sequence

from msrel.engine.figures import Figures
from msrel.engine.measures import against, demand_of, wants_more
from msrel.engine.result import DemandRows
from msrel.model.blocks import Combination, Input
from msrel.model.demand import Demand
from msrel.optimizer.blocks import CachedLowering, Odds
from msrel.ugf.levels import levels_of, to_float
from msrel.ugf.terms import Terms

_NO_TERMS = Terms(levels_of([]), levels_of([]).floats())
_MOST_DEMANDS = 32  # beyond these, arrays beat plain floats


def series_figures(lowering: CachedLowering) -> Figures | None:
    """Only availability and unavailability. None if the system is not of this kind."""
    model = lowering.model
    system, demand = model.system, demand_of(model)
    if not isinstance(system, Combination) or id(system) not in lowering.keys:
        return None
    operator = (system.type or model.type).series if system.kind == "series" else system.kind
    if not worst_decides(operator, demand) or not system.inputs:
        return None
    return all_meet([_odds(lowering, part, demand) for part in system.inputs], demand)


def worst_decides(operator: str, demand: Demand) -> bool:
    worst = "min" if wants_more(demand.comparison) else "max"
    return operator == worst and len(demand.levels) <= _MOST_DEMANDS


def all_meet(stages: Sequence[Odds], demand: Demand) -> Figures:
    available = unavailable = 0.0
    for weight, odds in zip(demand.probabilities, zip(*stages, strict=True), strict=True):
        for met, unmet in odds:
            unavailable += weight * unmet
            weight *= met
        available += weight
    return figures_of(available, unavailable)


def figures_of(available: float, unavailable: float) -> Figures:
    total = available + unavailable
    values: dict[str, float | None] = dict.fromkeys(
        ("mean_performance", "deficiency", "conditional_mean")
    )
    values |= {"availability": available / total, "unavailability": unavailable / total}
    return Figures(values, DemandRows(()), _NO_TERMS)


def odds_of(terms: Terms, demand: Demand) -> Odds:
    met, unmet, _, _ = against(terms, demand.comparison, levels_of(demand.levels))
    return list(zip(met[0].tolist(), unmet[0].tolist(), strict=True))


def _odds(lowering: CachedLowering, part: Input, demand: Demand) -> Odds:
    block = lowering.model.blocks.get(part, part) if isinstance(part, str) else part
    key = lowering.keys.get(id(block))
    levels = tuple(map(to_float, demand.levels))  # a plan has several demands
    known = None if key is None else lowering.cache.odds.get((key, levels))
    if known and (known[0] is demand or known[0] == demand):
        return known[1]
    odds = odds_of(lowering.solved(part), demand)
    if key is not None:
        lowering.cache.odds[key, levels] = demand, odds
    return odds
