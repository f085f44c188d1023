"""Whether what a problem asks for factorises over its stages, in each mode and phase.

A phase is one of the model's own `stages`; the word stage means a part of the series here.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

from msrel.model import Model
from msrel.model.blocks import Combination
from msrel.model.demand import Requirement
from msrel.model.stages import at_each_stage, split_measure
from msrel.optimizer.floors import sample_of
from msrel.optimizer.problem import Problem
from msrel.optimizer.solvers.stages.options import mode_name, modes_of, operator_of
from msrel.optimizer.solvers.stages.risks import AT_DEMAND, AT_EVERY_LEVEL, Mode, scale_of
from msrel.optimizer.solvers.stages.splitting import Stage, split
from msrel.ugf.levels import to_float


class Plan(NamedTuple):
    """What can be told of a problem before any option is listed."""

    stages: list[Stage]
    modes: dict[str, Mode]
    figures: dict[str, tuple[str, list[str]]]  # each measure's own name, and its modes
    totals: list[str]  # the measures that add up, from the cost on
    objectives: list[str]  # the worst of these counts
    requirements: list[Requirement]  # each about one phase, or on the cost
    has_phases: bool

    @property
    def at_every_level(self) -> bool:
        return any(own in AT_EVERY_LEVEL for own, _ in self.figures.values())

    @property
    def beyond_demand(self) -> bool:
        """Whether levels above the highest demand must be told apart."""
        return any(
            own in AT_EVERY_LEVEL and (own == "mean_performance" or not self.modes[first].upward)
            for own, (first, *_) in self.figures.values()
        )


def plan_of(problem: Problem) -> Plan | None:
    """None unless the figures factorise, and more of each is always better or always worse."""
    stages = split(problem.designs)
    if stages is None or (sample := sample_of(problem)) is None:
        return None
    modes = {}
    for name, model in modes_of(sample).items():
        if not isinstance(model.system, Combination):
            return None
        modes[name] = Mode(model, operator_of(model.system, model))
    if any(mode.operator not in ("min", "max") for mode in modes.values()):
        return None
    requirements = _requirements(problem, sample)
    if not all(math.isfinite(to_float(each.limit)) for each in requirements):
        return None
    objectives = _in_each_phase(problem.objective.measure, sample)
    if len(objectives) > 1 and problem.objective.measure.rpartition(".")[2] not in AT_DEMAND:
        return None  # only these have scores that compare from phase to phase
    wishes = [(each, problem.objective.maximize) for each in objectives]
    wishes += [(each.measure, each.sense == "at_least") for each in requirements]
    figures, totals = {}, {"cost": None}
    for measure, more in wishes:
        phase, inner = split_measure(measure)
        prefix, _, own = inner.rpartition(".")
        within = [mode_name(phase, prefix.removeprefix("modes."))]
        if not prefix:
            within = [name for name in modes if name.startswith(within[0])]
        if sample.stages and own == "total_cost":
            return None  # its gauge takes the cost of the whole plan and the deficiency of one mode
        if inner == "cost" or problem.is_total(inner):
            wanted: bool | None = False
            totals[measure] = None
        elif within and set(within) <= modes.keys():
            wanted = _more_is_better(own, [modes[name] for name in within])
            figures[measure] = own, within
        else:
            return None
        if wanted != more:
            return None
    return Plan(stages, modes, figures, list(totals), objectives, requirements, bool(sample.stages))


def _requirements(problem: Problem, sample: Model) -> list[Requirement]:
    """A resource counts at its most, so an upper limit on it holds in each phase, too."""
    whole = at_each_stage(problem.requirements, [each.name for each in sample.stages], ())
    return [*whole, *(each for phase in sample.stages for each in phase.requirements)]


def _in_each_phase(measure: str, sample: Model) -> list[str]:
    if not sample.stages or measure == "cost" or split_measure(measure)[0]:
        return [measure]
    return [f"stages.{each.name}.{measure}" for each in sample.stages]


def _more_is_better(measure: str, modes: Sequence[Mode]) -> bool | None:
    """None for a figure that is not a sum of products."""
    if scale_of(measure, modes[0].model) is None:
        return None
    if measure in AT_DEMAND:
        return measure == "availability"
    if measure not in AT_EVERY_LEVEL or len(modes) > 1:
        return None
    if measure == "mean_performance":
        return modes[0].upward
    return False if modes[0].model.demand else None
