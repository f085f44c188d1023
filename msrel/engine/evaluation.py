"""The engine's entry point."""

import math
from collections import defaultdict
from collections.abc import Callable, Collection
from dataclasses import replace
from fractions import Fraction
from typing import TYPE_CHECKING, Any

from msrel.engine.durations import with_durations
from msrel.engine.figures import Figures, exact_figures
from msrel.engine.lowering import lower
from msrel.engine.modes import mean_figures
from msrel.engine.refusals import explained
from msrel.engine.requirements import verdict
from msrel.engine.result import Result
from msrel.engine.scenarios import solve_entangled
from msrel.engine.stages import over_stages, plan_totals
from msrel.model import Model
from msrel.model.details import details_of
from msrel.model.groups import costs_of
from msrel.model.numbers import Amount
from msrel.model.processes import has_continuous
from msrel.model.stages import all_requirements, split_measure, stage_models
from msrel.model.switches import mode_models
from msrel.ugf.budget import Budget
from msrel.ugf.distribution import distribution_of
from msrel.ugf.levels import to_float
from msrel.ugf.terms import Terms

if TYPE_CHECKING:
    from msrel.engine.maintenance import Curves

# The figures that are others times the model's period.
_OVER_PERIOD = {"lole": "unavailability", "eens": "deficiency"}


def evaluate(
    model: Model, *, resolution: Fraction | float | None = None, prune: float | None = None
) -> Result:
    """The figures of a model. Raises `LimitError` if it is too large to solve exactly.

    Then there are two ways round: `resolution` rounds levels down and up to multiples of that
    step, and `prune` leaves out states less likely than that. Either gives `bounds`.
    """
    return _evaluated(model, (), resolution, prune, unasked=True)


def evaluate_for(
    model: Model,
    measures: Collection[str] = (),
    *,
    resolution: Fraction | float | None = None,
    prune: float | None = None,
) -> Result:
    """For searches: of the costly figures in `durations`, only `measures` and those required."""
    return _evaluated(model, measures, resolution, prune, unasked=False)


def _evaluated(
    model: Model,
    measures: Collection[str],
    resolution: Fraction | float | None,
    prune: float | None,
    *,
    unasked: bool,
) -> Result:
    if model.stages:
        asked = [split_measure(each) for each in measures]
        asked += [split_measure(each.measure) for each in all_requirements(model)]
        stages = {}
        for name, each in stage_models(model).items():
            own = [measure for stage, measure in asked if stage in (name, None)]
            stages[name] = _evaluated(each, own, resolution, prune, unasked=unasked)
        return judged(over_stages(stages, model), model)
    if model.maintenance:
        return maintained(model, evaluate_for)
    if model.type.has_modes:
        modes = {
            mode: evaluate_for(each, resolution=resolution, prune=prune)
            for mode, each in mode_models(model).items()
        }
        return judged(replace(result_of(mean_figures(modes), model), modes=modes), model)
    result = result_of(_figures(model, resolution, prune), model)
    result = with_durations(result, model, measures, unasked=unasked)
    return judged(_with_details(result, model, resolution, prune), model)


def maintained(
    model: Model, evaluate_moment: Callable[[Model], Result], curves: "Curves | None" = None
) -> Result:
    """The result at the least available moment of a life, with the cost of all of it."""
    from msrel.engine.maintenance import lived

    moment, life = lived(model, curves)
    result = evaluate_moment(moment)
    costs = [each for each in (result.cost, life.action_cost, life.repair_cost) if each is not None]
    cost = math.fsum(costs)
    totals: dict[str, Any] = priced(life.unmet_demand, cost, model)
    return judged(replace(result, maintenance=life, cost=cost, **totals), model)


def _figures(model: Model, resolution: Fraction | float | None, prune: float | None) -> Figures:
    with explained(model, resolution=resolution, prune=prune):
        if has_continuous(model):
            from msrel.engine.approximation import bounded_figures
            from msrel.engine.continuous import bounding_graph

            below, above = (bounding_graph(model, upward=up) for up in (False, True))
            return bounded_figures(below, above, model, resolution, prune)
        graph = lower(model, model.time)
        if resolution is None and prune is None:
            levels, probabilities = solve_entangled(graph, budget := Budget())
            figures = exact_figures(Terms(levels, probabilities[0]), model)
            return replace(figures, rare_levels_lost=True) if budget.rare_levels_lost else figures
        from msrel.engine.approximation import bounded_figures

        return bounded_figures(graph, graph, model, resolution, prune)


def _with_details(
    result: Result, model: Model, resolution: Fraction | float | None, prune: float | None
) -> Result:
    details, bounds = {}, dict(result.bounds)
    for key, block in details_of(model.system, model.blocks).items():
        figures = _figures(replace(model, system=block, demand=None), resolution, prune)
        details[key] = figures.values["mean_performance"]
        if "mean_performance" in figures.bounds:
            bounds[f"details.{key}"] = figures.bounds["mean_performance"]
    return replace(result, details=details, bounds=bounds, exact=not bounds) if details else result


def result_of(figures: Figures, model: Model) -> Result:
    values, bounds = dict(figures.values), dict(figures.bounds)
    if model.period is not None:
        for total, rate in _OVER_PERIOD.items():
            if (value := values[rate]) is not None:
                values[total] = model.period * value
            if rate in bounds:
                bounds[total] = model.period * bounds[rate][0], model.period * bounds[rate][1]
    cost, resources = amounts(model)
    values |= priced(values.get("eens"), cost, model)
    if "eens" in bounds:
        low, high = (priced(end, cost, model) for end in bounds["eens"])
        bounds |= {key: (low[key], high[key]) for key in low}
    return Result(
        file=model.file,
        name=model.name,
        unit=model.unit,
        cost=cost,
        resources=resources,
        by_demand=figures.by_demand,
        distribution=distribution_of(figures.terms),
        rare_levels_lost=figures.rare_levels_lost,
        exact=not bounds,
        bounds=bounds,
        **values,  # type: ignore[arg-type]
    )


def priced(eens: float | None, cost: float | None, model: Model) -> dict[str, float]:
    """The figures that a price on the deficiency adds (Levitin, equations 5.54 and 5.56)."""
    if model.deficiency_price is None or eens is None:
        return {}
    loss = model.deficiency_price and model.deficiency_price * eens  # free even if infinite
    return {"deficiency_cost": loss, "total_cost": (cost or 0) + loss}


def judged(result: Result, model: Model) -> Result:
    verdicts = tuple(verdict(result, requirement) for requirement in all_requirements(model))
    return replace(result, requirements=verdicts) if verdicts else result


def amounts(model: Model) -> tuple[float | None, dict[str, float]]:
    """Of what is bought. What maintenance costs is known only from the result."""
    if model.stages:
        return plan_totals([amounts(each) for each in stage_models(model).values()])
    elements = model.elements.values()
    costs = [cost for element in elements if (cost := element.cost) is not None]
    costs += costs_of(model.groups)
    resources: defaultdict[str, Amount] = defaultdict(int)
    for name, amount in [pair for each in elements if each.resources for pair in each.resources]:
        resources[name] += amount
    totals = {name: to_float(amount) for name, amount in resources.items()}
    return to_float(sum(costs)) if costs else None, totals
