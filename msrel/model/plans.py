"""What is done to a system as time goes by: stages of building, and maintenance."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from msrel.model.demand import Demand, Requirement
from msrel.model.laws import Law
from msrel.model.numbers import Amount


@dataclass(frozen=True, slots=True)
class Stage:
    """A demand that it lacks is the model's. Its requirements are besides the model's."""

    name: str
    start: Amount
    demand: Demand | None = None
    mode_demands: Mapping[str, Demand] = field(default_factory=dict)
    requirements: tuple[Requirement, ...] = ()
    end: Amount | None = None  # of the last stage; the others end as the next starts


class Change(NamedTuple):
    """What an element is from a stage on. Without a law it is removed."""

    stage: str
    law: Law | None
    cost: Amount | None
    resources: tuple[tuple[str, Amount], ...] = ()


class Action(NamedTuple):
    """Preventive work that multiplies the age of each of its elements by a factor."""

    name: str
    elements: tuple[str, ...]
    age_factor: float
    cost: Amount | None


@dataclass(frozen=True, slots=True)
class Maintenance:
    """Over the model's `time`. It has a `schedule`, or a `sequence` and its `threshold`."""

    step: Amount | None = None
    schedule: tuple[tuple[Amount, Action], ...] = ()  # in order of time
    sequence: tuple[Action, ...] = ()
    threshold: Amount | None = None
    allow_dips: bool = False
