"""Laws, events and blocks in words. A kind with no wording of its own goes by its fields."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import fields, is_dataclass
from fractions import Fraction
from typing import Any

from msrel.formatters import numbers
from msrel.model.blocks import Block, Combination
from msrel.model.blocks.classifier import Classifier, ClassifyingUnit
from msrel.model.blocks.counting import Counting
from msrel.model.blocks.formula import Formula
from msrel.model.blocks.relay_line import RelayLine
from msrel.model.blocks.resource_limited import ResourceLimited
from msrel.model.blocks.software import Software
from msrel.model.blocks.voting import Vote, Voter
from msrel.model.laws import (
    Chance,
    Continuous,
    Dependent,
    Exponential,
    Markov,
    States,
    Switch,
    TwoState,
    Weibull,
)
from msrel.model.system_types import SystemType
from msrel.ugf.levels import to_float

_MOST_VALUES = 40
_KINDS = {
    "KOfN": "k out of n",
    "KWithinM": "k within m",
    "SmallestWindow": "sliding window",
    "LimitedWindows": "sliding window",
}
# The diagram shows these.
_DRAWN = {
    "inputs",
    "path",
    "kind",
    "program",
    "text",
    "ends",
    "nodes",
    "source",
    "sinks",
    "measure",
}


def kind(thing: object) -> str:
    if isinstance(thing, Combination):
        return thing.kind
    name = type(thing).__name__
    return _KINDS.get(name) or re.sub("(?<=.)(?=[A-Z])", " ", name).lower()


def value(thing: Any) -> str:
    """Any value of a model.

    >>> value((Fraction(1, 4), Exponential(0.5, 2.0)))
    '0.25, (failure rate 0.5, repair rate 2)'
    """
    if isinstance(thing, SystemType):
        return thing.name
    if isinstance(thing, bool):
        return "yes" if thing else "no"
    if isinstance(thing, int | float | Fraction):
        return numbers.levels([thing if isinstance(thing, float) else to_float(thing)])[0]
    if named := _fields(thing):
        return ", ".join(f"{key} {_nested(each)}" for key, each in named.items())
    if isinstance(thing, tuple):
        return listed([_nested(each) for each in thing])
    return str(thing).replace("_", " ") if thing in ("at_least", "at_most") else str(thing)


def _nested(thing: Any) -> str:
    compound = isinstance(thing, tuple) or is_dataclass(thing)
    return f"({value(thing)})" if compound else value(thing)


def _fields(thing: Any) -> Mapping[str, Any]:
    if isinstance(thing, Mapping):
        return thing
    names = (
        [f.name for f in fields(thing)] if is_dataclass(thing) else getattr(thing, "_fields", ())
    )
    hidden = _DRAWN if isinstance(thing, Block) else {"path"}
    if isinstance(thing, Weibull) and not thing.constant_rate:
        hidden = {"constant_rate"}
    found = {name.replace("_", " "): getattr(thing, name) for name in names if name not in hidden}
    return {name: each for name, each in found.items() if each is not None and each is not False}


def listed(words: Sequence[str], most: int = _MOST_VALUES, between: str = ", ") -> str:
    rest = f" and {len(words) - most:,} more" if len(words) > most else ""
    return between.join(words[:most]) + rest


def event(law: object) -> str:
    """How likely a cause is, or that a protection gives way."""
    if isinstance(law, Chance):
        return f"probability {_chance(law.occurs, law.absent)}"
    if isinstance(law, Exponential):
        repair = _rate("repair", "MTTR", law.repair_rate) if law.repair_rate else "not repaired"
        return f"{_rate('failure', 'MTTF', law.failure_rate)}, {repair}"
    return f"{kind(law).capitalize()}: {value(law)}"


def _rate(of: str, mean: str, rate: float) -> str:
    return f"{of} rate {value(rate)}" + (f" ({mean} {numbers.number(1 / rate)})" if rate else "")


def _chance(probability: float, complement: float) -> str:
    typed = value(probability)
    exact = float(typed) == probability and (probability < 1 or not complement)
    return typed if exact else numbers.probability(probability, complement)


def law(of: object) -> str:
    """The whole law of an element."""
    if isinstance(of, TwoState):
        return f"performance {value(of.performance)}, {_survival(of.failure)}"
    if isinstance(of, States):
        pairs = zip(of.levels, of.probabilities, strict=True)
        return "states " + listed([f"{value(level)}: {value(p)}" for level, p in pairs])
    if isinstance(of, Markov):
        rates = [f"{one + 1} → {other + 1}: {value(rate)}" for one, other, rate in of.jumps]
        return f"Markov chain from state 1; levels {value(of.levels)}; rates {listed(rates)}"
    if isinstance(of, Continuous):
        grid = f"{len(of.levels):,} levels from {value(of.levels[0])} to {value(of.levels[-1])}"
        return f"{law(of.spread)}; on {grid}; {_survival(of.failure)}"
    if isinstance(of, Switch):
        return "; ".join(
            f"{verb} with probability {_brief_survival(each)},"
            f" performance {value(each.performance)}"
            if isinstance(each.failure, Chance)
            else f"{verb}: {law(each)}"
            for verb, each in (("closes", of.closed), ("opens", of.open))
        )
    if isinstance(of, Dependent):
        tests = [" ".join(map(value, case.test or ["otherwise"])) for case in of.cases]
        cases = [f"{test}, {law(case.law)}" for test, case in zip(tests, of.cases, strict=True)]
        return f"given {of.given}: {listed(cases, between='; ')}"
    return f"{kind(of).capitalize()}: {value(of)}"


def _survival(failure: object) -> str:
    if not isinstance(failure, Chance):
        return event(failure)
    chance = _chance(failure.absent, failure.occurs)
    return f"availability {chance}" if failure.occurs else "never fails by itself"


def brief(of: object, unit: str | None) -> str:
    """As much of a law as fits in a box."""
    if isinstance(of, TwoState):
        level = f"{value(of.performance)} {unit or ''}".strip()
        return _brief_survival(of) if level == "1" else f"{level} · {_brief_survival(of)}"
    if isinstance(of, States):
        return numbers.counted(len(of.levels), "state")
    if isinstance(of, Switch):
        return f"closes {_brief_survival(of.closed)} · opens {_brief_survival(of.open)}"
    return f"given {of.given}" if isinstance(of, Dependent) else kind(of).capitalize()


def _brief_survival(of: TwoState) -> str:
    if isinstance(of.failure, Chance):
        return _chance(of.failure.absent, of.failure.occurs)
    if isinstance(of.failure, Exponential):
        return f"λ {numbers.number(of.failure.failure_rate, 3)}"
    return kind(of.failure).capitalize()


def title(block: Block) -> str:
    """The kind of a block, and those of its settings that are short."""
    if isinstance(block, Formula):
        return block.text
    short = {k: v for k, v in _fields(block).items() if k == "type" or not isinstance(v, tuple)}
    words = [key if each is True else f"{key} = {value(each)}" for key, each in short.items()]
    if isinstance(block, Vote | Classifier):
        words.insert(0, numbers.counted(len(block.units), "unit"))
    return ", ".join([kind(block), *words])


def weight(unit: Voter | ClassifyingUnit) -> str:
    if isinstance(unit, ClassifyingUnit):
        return f"weight {value(unit.weight)}"
    if unit.accept_weight == unit.reject_weight:
        return f"weight {value(unit.accept_weight)}"
    return f"{value(unit.accept_weight)} for, {value(unit.reject_weight)} against"


def settings(block: Block) -> dict[str, str]:
    """All that a block says besides its inputs, which a title may have no room for."""
    if isinstance(block, Formula):
        return {"formula": block.text}
    found = dict(_fields(block))
    if isinstance(block, Counting) and set(block.weights) == {1}:
        del found["weights"]
    return {key: value(each) for key, each in found.items()}


def roles(block: Block) -> list[str]:
    """What each input is to a block; nothing where they are all alike."""
    if isinstance(block, Counting) and set(block.weights) != {1}:
        return [f"weight {value(weight)}" for weight in block.weights]
    if isinstance(block, ResourceLimited):
        return ["supply"] * len(block.supplies) + [f"needs {value(n)}" for n in block.needs]
    if isinstance(block, RelayLine):
        return [f"node {node + 1}" for node in block.nodes]
    if isinstance(block, Software):
        return ["version" if isinstance(each, str) else "" for each in block.inputs]
    return []
