"""The mistakes of a problem, found by loading designs that between them use every alternative.

Some designs of a sound problem are not valid models, as when fewer than k inputs are bought.
So a fault counts as a mistake only if no design that has the faulty text is free of it.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import islice
from random import Random
from typing import NamedTuple

from msrel.loader.decisions.catalog import Item
from msrel.loader.decisions.designs import Designs, elements_of
from msrel.loader.decisions.filling import Unfillable, amended
from msrel.loader.decisions.space import Entry, Value, replaced
from msrel.model.errors import KeyPath, LimitError, ModelError, Problem
from msrel.model.numbers import Amount
from msrel.model.system import Model

_MOST_RETRIES = 400
_RETRIES_OF_WARNINGS = 100


class Trial(NamedTuple):
    value: Value
    used: set[KeyPath]
    faults: dict[Problem, KeyPath]
    model: Model | None
    warnings: Mapping[Problem, KeyPath] = {}
    prices: Sequence[tuple[Item, Amount | None]] = ()  # of what it bought and uses

    def alternative(self, path: KeyPath) -> KeyPath:
        """The innermost of those it used that holds the text."""
        return next(path[:n] for n in range(len(path), -1, -1) if path[:n] in self.used)


class Checker:
    def __init__(self, designs: Designs, require: Mapping[str, Entry]) -> None:
        self.designs, self.require = designs, require
        self.trials: dict[Value, Trial] = {}
        for value in designs.space.samples():
            self._try(value)

    def models(self) -> list[Model]:
        return [trial.model for trial in self.trials.values() if trial.model]

    def unpriced(self) -> list[Item]:
        """The catalog entries without a cost, if others have one."""
        prices = [each for trial in self.trials.values() for each in trial.prices]
        priced = {item.name for item, cost in prices if cost is not None}
        free = {item.name: item for item, _ in prices if item.name not in priced}
        return list(free.values()) if priced else []

    def mistakes(self) -> dict[Problem, KeyPath]:
        for value in self._retries(self._with_faults):
            self._try(value)
        if suspects := self._suspects():
            return {problem: path for path, (trial, found) in suspects.items() for problem in found}
        return {} if self.models() else next(iter(self.trials.values())).faults

    def warnings(self) -> list[Problem]:
        """Those of every design that has their text. Others are about a design, not the problem."""
        for value in islice(self._retries(self._with_doubtful_warnings), _RETRIES_OF_WARNINGS):
            self._try(value)
        return list(self._standing_warnings())

    def _standing_warnings(self) -> dict[Problem, Trial]:
        trials = reversed(self.trials.values())
        first = {warning: trial for trial in trials for warning in trial.warnings}
        return {warning: trial for warning, trial in first.items() if self._stands(warning, trial)}

    def _stands(self, warning: Problem, trial: Trial) -> bool:
        alternative = trial.alternative(trial.warnings[warning])
        having = [each for each in self.trials.values() if alternative in each.used]
        is_place = not {"into", "each"}.isdisjoint(str(step).lower() for step in alternative)
        if is_place and len(having) < len(self.trials):
            return False  # it may be only that other places are empty
        return all(warning in each.warnings for each in having if each.model)

    def _with_doubtful_warnings(self) -> list[Trial]:
        """Few samples have any one alternative, and perhaps none has what it goes with."""
        standing = self._standing_warnings().items()
        return [trial for warning, trial in standing if trial.alternative(trial.warnings[warning])]

    def _with_faults(self) -> list[Trial]:
        if suspects := self._suspects():
            return [trial for trial, _ in suspects.values()]
        return [] if self.models() else [*self.trials.values()]

    def _suspects(self) -> dict[KeyPath, tuple[Trial, list[Problem]]]:
        first: dict[KeyPath, tuple[Trial, list[Problem]]] = {}
        for trial in self.trials.values():
            for problem, path in trial.faults.items():
                if first.setdefault(path, (trial, []))[0] is trial:
                    first[path][1].append(problem)
        return {path: each for path, each in first.items() if not self._is_cleared(path, each[0])}

    def _is_cleared(self, path: KeyPath, trial: Trial) -> bool:
        alternative = trial.alternative(path)
        # A fault hides those of the blocks round it, so only a trial with no new fault tells.
        known = set(trial.faults.values()) - {path}
        return any(
            alternative in other.used and known.issuperset(other.faults.values())
            for other in self.trials.values()
        )

    def _retries(self, doubtful: Callable[[], list[Trial]]) -> Iterator[Value]:
        """Designs near the doubtful ones, in case a complaint is only of that combination."""
        random, space = Random(0), self.designs.space
        for turn in range(_MOST_RETRIES if space.parts else 0):
            if not (trials := doubtful()):
                return
            value = random.choice(trials).value
            for _ in range(1 + turn % len(space.parts)):
                index = random.randrange(len(space.parts))
                part = space.parts[index]
                other = random.choice(
                    (random.choice(part.samples()), part.draw(random), value[index])
                )
                value = replaced(value, index, part.neighbour(other, random) if turn % 2 else other)
            yield value

    def _try(self, value: Value) -> None:
        if value in self.trials:
            return
        origins: dict[Problem, KeyPath] = {}
        try:
            tree, filling = self.designs.fill(value)
            design = self.designs.complete(amended(tree, self.require), filling, origins)
            model, lots = design.model, zip(filling.lots, elements_of(design), strict=True)
            prices = [(lot.item, model.elements[names[0]].cost) for lot, names in lots if names]
            warnings = {each: origins.get(each, ()) for each in model.warnings}
            trial = Trial(value, filling.used, {}, model, warnings, prices)
        except Unfillable as fault:
            problem = self.designs.source.problem(fault.path, fault.message)
            trial = Trial(value, fault.used, {problem: fault.path}, None)
        except LimitError:
            raise
        except ModelError as error:
            # What has no path is in a CSV file.
            faults = {each: origins.get(each, (str(each.position),)) for each in error.problems}
            trial = Trial(value, filling.used, faults, None)
        self.trials[value] = trial
