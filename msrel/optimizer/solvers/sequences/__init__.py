"""A sequence of maintenance actions for the least cost, by beam and local search. No proof.

An action matters only for what comes after it, so a change early in a whole sequence spoils the
rest, and a genetic search does poorly.
"""

import math
from contextlib import suppress

from msrel.engine.solver import Stuck, Undefined
from msrel.loader.decisions.kinds.picks import Picks
from msrel.loader.decisions.space import Value
from msrel.model import ModelError
from msrel.model.figures import COMPLEMENTS
from msrel.model.numbers import Level
from msrel.model.plans import Action
from msrel.optimizer.control import Control, Outcome
from msrel.optimizer.effort import Effort, OutOfEffortError, timer
from msrel.optimizer.problem import Problem
from msrel.optimizer.solvers.sequences.beam import beam
from msrel.optimizer.solvers.sequences.changes import Numbers, changed
from msrel.optimizer.solvers.sequences.lives import NO_ACTION, Lives, Simulator

STRENGTH = 15

_ROUNDS = ((20, 3), (100, 8), (400, 16))  # the width of a beam, and the sequences changed after it
_WITH_TIME = ((1600, 32), (6400, 64))  # more rounds, under a time limit
_MOST_WORK = 1.5e10
_NEARLY = 1.03  # times the least cost: a sequence that is still worth changing
_MOST_KEPT = 50  # of those that one step finds


def applies(problem: Problem, control: Control) -> bool:
    parts = problem.space.parts
    if len(parts) != 1 or not isinstance(part := parts[0], Picks) or not part.mix:
        return False
    is_sequence = [str(key).lower() for key in part.path] == ["maintenance", "sequence"]
    is_plain = part.least == 0 < part.most and all(each.count() == 1 for each in part.options)
    is_for_cost = problem.objective[:2] == ("cost", False) and problem.figures() <= {*COMPLEMENTS}
    return is_sequence and is_plain and is_for_cost


def solve(problem: Problem, control: Control) -> Outcome:
    # If the model is at fault, the next solver says so.
    with suppress(OutOfEffortError, ModelError, Stuck, Undefined):
        if actions := _actions(problem):
            _Search(problem, control, actions).run()
    return Outcome(control.best, settled=bool(control.best_score and control.best_score.feasible))


def _actions(problem: Problem) -> dict[Value, Action]:
    """By pick. None at all if some pick is several."""
    [part] = problem.space.parts
    assert isinstance(part, Picks)
    picks = enumerate(next(each.values()) for each in part.options)
    plans = {pick: problem.model(((pick,),)).maintenance for pick in picks}
    sequences = {pick: plan.sequence for pick, plan in plans.items() if plan and plan.sequence}
    if any(len(each) > 1 for each in sequences.values()):
        return {}
    return {pick: action for pick, [action] in sequences.items()}


def _required(problem: Problem) -> Level:
    """The least availability."""
    limits: list[Level] = [0]
    for each in problem.requirements:
        if (each.measure, each.sense) == ("availability", "at_least"):
            limits.append(each.limit)
        elif (each.measure, each.sense) == ("unavailability", "at_most"):
            limits.append(1 - each.limit)
    return max(limits)


class _Search:
    def __init__(self, problem: Problem, control: Control, actions: dict[Value, Action]) -> None:
        self._problem, self._control, self._picks = problem, control, list(actions)
        [part] = problem.space.parts
        assert isinstance(part, Picks)
        effort = Effort(_MOST_WORK if control.deadline is None else math.inf, timer(control))
        model = problem.model(((),))
        self._simulator = Simulator(model, list(actions.values()), _required(problem), effort.spend)
        self._first = self._simulator.new(part.most)
        self._least = math.inf
        self._unchanged: dict[Numbers, float] = {}  # sequences that last, with their costs
        self._seen: set[str] = set()  # without the names, since like elements may trade places

    def run(self) -> None:
        self._control.offer(((),), self._problem.score(((),)))
        self._note(self._first.take(self._simulator.lasts(self._first)))
        rounds = _ROUNDS if self._control.deadline is None else (*_ROUNDS, *_WITH_TIME)
        for number, (width, changes) in enumerate(rounds):
            self._control.advance(number / len(rounds))
            for lives in beam(self._simulator, self._first, width, self._ceiling):
                self._note(lives)
            self._improve(changes)

    def _ceiling(self) -> float:
        return self._least * _NEARLY

    def _improve(self, tries: int) -> None:
        """Change the cheapest not yet changed, until so many in a row bring nothing."""
        left = tries
        while left and self._unchanged:
            least, sequence = self._least, min(self._unchanged, key=self._unchanged.__getitem__)
            del self._unchanged[sequence]
            self._note(changed(self._simulator, self._first, sequence, self._ceiling()))
            left = tries if self._least < least else left - 1

    def _note(self, lives: Lives) -> None:
        for at in lives.cost.argsort(kind="stable")[:_MOST_KEPT]:
            cost = float(lives.cost[at])
            if (key := f"{cost:.9e} {lives.at[at].sum():.9e}") in self._seen:
                continue
            self._seen.add(key)
            sequence = tuple(each for each in lives.taken[at].tolist() if each != NO_ACTION)
            self._unchanged[sequence] = cost
            if cost < self._least:
                design = (tuple(self._picks[each] for each in sequence),)
                self._control.offer(design, score := self._problem.score(design))
                self._least = cost if score.feasible else self._least
