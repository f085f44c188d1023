"""How likely an event is, and how an element's performance is distributed."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypeAlias

from msrel.model.demand import Comparison
from msrel.model.numbers import Amount, Level


@dataclass(frozen=True, slots=True)
class Chance:
    """A fixed probability. Each side is rounded from the exact decimal, so both keep digits."""

    occurs: float
    absent: float


@dataclass(frozen=True, slots=True)
class Exponential:
    """Constant rates, starting up. A repair rate of 0 means that it is not repaired."""

    failure_rate: float
    repair_rate: float = 0.0


@dataclass(frozen=True, slots=True)
class Weibull:
    """Survival exp(-(t / scale) ** shape - constant_rate * t)."""

    scale: float
    shape: float
    constant_rate: float = 0.0


@dataclass(frozen=True, slots=True)
class Serviced:
    """Known to work at time `at`, when maintenance left it with this effective age."""

    law: Weibull
    at: Any  # a float, or an array with one for each time of a batch
    age: Any


@dataclass(frozen=True, slots=True)
class Lognormal:
    """The logarithm of the lifetime is normal."""

    mu: float
    sigma: float


# The probability, at the model's time, that something has failed or a cause has occurred.
Event: TypeAlias = Chance | Exponential | Weibull | Lognormal | Serviced

NEVER = Chance(0.0, 1.0)


@dataclass(frozen=True, slots=True)
class TwoState:
    """At `performance`, or at the system type's failed level after `failure`."""

    performance: Level
    failure: Event = NEVER


@dataclass(frozen=True, slots=True)
class States:
    """Distinct ascending levels, and probabilities scaled to sum to 1; zeros are kept."""

    levels: tuple[Level, ...]
    probabilities: tuple[float, ...]


class Jump(NamedTuple):
    source: int
    target: int
    rate: float  # above 0


@dataclass(frozen=True, slots=True)
class Markov:
    """The level of each state. It starts in the first, and can come to every other."""

    levels: tuple[Level, ...]
    jumps: tuple[Jump, ...]


@dataclass(frozen=True, slots=True)
class Uniform:
    low: Amount
    high: Amount


@dataclass(frozen=True, slots=True)
class Normal:
    mean: Amount
    sd: Amount


Spread: TypeAlias = Uniform | Normal | Lognormal | Weibull


@dataclass(frozen=True, slots=True)
class Continuous:
    """`levels` is an ascending grid. What `spread` puts outside it counts at its ends."""

    spread: Spread
    levels: tuple[Amount, ...] = field(hash=False)
    failure: Event = NEVER


# The laws that stand on nothing else, and those of them that list their levels.
Listed: TypeAlias = States | Markov | Continuous
OwnLaw: TypeAlias = TwoState | Listed


@dataclass(frozen=True, slots=True)
class Case:
    """The law that applies when the test fits. The last case has no test."""

    law: OwnLaw
    test: tuple[Comparison, Level] | None = None


@dataclass(frozen=True, slots=True)
class Dependent:
    """The first case that fits the performance of one element or named block applies."""

    given: str
    cases: tuple[Case, ...]


@dataclass(frozen=True, slots=True)
class Switch:
    """A law for each command. A valve that fails to open passes its closed `performance`."""

    closed: TwoState
    open: TwoState


Law: TypeAlias = OwnLaw | Dependent | Switch


def ageing_of(law: Law) -> Weibull | None:
    """The hazard of an element that can be maintained. A constant one is that of shape 1."""
    failure = law.failure if isinstance(law, TwoState) else None
    if isinstance(failure, Exponential) and failure.failure_rate and not failure.repair_rate:
        return Weibull(1 / failure.failure_rate, 1.0)
    return failure if isinstance(failure, Weibull) else None
