"""The mistakes of a problem, found by loading designs that between them use every alternative.

Some designs of a sound problem are not valid models, as when fewer than k inputs are bought.
So a fault counts as a mistake only if no design that has the faulty text is free of it.
"""

from collections.abc import Iterator, Mapping
from random import Random
from typing import NamedTuple

from msrel.loader.decisions.designs import Designs
from msrel.loader.decisions.filling import Unfillable, amended
from msrel.loader.decisions.space import Entry, Value, replaced
from msrel.model.errors import KeyPath, LimitError, ModelError, Problem
from msrel.model.system import Model

_MOST_RETRIES = 400


class Trial(NamedTuple):
    value: Value
    used: set[KeyPath]
    faults: dict[Problem, KeyPath]
    model: Model | None
    warnings: Mapping[Problem, KeyPath] = {}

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

    def mistakes(self) -> dict[Problem, KeyPath]:
        for value in self._retries():
            if not self._suspects() and self.models():
                break
            self._try(value)
        if suspects := self._suspects():
            return {problem: path for path, (trial, found) in suspects.items() for problem in found}
        return {} if self.models() else next(iter(self.trials.values())).faults

    def warnings(self) -> list[Problem]:
        """Those that every design has. The others are about a design, and not the problem."""
        trials = self.trials.values()
        first = next(trial for trial in trials if trial.model)
        return [
            warning
            for warning, path in first.warnings.items()
            if all(
                warning in each.warnings if each.model else first.alternative(path) in each.used
                for each in trials
            )
        ]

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

    def _retries(self) -> Iterator[Value]:
        """Designs near those with a fault, in case the fault is only of that combination."""
        random, space = Random(0), self.designs.space
        for turn in range(_MOST_RETRIES if space.parts else 0):
            trials = [trial for trial, _ in self._suspects().values()] or [*self.trials.values()]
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
            model = self.designs.complete(amended(tree, self.require), filling, origins).model
            warnings = {each: origins.get(each, ()) for each in model.warnings}
            trial = Trial(value, filling.used, {}, model, warnings)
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
