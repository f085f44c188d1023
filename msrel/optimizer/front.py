"""The whole trade-off between cost and the objective, or else the requirement."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from msrel.engine import Result, evaluate
from msrel.engine.result import json_ready
from msrel.loader.decisions.space import Value
from msrel.model import ModelError, errors
from msrel.model.open import Objective, OpenModel
from msrel.optimizer.batches.survey import Survey
from msrel.optimizer.control import Control
from msrel.optimizer.problem import Problem, Score
from msrel.optimizer.shopping import ShoppingList, shopping_list
from msrel.optimizer.solvers import batched, stages
from msrel.optimizer.solvers.stages.pareto import undominated

_MOST_LISTED = 30_000


class Point(NamedTuple):
    cost: float
    value: float | None  # of the front's measure
    feasible: bool  # whether it also keeps the limits on cost and on that measure
    design: ShoppingList
    result: Result

    def to_dict(self) -> dict[str, Any]:
        record = {key: json_ready(getattr(self, key)) for key in self._fields[:-1]}
        return record | {"result": self.result.to_dict()}


@dataclass(frozen=True)
class Front:
    """From the cheapest design up, each that is better in `measure` than all cheaper ones."""

    measure: str
    sense: str  # "minimize" or "maximize"
    proven: bool  # that no point is missing, and no design beats one
    points: tuple[Point, ...]

    def to_dict(self) -> dict[str, Any]:
        return vars(self) | {"points": [point.to_dict() for point in self.points]}


def traded(problem: Problem) -> Objective:
    """The figure that cost is set against. Raises ModelError if there is no such pair."""
    limits = sorted(problem.requirements, key=lambda each: problem.is_total(each.measure))
    candidates = [Objective(each.measure, each.sense == "at_least", each.path) for each in limits]
    found = [each for each in (problem.objective, *candidates) if each.measure != "cost"]
    if not problem.is_total("cost"):
        message = "a front needs costs; give the things to choose from a 'cost'"
    elif not found:
        message = "a front needs a figure to set against cost; add one under 'require'"
    else:
        return found[0]
    raise ModelError([errors.Problem(problem.open_model.locate(problem.objective.path), message)])


def front(problem: Problem, control: Control) -> Front:
    """Limits on cost and on the traded figure are lifted; all others hold.

    Call it after `search` on the same problem: where there is no proof, the front is drawn from
    the designs that the search saw.
    """
    objective = traded(problem)
    kept = [
        each for each in problem.requirements if each.measure not in ("cost", objective.measure)
    ]
    wishes: dict[str, Any] = {"objective": objective, "requirements": tuple(kept)}
    lifted = Problem(OpenModel(**vars(problem.open_model) | wishes))
    designs, proven = stages.trade_off(lifted, control)
    if not proven and batched.applies(lifted, control):
        survey = Survey(lifted, control)
        proven = survey.find_front()
        designs += [design for design, _ in survey.front]
    if not proven and lifted.space.count() <= _MOST_LISTED:
        listed, proven = _every_design(lifted, control)
        designs += listed
    if not proven:
        designs += _promising(problem.known_scores())
    points = [_point(problem, design, lifted.score(design)) for design in _steps(lifted, designs)]
    sense = "maximize" if objective.maximize else "minimize"
    return Front(objective.measure, sense, proven, tuple(points))


def _every_design(problem: Problem, control: Control) -> tuple[list[Value], bool]:
    designs: list[Value] = []
    exact, count = True, problem.space.count()
    for design in problem.space.values():
        if control.expired():
            return designs, False
        designs.append(design)
        exact &= problem.score(design).exact
        control.advance(len(designs) / count)
    return designs, exact


def _promising(scores: Mapping[Value, Score]) -> list[Value]:
    designs = [design for design, score in scores.items() if score.valid]
    ranks = np.array([scores[design].rank for design in designs]).reshape(-1, 4)
    return [designs[index] for index in undominated(ranks)]


def _steps(problem: Problem, designs: Iterable[Value]) -> list[Value]:
    scores = {design: problem.score(design) for design in designs}
    steps, least = [], math.inf
    for design in sorted(scores, key=lambda each: (scores[each].cost, scores[each].rank)):
        if scores[design].feasible and scores[design].loss < least:
            steps.append(design)
            least = scores[design].loss
    return steps


def _point(problem: Problem, value: Value, score: Score) -> Point:
    design = problem.designs.build(value)
    result = evaluate(design.model)
    listed = shopping_list(problem.designs, design)
    return Point(score.cost, score.objective, problem.judge(result).feasible, listed, result)
