"""What `optimize` returns."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from msrel.display import Shown, brief
from msrel.engine import Result, evaluate
from msrel.engine.evaluation import amounts
from msrel.engine.result import json_ready
from msrel.loader.builder import build_plain
from msrel.loader.decisions.designs import Design, relocated
from msrel.loader.decisions.filling import amended
from msrel.loader.decisions.leftovers import without_leftovers
from msrel.loader.decisions.space import Entry
from msrel.loader.document import Document
from msrel.model import LimitError, Model, ModelError
from msrel.optimizer.control import Outcome
from msrel.optimizer.front import Front
from msrel.optimizer.problem import Problem, Score
from msrel.optimizer.shopping import ShoppingList, shopping_list


@dataclass(frozen=True, kw_only=True)
class Optimum(Shown):
    """The best design that was found. If it is not `feasible`, it is the one that came nearest."""

    file: str | None
    name: str | None
    feasible: bool
    optimal: bool  # feasible, and proven to be the best
    proven: bool  # optimal, or proven that no design is feasible
    nearest: bool  # not feasible, and proven to miss the requirements by the least
    measure: str
    sense: str  # "minimize" or "maximize"
    objective: float | None
    bound: float | None  # no feasible design has a better objective
    design: ShoppingList
    result: Result
    notes: tuple[str, ...] = ()  # what limits the claim
    front: Front | None = None  # if it was asked for
    model: Model = field(repr=False)
    document: Document = field(repr=False)

    def __repr__(self) -> str:
        return brief(self, ("file", "name", "feasible", "optimal", "sense", "measure", "objective"))

    def to_yaml(self, folder: str | Path = ".") -> str:
        """The design as a plain model, for a file in that folder."""
        return relocated(self.document, Path(folder)).to_yaml()

    def to_dict(self, *, distribution: bool = False) -> dict[str, Any]:
        """The object that `--format json` prints."""
        record = {key: json_ready(getattr(self, key)) for key in _KEYS}
        record["result"] = self.result.to_dict(distribution=distribution)
        return record | ({"front": self.front.to_dict()} if self.front else {})


_KEYS = (
    *("file", "name", "feasible", "optimal", "proven", "nearest"),
    *("measure", "sense", "objective", "bound", "design", "notes"),
)


def conclude(problem: Problem, outcome: Outcome) -> Optimum:
    """Load and evaluate the outcome's design afresh. Raises ModelError if it is not valid."""
    value = problem.space.samples()[0] if outcome.design is None else outcome.design
    design = problem.designs.build(value)
    document = _with_requirements(problem, design)
    model = build_plain(document)
    result = evaluate(model)
    score = problem.judge(result)
    # A solver's own arithmetic may differ on a knife's edge, and then its proof is void.
    proven = outcome.proven and score.exact and score.feasible == problem.score(value).feasible
    optimal = proven and score.feasible
    listed = shopping_list(problem.designs, design)
    return Optimum(
        file=model.file,
        name=model.name,
        feasible=score.feasible,
        optimal=optimal,
        proven=proven,
        nearest=proven and outcome.nearest and not score.feasible,
        measure=problem.objective.measure,
        sense="maximize" if problem.objective.maximize else "minimize",
        objective=score.objective,
        bound=score.objective if optimal else None if proven else outcome.bound,
        design=listed,
        result=result,
        notes=_notes(problem, listed, model, score),
        model=model,
        document=Document(without_leftovers(document.tree), document.file, document.folder),
    )


def _with_requirements(problem: Problem, design: Design) -> Document:
    """A plain model may not limit a total that it does not have."""
    cost, resources = amounts(design.model)
    totals = {*resources, *(() if cost is None else ("cost",))}
    sections: dict[str, Entry | None] = {}
    for key, (require, path) in problem.designs.require.items():
        assert isinstance(require, dict)
        names = {name: "cost" if name.lower() == "cost" else name for name in require}
        idle = [k for k, name in names.items() if problem.is_total(name) and name not in totals]
        if len(idle) < len(names):
            sections[key] = Entry(amended(require, dict.fromkeys(idle)), path)
    tree = amended(design.document.tree, sections)
    first = [key for key in tree if key.lower() in _HEAD]
    ordered = amended({key: tree[key] for key in (*first, *tree)}, {})
    ordered.origins = tree.origins
    return replace(design.document, tree=ordered)


_LEAST_AVAILABILITY = ("availability", "at_least")
_HEAD = ("msrel", "name", "description", "unit", "type", "elements")


def _notes(problem: Problem, listed: ShoppingList, model: Model, score: Score) -> tuple[str, ...]:
    notes = []
    if any(choice.step is not None for choice in listed.choices):
        notes.append("Numbers were tried only at their steps.")
    if not score.exact:
        notes.append("The figures have only bounds, so nothing is proven.")
    notes += _hints(problem, model, score)
    for kind, what in (
        (ModelError, "are not valid models"),
        (LimitError, "are too large to solve"),
    ):
        if error := problem.refusals.get(kind):
            notes.append(f"Some designs {what} and were left out, as: {error.problems[0]}")
    return tuple(notes)


def _hints(problem: Problem, model: Model, score: Score) -> Iterator[str]:
    """Likely slips in the problem that the answer points to."""
    if problem.objective.measure == "mean_performance" and score.loss == math.inf:
        yield (
            "The mean is infinite wherever the system can fail, so it tells no designs apart. "
            "Use conditional_mean, with a limit on availability."
        )
    threshold = model.maintenance.threshold if model.maintenance else None
    least = [x.limit for x in problem.requirements if (x.measure, x.sense) == _LEAST_AVAILABILITY]
    if not score.feasible and threshold is not None and any(threshold < each for each in least):
        yield (
            "Actions wait for the maintenance threshold, which is below the required "
            "availability. Raise the threshold."
        )
