"""One model at many times and demands, from as few passes of the engine as the budget allows."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import fields, replace
from fractions import Fraction
from typing import Any, NamedTuple

import numpy as np

from msrel.analysis.sweep_figures import figures_of, mean_of
from msrel.engine import Result, evaluate
from msrel.engine.durations import with_durations
from msrel.engine.evaluation import evaluate_for, judged, priced
from msrel.engine.lowering import lower
from msrel.engine.scenarios import solve_entangled
from msrel.engine.solver import Stuck, Undefined, solve
from msrel.model import Model, ModelError
from msrel.model.demand import Demand
from msrel.model.details import details_of
from msrel.model.figures import OF_CYCLES, OF_LIFETIME
from msrel.model.processes import has_continuous
from msrel.model.switches import mode_models
from msrel.ugf.budget import Budget
from msrel.ugf.terms import Terms

_MOST_TIMES = 1024
_MOST_DURATIONS = 4  # each takes solutions of its own, and the rows must keep coming
_WORK_PER_PASS = 2 * 10**8  # keeps a pass short and its arrays small
_MOST_CELLS = 2**19  # points times levels of demand

# A result with any figure but these is evaluated point by point.
_BATCHED = {
    *("availability", "unavailability", "mean_performance", "deficiency", "conditional_mean"),
    *("lole", "eens", "details", "modes", "by_demand", "distribution", "requirements"),
    *("file", "name", "unit", "cost", "deficiency_cost", "total_cost", "resources", "exact"),
    "rare_levels_lost",
}
_DURATIONS = (*OF_CYCLES, *OF_LIFETIME)


class Setting(NamedTuple):
    """The fields of a model that can change while its structure stays."""

    time: float | None
    demand: Demand | None
    mode_demands: Mapping[str, Demand]


class Method(NamedTuple):
    """How to evaluate. With `durations`, only those costly figures and the required are found."""

    resolution: Fraction | float | None = None
    prune: float | None = None
    durations: tuple[str, ...] | None = None

    def evaluate(self, model: Model) -> Result:
        if self.durations is None:
            return evaluate(model, resolution=self.resolution, prune=self.prune)
        return evaluate_for(model, self.durations, resolution=self.resolution, prune=self.prune)


def results_over_time(
    model: Model,
    times: Iterable[float],
    *,
    resolution: Fraction | float | None = None,
    prune: float | None = None,
) -> list[Result]:
    """What `evaluate` gives at each time, and raises what it would."""
    settings = [Setting(float(time), model.demand, model.mode_demands) for time in times]
    results = []
    for outcome in outcomes_at(model, settings, Method(resolution, prune)):
        if isinstance(outcome, ModelError):
            raise outcome
        results.append(outcome)
    return results


def outcomes_at(
    model: Model, settings: Sequence[Setting], method: Method
) -> Iterator[Result | ModelError]:
    """The result at each setting, or why it has none. The first result is the others' pattern."""

    def alone(setting: Setting) -> Result | ModelError:
        try:
            return method.evaluate(replace(model, **setting._asdict()))
        except ModelError as error:
            return error

    done = 0
    for done, setting in enumerate(settings, 1):  # noqa: B007
        yield (pattern := alone(setting))
        if isinstance(pattern, Result):
            break
    if done == len(settings):
        return
    assert isinstance(pattern, Result)
    if not (may_batch(model, method) and _has_only_batched_figures(model, pattern)):
        yield from map(alone, settings[done:])
        return
    passes = _Passes(replace(model, **setting._asdict()), pattern, method)
    while done < len(settings):
        chunk = passes.chunk(settings, done)
        try:
            yield from passes.results(chunk)
        except (Stuck, Undefined, ModelError) as refusal:
            if isinstance(refusal, Stuck) and len({each.time for each in chunk}) > 1:
                passes.times_at_once = max(min(passes.times_at_once, len(chunk)) // 8, 1)
                continue
            yield from map(alone, chunk)
        done += len(chunk)


def may_batch(model: Model, method: Method) -> bool:
    """Bounds and plans are solved point by point."""
    is_plan = bool(model.stages or model.maintenance)
    return not (method.resolution or method.prune or is_plan or has_continuous(model))


def _has_only_batched_figures(model: Model, pattern: Result) -> bool:
    known = {*_BATCHED, *OF_LIFETIME, *(OF_CYCLES if model.time is None else ())}
    others = [field.name for field in fields(pattern) if field.name not in known]
    return all(
        result.exact and all(getattr(result, name) in (None, {}, ()) for name in others)
        for result in (pattern, *pattern.modes.values())
    )


class _Solved(NamedTuple):
    times: list[float | None]
    terms: Terms  # probabilities as [time, level]
    rare_levels_lost: bool


class _Passes:
    """Solves a model, or each of its modes, for a chunk of settings at once."""

    def __init__(self, model: Model, pattern: Result, method: Method) -> None:
        self.model, self.wanted = model, method.durations
        named = {*(self.wanted or ()), *(each.measure for each in model.requirements)}
        self._needs_durations = self.wanted is None or not named.isdisjoint(_DURATIONS)
        self._durations = {id(model.demand): {key: getattr(pattern, key) for key in _DURATIONS}}
        self.pattern = replace(pattern, **dict.fromkeys(_DURATIONS))  # type: ignore[arg-type]
        self.modes = mode_models(model) if model.type.has_modes else {"": model}
        self.details = {
            mode: {
                key: replace(each, system=block)
                for key, block in details_of(each.system, each.blocks).items()
            }
            for mode, each in self.modes.items()
        }
        self.times_at_once = 4  # until the work of one is known
        self._is_sized = False
        self._last: dict[int, _Solved] = {}
        self._work = 1

    def chunk(self, settings: Sequence[Setting], start: int) -> Sequence[Setting]:
        """As many settings as one pass should take."""
        times, slow, cells = set(), set(), 0
        for end in range(start, len(settings)):
            time, demand, mode_demands = settings[end]
            times.add(time)
            if self._needs_durations and id(demand) not in self._durations:
                slow.add(id(demand))
            cells += len(demand.levels) if demand else 1
            cells += sum(len(each.levels) for each in mode_demands.values())
            is_full = len(times) > self.times_at_once or cells > _MOST_CELLS
            if end > start and (is_full or len(slow) > _MOST_DURATIONS):
                return settings[start:end]
        return settings[start:]

    def results(self, chunk: Sequence[Setting]) -> list[Result]:
        pattern = self.pattern
        places: dict[float | None, int] = {}
        rows = [places.setdefault(each.time, len(places)) for each in chunk]
        times = list(places)
        by_mode = {}
        for mode, model in self.modes.items():
            demands = [each.mode_demands.get(mode) if mode else each.demand for each in chunk]
            solved = self._solved(model, times)
            figures = figures_of(solved.terms, model, rows, demands)
            details = self.details[mode].items()
            means = {key: mean_of(self._solved(each, times).terms) for key, each in details}
            own = pattern.modes[mode] if mode else pattern
            own = replace(own, rare_levels_lost=solved.rare_levels_lost)
            by_mode[mode] = [
                self._like(own, values | {"details": {key: means[key][row] for key in means}})
                for values, row in zip(figures, rows, strict=True)
            ]
        if not self._is_sized:
            self._is_sized = True
            self.times_at_once = min(max(_WORK_PER_PASS * len(times) // self._work, 1), _MOST_TIMES)
        wholes = by_mode.get("") or [
            self._of_modes(pattern, dict(zip(by_mode, pair, strict=True)))
            for pair in zip(*by_mode.values(), strict=True)
        ]
        if self._needs_durations and not pattern.modes:
            wholes = list(map(self._with_durations, wholes, chunk))
        return [judged(result, self.model) for result in wholes]

    def _with_durations(self, result: Result, setting: Setting) -> Result:
        """They change with the demand, and not with the time."""
        if id(setting.demand) not in self._durations:
            model = replace(self.model, **setting._asdict())
            whole = with_durations(result, model, self.wanted or (), unasked=self.wanted is None)
            self._durations[id(setting.demand)] = {key: getattr(whole, key) for key in _DURATIONS}
        found = self._durations[id(setting.demand)]
        has_any = any(value is not None for value in found.values())
        return Result(**vars(result) | found) if has_any else result

    def _solved(self, model: Model, times: list[float | None]) -> _Solved:
        if id(model) not in self._last or self._last[id(model)].times != times:
            budget = Budget()
            if len(times) == 1:
                levels, found = solve_entangled(lower(model, times[0]), budget)
            else:
                levels, found = solve(lower(model, np.array(times)), budget)
            found = found / found.sum(axis=-1, keepdims=True)
            terms = Terms(levels, np.broadcast_to(found, (len(times), levels.size)))
            self._last[id(model)] = _Solved(times, terms, budget.rare_levels_lost)
            self._work += budget.work + len(times) * levels.size * _WORK_PER_PASS // _MOST_CELLS
        return self._last[id(model)]

    def _of_modes(self, pattern: Result, modes: dict[str, Result]) -> Result:
        values: dict[str, Any] = {
            key: sum(getattr(mode, key) for mode in modes.values()) / len(modes)
            for key in ("availability", "unavailability")
        }
        return self._like(pattern, values | {"deficiency": None, "modes": modes})

    def _like(self, pattern: Result, values: dict[str, Any]) -> Result:
        if (period := self.model.period) is not None:
            values["lole"] = period * values["unavailability"]
            values["eens"] = None if values["deficiency"] is None else period * values["deficiency"]
            values |= priced(values["eens"], pattern.cost, self.model)
        return Result(**vars(pattern) | values)
