"""A model as the line of independent two-state elements that the window bounds are proved for."""

import math
from typing import NamedTuple

from msrel.engine.laws import Odds, primitive
from msrel.engine.measures import demand_of, meets, wants_more
from msrel.model import Model, ModelError
from msrel.model.blocks import Input
from msrel.model.blocks.counting import KWithinM
from msrel.model.errors import KeyPath, Problem
from msrel.model.laws import Markov, States, TwoState
from msrel.model.stages import refuse_plan
from msrel.model.system import top_of
from msrel.ugf.levels import levels_of


class Line(NamedTuple):
    """Fails when some `m` neighbours hold failed weight `k`. Weights are whole, and at most k."""

    p: list[float]  # that each element works
    q: list[float]  # that it has failed
    weights: list[int]
    k: int
    m: int
    unweighted: bool
    path: KeyPath


def line_of(model: Model) -> Line:
    """Raises `ModelError` for a model that the bounds do not cover."""
    refuse_plan(model, "this command")
    block = top_of(model)
    if not isinstance(block, KWithinM):
        raise _refusal(model, ("system",), "a system that is one `k_within_m` block")
    if block.circular:
        raise _refusal(model, (*block.path, "circular"), "a line, not a ring")
    if block.mode != "F":
        raise _refusal(model, (*block.path, "mode"), "mode F, not G")
    if model.groups:
        raise _refusal(model, model.groups[0].path, "independent elements, without common causes")
    if wants_more(demand_of(model).comparison) != model.type.higher_is_better:
        raise _refusal(model, ("demand",), "a demand that a better performance helps to meet")
    failures = [_failure(model, each, (*block.path, "of")) for each in block.inputs]
    scale = math.lcm(*{weight.denominator for weight in block.weights})
    whole = [int(weight * scale) for weight in block.weights]
    step = math.gcd(*whole)
    k = -(-block.k * scale // step)
    return Line(
        p=[failure.absent for failure in failures],
        q=[failure.occurs for failure in failures],
        weights=[min(weight // step, k) for weight in whole],
        k=k,
        m=block.m,
        unweighted=set(block.weights) == {1},
        path=block.path,
    )


def _failure(model: Model, name: Input, path: KeyPath) -> Odds:
    if not isinstance(name, str) or name not in model.elements:
        raise _refusal(model, path, "inputs that are elements, not blocks")
    law, path = model.elements[name].law, ("elements", name)
    if not isinstance(law, TwoState | States | Markov):
        raise _refusal(model, path, f"independent two-state elements, and {name!r} is not one")
    given = primitive(law, model.type.failed_level, model.time)
    if len(given.levels) > 2:
        raise _refusal(model, path, f"two-state elements, and {name!r} has {len(given.levels)}")
    demand, levels = demand_of(model), levels_of(given.levels)
    # The demand's levels ascend, so all between them agree if the two ends do.
    works, *others = [
        meets(levels, demand.comparison, level).tolist()
        for level in {demand.levels[0], demand.levels[-1]}
    ]
    useful = [level != model.type.failed_level for level in given.levels]
    if others not in ([], [works]) or (len(set(works)) < levels.size and works != useful):
        wanted = f"a demand that each element meets when it works and only then, unlike {name!r}"
        raise _refusal(model, ("demand",) if model.demand else path, wanted)
    chances = list(zip(map(float, given.probabilities), works, strict=True))
    return Odds(sum(p for p, up in chances if not up), sum(p for p, up in chances if up))


def _refusal(model: Model, path: KeyPath, wanted: str) -> ModelError:
    message = (
        f"these bounds hold only for {wanted}; "
        "use `msrel evaluate`, with --prune P for sure bounds if the model is too large"
    )
    return ModelError([Problem(model.locate(path), message)])
