"""Scores from independent stages: a change to one stage costs only that stage."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from msrel.engine.evaluation import result_of
from msrel.engine.figures import Figures, exact_figures
from msrel.engine.measures import demand_of
from msrel.executor import Executor, Jobs
from msrel.loader.decisions.space import Value
from msrel.model import Model
from msrel.model.blocks import Combination
from msrel.model.laws import TwoState
from msrel.model.system import Element
from msrel.optimizer.blocks import Odds
from msrel.optimizer.effort import UnsuitedError
from msrel.optimizer.evaluator import OF_DEMAND, OF_DISTRIBUTION, is_one_diagram
from msrel.optimizer.floors import sample_of
from msrel.optimizer.problem import Problem, Score
from msrel.optimizer.series import all_meet, odds_of, worst_decides
from msrel.optimizer.solvers.genetic.pieces import Piece, Solved, added
from msrel.optimizer.solvers.stages.options import operator_of
from msrel.optimizer.solvers.stages.splitting import split
from msrel.optimizer.speeds import in_time
from msrel.ugf.budget import Budget, OverBudget
from msrel.ugf.operators import OPERATORS
from msrel.ugf.terms import Terms

_MOST_LEVELS = 8_000_000  # in all the options that are kept
_OVERHEAD = 50  # of an option, in levels


class Option(NamedTuple):
    solved: Solved
    odds: Odds  # empty unless the worst stage decides


class Staged:
    """Only the stages are solved in other processes. Close `executor` after use."""

    def __init__(self, problem: Problem, pieces: list[Piece], sample: Model, jobs: Jobs) -> None:
        assert isinstance(sample.system, Combination)
        self.pieces, self.operator = pieces, operator_of(sample.system, sample)
        self.demand = demand_of(sample)
        self.worst_decides = worst_decides(self.operator, self.demand)
        self.executor = Executor(partial(_solved, pieces), jobs)
        self.fresh: list[dict[Value, Option]] = [{} for _ in pieces]  # for whoever takes them
        self._problem, self._sample = problem, sample
        self._is_of_demand = problem.figures() <= OF_DEMAND
        self._options: dict[tuple[int, Value], Option | None] = {}
        self._levels = 0

    def scores(self, designs: Sequence[Value]) -> Iterator[Score]:
        if self._levels > _MOST_LEVELS:
            self._options, self._levels, self.fresh = {}, 0, [{} for _ in self.pieces]
        needs = [
            [(n, each.own(design)) for n, each in enumerate(self.pieces)] for design in designs
        ]
        new = dict.fromkeys(key for keys in needs for key in keys if key not in self._options)
        answers = self.executor.map(new)
        for design, keys in zip(designs, needs, strict=True):
            options = [
                self._options[k] if k in self._options else self._keep(k, answers) for k in keys
            ]
            score = self._joined([each for each in options if each]) if all(options) else None
            yield score or self._problem.score(design)
        next(answers, None)  # which leaves the workers ready for more

    def options_of(self, design: Value) -> list[Option]:
        """Empty unless all of them are at hand."""
        found = [self._options.get((n, each.own(design))) for n, each in enumerate(self.pieces)]
        return [each for each in found if each] if all(found) else []

    def add_options(self, at: int, values: Sequence[Value]) -> Iterator[None]:
        """Solve values of one stage for `fresh` alone, with a pause after each."""
        keys = [(at, value) for value in values if (at, value) not in self._options]
        for (_, value), solved in zip(keys, self.executor.map(keys), strict=True):
            if solved:
                self.fresh[at][value] = self._option(solved)
            yield

    def _option(self, solved: Solved) -> Option:
        return Option(solved, odds_of(solved.terms, self.demand) if self.worst_decides else [])

    def _keep(self, key: tuple[int, Value], answers: Iterator[Solved | None]) -> Option | None:
        option = None
        if solved := next(answers):
            option = self.fresh[key[0]][key[1]] = self._option(solved)
            self._levels += solved.terms.levels.size
        self._options[key] = option
        self._levels += _OVERHEAD
        return option

    def _joined(self, options: Sequence[Option]) -> Score | None:
        if (figures := self._figures(options)) is None:
            return None
        totals = added(each.solved.totals for each in options)
        totals = {name: float(f"{amount:.13e}") for name, amount in totals.items()}
        bill = Element("", TwoState(1), totals.pop("cost"), tuple(totals.items()))  # type: ignore[arg-type]
        model = replace(self._sample, elements={"": bill}, groups=())
        return self._problem.judge(result_of(figures, model))

    def _figures(self, options: Sequence[Option]) -> Figures | None:
        if self._is_of_demand and self.worst_decides:
            return all_meet([each.odds for each in options], self.demand)
        stages = [each.solved.terms for each in options]
        if self.operator == "harmonic":
            return in_time(stages, self.demand) if self._is_of_demand else None
        whole, budget = stages[0], Budget()
        try:
            for stage in stages[1:]:
                whole = OPERATORS[self.operator].of_terms(whole, stage, budget)
        except OverBudget:
            return None
        return exact_figures(Terms(whole.levels, whole.probabilities[0]), self._sample)


def staged(problem: Problem, jobs: Jobs) -> Staged | None:
    """None unless the system falls into stages, and their distributions tell all that is asked."""
    if not problem.figures() <= OF_DISTRIBUTION or not (stages := split(problem.designs)):
        return None
    sample = sample_of(problem)
    if not sample or not is_one_diagram(sample) or sample.type.has_modes:
        return None
    if not isinstance(sample.system, Combination):
        return None
    if operator_of(sample.system, sample) == "harmonic" and not problem.figures() <= OF_DEMAND:
        return None
    try:
        return Staged(problem, [Piece(each) for each in stages], sample, jobs)
    except UnsuitedError:
        return None


def _solved(pieces: Sequence[Piece], key: tuple[int, Value]) -> Solved | None:
    return pieces[key[0]].solve(key[1])
