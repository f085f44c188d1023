"""The optimiser's entry point."""

from dataclasses import replace

from msrel.model import Model
from msrel.optimizer import front as fronts
from msrel.optimizer.control import Control, Outcome
from msrel.optimizer.problem import Problem
from msrel.optimizer.result import Optimum, conclude
from msrel.optimizer.solvers import strongest_first


def optimize(
    model: Model,
    *,
    seed: int = 0,
    time_limit: float | None = None,
    jobs: int = 1,
    front: bool = False,
) -> Optimum:
    """The best design of a model with open decisions.

    `time_limit` is in seconds; without one, the same seed gives the same design.
    `jobs` is the number of processes that may search at once.
    With `front`, the result also has the whole trade-off against cost.
    """
    if not isinstance(model, Model):
        raise TypeError("optimize takes a model; get one from msrel.load(path)")
    if jobs < 1 or (time_limit is not None and not time_limit >= 0):
        raise ValueError("jobs must be at least 1, and time_limit at least 0")
    problem, control = Problem(model), Control(seed, time_limit, jobs)
    if front:
        fronts.traded(problem)  # a problem without a front is refused before the search
    optimum = conclude(problem, search(problem, control))
    return replace(optimum, front=fronts.front(problem, control)) if front else optimum


def search(problem: Problem, control: Control) -> Outcome:
    """Run the strongest solver that applies, and then others, until one has a proof.

    After a KeyboardInterrupt, `conclude(problem, Outcome(control.best))` gives the best so far.
    """
    waiting, bound = strongest_first(), None
    while name := next((n for n, each in waiting.items() if each.applies(problem, control)), None):
        control.solver, control.done = name, None
        outcome = waiting.pop(name).solve(problem, control)
        if outcome.design is not None:
            control.offer(outcome.design, problem.score(outcome.design))
        if outcome.proven and (outcome.design is not None or control.best is not None):
            return outcome._replace(design=control.best)
        if outcome.proven:  # infeasible, with nothing to show how near it comes
            return outcome._replace(design=_some_design(problem, control))
        if outcome.bound is not None:
            tighter = min if problem.objective.maximize else max
            bound = outcome.bound if bound is None else tighter(bound, outcome.bound)
        if control.expired() or (outcome.settled and control.deadline is None):
            break
    return Outcome(_some_design(problem, control), False, bound)


def _some_design(problem: Problem, control: Control) -> object:
    if control.best_score is None or not control.best_score.valid:
        for design in problem.space.samples():
            control.offer(design, problem.score(design))
    return control.best
