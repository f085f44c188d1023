"""A sequence of maintenance actions, built from its start by a beam search. It proves nothing.

An action matters only for what comes after it, so a change early in a whole sequence spoils the
rest, and a genetic search does poorly.
"""

import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from msrel.engine.maintenance import Curves, outlook
from msrel.loader.decisions.kinds.picks import Picks
from msrel.loader.decisions.space import Value
from msrel.model import Model, ModelError
from msrel.model.plans import Action
from msrel.optimizer.control import Control, Outcome
from msrel.optimizer.problem import Problem

STRENGTH = 15

_WIDTH = 40
_PRICES = np.array([1, 2, 3, 5])  # of the shortfall that is left, against its average price


class _Start(NamedTuple):
    picks: Value
    cost: float  # if nothing more were done
    shortfall: float


def applies(problem: Problem, control: Control) -> bool:
    parts = problem.space.parts
    if len(parts) != 1 or not isinstance(part := parts[0], Picks) or not part.mix:
        return False
    is_sequence = [str(key).lower() for key in part.path] == ["maintenance", "sequence"]
    is_plain = part.least == 0 < part.most and all(each.count() == 1 for each in part.options)
    return is_sequence and is_plain and problem.objective[:2] == ("cost", False)


def solve(problem: Problem, control: Control) -> Outcome:
    with suppress(ModelError):  # the next solver says what is wrong
        _search(problem, control)
    return Outcome(control.best, settled=bool(control.best_score and control.best_score.feasible))


def _search(problem: Problem, control: Control) -> None:
    [part] = problem.space.parts
    assert isinstance(part, Picks)
    model = problem.model(((),))
    actions: dict[Value, Sequence[Action]] = {}
    for pick in enumerate(next(each.values()) for each in part.options):
        plan = problem.model(((pick,),)).maintenance
        actions[pick] = plan.sequence if plan else ()
    curves: Curves = {}
    beam, least = [_started(model, (), actions, curves)], math.inf
    control.offer(((),), problem.score(((),)))
    first = beam[0]
    for length in range(part.most):
        longer = []
        for picks in (
            (*start.picks, pick) for start in beam if start.shortfall for pick in actions
        ):
            if control.expired():
                return
            if (start := _started(model, picks, actions, curves)).shortfall:
                longer.append(start)
            elif start.cost < least:
                control.offer((picks,), score := problem.score((picks,)))
                least = start.cost if score.feasible else least
        beam = _most_promising([each for each in longer if each.cost < least], first)
        curves.clear()  # or those of every start that was dropped would pile up
        control.advance((length + 1) / part.most)


def _started(
    model: Model, picks: Value, actions: dict[Value, Sequence[Action]], curves: Curves
) -> _Start:
    assert model.maintenance is not None
    sequence = tuple(action for pick in picks for action in actions[pick])
    plan = replace(model.maintenance, sequence=sequence)
    return _Start(picks, *outlook(replace(model, maintenance=plan), curves))


def _most_promising(starts: list[_Start], first: _Start) -> list[_Start]:
    """In turn, the cheapest at each of several prices for what is still to be made up."""
    starts = list({(round(s.cost, 9), round(s.shortfall, 9)): s for s in starts}.values())
    if len(starts) <= _WIDTH:
        return starts
    costs, left = np.array([each[1:] for each in starts]).T
    left = np.sqrt(left)
    gains = (math.sqrt(first.shortfall) - left).clip(1e-12)
    price = np.quantile(np.abs(costs - first.cost) / gains, 0.1)
    ranks = np.argsort(costs + price * _PRICES[:, None] * left, axis=1, kind="stable")
    return [starts[index] for index in list(dict.fromkeys(ranks.T.ravel().tolist()))[:_WIDTH]]
