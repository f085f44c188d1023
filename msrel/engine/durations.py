"""The figures that take more than one solution: how often a system fails, and how long it lasts.

Each is given where it is defined and cheap. Asked for by name, it gets the whole budget, and its
absence is an error that says why.
"""

import math
from collections.abc import Callable, Collection
from dataclasses import replace
from functools import partial
from typing import Any

from msrel.engine.refusals import explained
from msrel.engine.result import Result
from msrel.engine.solver import Stuck, Undefined
from msrel.model import LimitError, Model, ModelError
from msrel.model.errors import Problem
from msrel.model.figures import OF_CYCLES, OF_LIFETIME
from msrel.model.laws import Exponential, Lognormal, Markov, Weibull
from msrel.model.processes import random_parts
from msrel.ugf.budget import MAX_WORK, Budget, OverBudget

# For what nobody asked for: a few tenths of a second.
_UNASKED_WORK = 3 * 10**8
_UNASKED_ELEMENTS = 50


class NotDefined(Exception):
    """The model has no such figure. The text says why."""


def with_durations(
    result: Result, model: Model, wanted: Collection[str], *, unasked: bool
) -> Result:
    """`wanted` are asked for, beside those in `require`. `unasked` adds the others."""
    named = {*wanted, *(requirement.measure for requirement in model.requirements)}
    found: dict[str, Any] = {}
    for keys, find, is_likely in (
        (OF_CYCLES, _cycles, model.time is None),
        (OF_LIFETIME, _lifetime, model.time is not None),
    ):
        if asked := [key for key in keys if key in named]:
            found |= _insisting(partial(find, result, model, Budget()), asked[0], model)
        elif unasked and is_likely and _is_worth_trying(model, keys):
            budget = Budget()
            budget.spend(MAX_WORK - _UNASKED_WORK)
            try:
                found |= find(result, model, budget)
            except (NotDefined, Stuck, OverBudget, Undefined):
                continue
    return replace(result, **found) if found else result


def _is_worth_trying(model: Model, keys: Collection[str]) -> bool:
    laws = (law for _, law in random_parts(model))
    if keys is OF_CYCLES:
        return isinstance(next(laws, None), Exponential | Markov)
    return len(model.elements) <= _UNASKED_ELEMENTS and any(
        isinstance(law, Exponential | Weibull | Lognormal | Markov) for law in laws
    )


def _insisting(find: Callable[[], dict[str, Any]], measure: str, model: Model) -> dict[str, Any]:
    place = ("require", measure)
    try:
        with explained(model):
            return find()
    except NotDefined as reason:
        message = f"the model has no {measure!r}, since {reason}"
        raise ModelError([Problem(model.locate(place), message)]) from None
    except (LimitError, OverBudget):
        message = (
            f"{measure!r} takes this model past the limit on work, though its other figures "
            "do not; do without it, or simplify the model"
        )
        raise LimitError([Problem(model.locate(place), message)]) from None


def _cycles(result: Result, model: Model, budget: Budget) -> dict[str, Any]:
    from msrel.engine.frequency import failure_frequency

    _need_exact(result)
    frequency = failure_frequency(model, budget, mostly_up=result.availability > 0.5)
    spells = [
        share / frequency if frequency else math.inf if share else None
        for share in (result.availability, result.unavailability)
    ]
    return dict(zip(OF_CYCLES, (frequency, *spells), strict=True))


def _lifetime(result: Result, model: Model, budget: Budget) -> dict[str, Any]:
    from msrel.engine.lifetime import mean_time_to_failure

    _need_exact(result)
    return {"mean_time_to_failure": mean_time_to_failure(model, budget)}


def _need_exact(result: Result) -> None:
    if not result.exact:
        raise NotDefined(
            "its result is only bounded; do without --resolution, --prune and continuous elements"
        )
