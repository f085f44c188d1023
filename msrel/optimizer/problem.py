"""A design problem as solvers see it."""

import math
from dataclasses import replace
from functools import cached_property
from typing import Any, NamedTuple

from msrel.engine import Result
from msrel.engine.evaluation import amounts
from msrel.engine.requirements import verdict
from msrel.engine.result import Verdict
from msrel.loader.decisions.designs import Designs
from msrel.loader.decisions.space import Value
from msrel.loader.decisions.template import Template
from msrel.model import LimitError, Model, ModelError, errors
from msrel.model.demand import Requirement
from msrel.model.figures import COMPLEMENTS
from msrel.model.open import OpenModel
from msrel.model.stages import at_each_stage
from msrel.optimizer.evaluator import Evaluator

_MOST_SCORES = 500_000
FAR = 1e100  # the violation of a limit by a figure that is undefined or infinite


class Score(NamedTuple):
    objective: float | None  # None where it is undefined
    cost: float
    violation: float  # 0 if feasible; else the sum of the misses, each relative to its limit
    loss: float  # the objective as something to minimise; for an availability, its complement
    unavailability: float = 1.0
    exact: bool = True  # False if it has only bounds, or none: no proof may pass over it

    @property
    def feasible(self) -> bool:
        return self.violation == 0

    @property
    def valid(self) -> bool:
        """Whether the design is a model that could be evaluated."""
        return self.violation < math.inf

    @property
    def rank(self) -> tuple[float, float, float, float]:
        """Lower is better. Ties go to the cheaper, and then to the more available."""
        return self.violation, self.loss, self.cost, self.unavailability


INVALID = Score(None, math.inf, math.inf, math.inf)
TOO_LARGE = INVALID._replace(exact=False)


class Problem:
    """A design is a value of `space`: a tuple with one value for each of `space.parts`.

    It can be pickled, and arrives without its caches.
    """

    def __init__(self, model: Model) -> None:
        if not isinstance(model, OpenModel):
            message = (
                "this model leaves nothing to decide; put a 'choose' in it, as in "
                "{choose: {from: [small, large], max: 4}}, or run `msrel evaluate`"
            )
            raise ModelError([errors.Problem(model.locate(("system",)), message)])
        self.open_model = model
        self.designs: Designs = model.designs
        self.space: Template = self.designs.space
        self.objective = model.objective
        self.requirements: tuple[Requirement, ...] = model.requirements
        self.evaluations = 0
        self.refusals: dict[type[ModelError], ModelError] = {}  # the first of each kind
        self._scores: dict[Value, Score] = {}
        self.seen: dict[Value, Score] = {}  # by a search, wherever and however it scored them

    def __reduce__(self) -> tuple[Any, ...]:
        return Problem, (self.open_model,)

    def model(self, design: Value) -> Model:
        """The plain model, without `require`. Raises ModelError if the design is not valid."""
        return self.designs.build(design).model

    def is_total(self, measure: str) -> bool:
        """Whether the measure is cost or a resource, which need no evaluation."""
        return measure in self.designs.totals

    def totals(self, model: Model) -> dict[str, float]:
        """The cost and every resource of a design's model; 0 for those it has none of."""
        cost, resources = amounts(model)
        return dict.fromkeys(self.designs.totals, 0.0) | resources | {"cost": cost or 0.0}

    def score(self, design: Value) -> Score:
        """Remembered. A design that is not a valid model has an infinite violation."""
        score = self._scores.get(design)
        if score is None:
            if len(self._scores) >= _MOST_SCORES:
                self._scores.clear()
            self.evaluations += 1
            try:
                score = self.judge(self._evaluator.result(self.model(design)))
            except ModelError as error:
                self.refusals.setdefault(type(error), error)
                score = TOO_LARGE if isinstance(error, LimitError) else INVALID
            self._scores[design] = score
        return score

    def known_scores(self) -> dict[Value, Score]:
        return self.seen | self._scores

    def figures(self) -> set[str]:
        """The measures that need an evaluation."""
        measures = {self.objective.measure, *(each.measure for each in self.requirements)}
        return {each for each in measures if not self.is_total(each)}

    def limits_on_figures(self) -> list[Requirement]:
        """The requirements that need an evaluation."""
        return [each for each in self.requirements if not self.is_total(each.measure)]

    @cached_property
    def _evaluator(self) -> Evaluator:
        return Evaluator(self.figures())

    def judge(self, result: Result) -> Score:
        """The score of a design with this result. What it has no total of counts as 0."""
        resources = dict.fromkeys(self.designs.totals - {"cost", *result.resources}, 0.0)
        if result.cost is None or resources:
            result = replace(
                result, cost=result.cost or 0.0, resources={**resources, **result.resources}
            )
        limits = at_each_stage(self.requirements, result.stages, result.resources)
        verdicts = [*result.requirements, *(verdict(result, each) for each in limits)]
        violation = sum([_miss(each) for each in verdicts if not each.passed], 0.0)
        measure, maximize, _ = self.objective
        value = loss = result.figure(measure)[0]
        prefix, dot, last = measure.rpartition(".")
        if maximize and last in COMPLEMENTS:  # near 1 the digits are in the other side
            loss = result.figure(prefix + dot + COMPLEMENTS[last])[0]
        elif maximize and value is not None:
            loss = -value
        # Rounding errors must not decide between designs that tie.
        loss = math.inf if loss is None else float(f"{loss:.12e}")
        return Score(
            value, result.cost or 0.0, violation, loss, result.unavailability, result.exact
        )


def _miss(failed: Verdict) -> float:
    if failed.margin is None:
        return FAR
    limit = abs(failed.at_most or failed.at_least or 0)
    if failed.measure.rpartition(".")[2] in COMPLEMENTS:
        limit = min(limit, 1 - limit)
    miss = -failed.margin / (limit if 0 < limit < math.inf else 1)
    return miss if 0 < miss < FAR else FAR
