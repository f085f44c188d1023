"""Many lives of one system side by side, each some actions into a sequence.

Availability is taken to fall between actions. Where it does not, a life may be misjudged here,
but only the engine's own score of a sequence is ever offered.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from msrel.engine.aged import Ages, Gauge, shortfalls
from msrel.engine.laws import hazard
from msrel.engine.maintenance import checks_of
from msrel.model import Model
from msrel.model.laws import Serviced, ageing_of
from msrel.model.numbers import Level
from msrel.model.plans import Action
from msrel.optimizer.effort import OutOfEffortError
from msrel.ugf.levels import Array

NO_ACTION = -1

_MOST_CELLS = 50_000_000  # of four bytes
_SAMPLES = np.linspace(0, 1, 6)[1:]  # of the time that is left
_ROW_WORK, _CALL_WORK = 100, 100_000  # for each element, beside what the engine counts


class Lives(NamedTuple):
    """Costs leave out what is the same in all lives."""

    taken: Array  # [life, step]: the numbers of the actions, and then NO_ACTION
    at: Array  # [life, element]: the time of its last action
    age: Array  # [life, element]: just after that
    now: Array  # the check of the last action
    spent: Array  # on actions, and on each element's repairs up to its last action
    cost: Array  # if nothing more is done

    @property
    def size(self) -> int:
        return len(self.now)

    def take(self, which: Array) -> "Lives":
        return Lives(*(field[which] for field in self))


def together(parts: Sequence[Lives]) -> Lives:
    _check_room(sum(each.size for each in parts), parts[0])
    return Lives(*map(np.concatenate, zip(*parts, strict=True)))


def _check_room(count: int, like: Lives) -> None:
    if count * (like.taken.shape[1] + 4 * like.at.shape[1]) > _MOST_CELLS:
        raise OutOfEffortError


class Simulator:
    """`goal` is the availability that is required. `spend` is told of the work, and may raise."""

    def __init__(
        self, model: Model, actions: Sequence[Action], goal: Level, spend: Callable[[float], None]
    ) -> None:
        assert model.maintenance is not None
        self._plan, self._goal, self._spend = model.maintenance, goal, spend
        self._gauge, self._times, self._size = Gauge(model), checks_of(model), len(model.elements)
        names = list(dict.fromkeys(name for each in actions for name in each.elements))
        elements = [model.elements[name] for name in names]
        self._laws = {each.name: law for each in elements if (law := ageing_of(each.law))}
        self._repair_costs = np.array([float(each.repair_cost or 0) for each in elements])
        self._works_on = np.array([[n in each.elements for n in names] for each in actions], bool)
        self._factors = np.array([each.age_factor for each in actions])
        self.prices = np.array([float(each.cost or 0) for each in actions])

    def new(self, most: int) -> Lives:
        """One life, with room for so many actions."""
        zeros, taken = np.zeros((1, len(self._laws))), np.full((1, most), NO_ACTION, np.int32)
        cost = self._repairs(zeros, zeros, self._times[-1:]).sum(axis=1)
        return Lives(taken, zeros, zeros, np.zeros(1, np.intp), np.zeros(1), cost)

    def due(self, lives: Lives) -> Array:
        """The check at which each takes its next action, or -1 if it takes none."""
        assert self._plan.threshold is not None
        never = len(self._times)
        above, below = lives.now - 1, np.full(lives.size, never)
        while (open_ := np.flatnonzero(below - above > 1)).size:
            middle = (above + below)[open_] // 2
            sides = self._sides(lives.take(open_), self._times[middle, None])
            is_below = shortfalls(sides, self._plan.threshold)[:, 0] > 0
            below[open_[is_below]], above[open_[~is_below]] = middle[is_below], middle[~is_below]
        checks = below if self._plan.allow_dips else np.maximum(above, lives.now)
        return np.where((below < never) & (lives.taken[:, -1] == NO_ACTION), checks, -1)

    def then(self, lives: Lives, checks: Array, which: Array, actions: Array) -> Lives:
        """The lives that `which` numbers, each after an action at the check when it is due."""
        _check_room(len(_SAMPLES) * which.size, lives)
        self._spend(_ROW_WORK * which.size * len(self._laws))
        repairs = self._repairs(lives.at, lives.age, self._times[checks])[which]
        taken, at, age, _, spent, _ = lives.take(which)
        works_on, time = self._works_on[actions], self._times[checks[which], None]
        taken[np.arange(which.size), (taken != NO_ACTION).sum(axis=1)] = actions
        age = np.where(works_on, self._factors[actions, None] * (age + (time - at)), age)
        at = np.where(works_on, time, at)
        spent = spent + self.prices[actions] + repairs.sum(axis=1, where=works_on)
        cost = spent + self._repairs(at, age, self._times[-1:]).sum(axis=1)
        return Lives(taken, at, age, checks[which], spent, cost)

    def then_each(self, lives: Lives, ceiling: float) -> Lives:
        """Each life after each action that it can afford, if one is due."""
        checks = self.due(lives)
        floors = lives.spent + self._repairs(lives.at, lives.age, self._times[checks]).sum(axis=1)
        affordable = (checks >= 0)[:, None] & (floors[:, None] + self.prices < ceiling)
        return self.then(lives, checks, *affordable.nonzero())

    def lasts(self, lives: Lives) -> Array:
        """Whether each keeps the goal to the end, if nothing more is done."""
        ends = np.full((lives.size, 1), self._times[-1])
        lasts: Array = shortfalls(self._sides(lives, ends), self._goal)[:, 0] == 0
        return lasts

    def wanting(self, lives: Lives) -> Array:
        """A measure of what each has yet to make up; 0 if it lasts."""
        left = self._times[-1] - self._times[lives.now]
        sides = self._sides(lives, self._times[-1] - left[:, None] * (1 - _SAMPLES))
        excess = np.log1p(shortfalls(sides, self._goal) / max(float(1 - self._goal), 1e-300))
        step = self._times[-1] / len(self._times) or 1
        wanting: Array = np.sqrt(excess.mean(axis=1) * (left + step))
        return wanting

    def _sides(self, lives: Lives, times: Array) -> Array:
        """[availability or unavailability, life, time]."""
        at, age = (each.T.repeat(times.shape[1], axis=1) for each in (lives.at, lives.age))
        before = self._gauge.work
        sides = self._gauge.sides(self._ages(at, age), times.ravel())
        self._spend(self._gauge.work - before + (_CALL_WORK + _ROW_WORK * times.size) * self._size)
        return sides.reshape(2, *times.shape)

    def _repairs(self, at: Array, age: Array, times: Array) -> Array:
        """[life, element]: their cost from its last action on."""
        failures = np.array([hazard(each, times) for _, each in self._ages(at.T, age.T)])
        costs: Array = np.nan_to_num(failures).T.reshape(at.shape) * self._repair_costs
        return costs

    def _ages(self, at: Array, age: Array) -> Ages:
        rows = zip(self._laws.items(), at, age, strict=True)
        return tuple((name, Serviced(law, *own)) for (name, law), *own in rows)
