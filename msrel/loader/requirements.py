"""`require`: limits on the figures of the result."""

from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from typing import NamedTuple

from msrel.loader.hints import listed, quoted, suggest
from msrel.loader.kinds import Kind, Schema, mapping_in
from msrel.loader.numbers import NUMBER, PROBABILITY
from msrel.loader.reader import Reader, Reported
from msrel.loader.records import Key, Record
from msrel.loader.tree import Tree
from msrel.model.demand import Requirement
from msrel.model.errors import KeyPath
from msrel.model.figures import OF_CYCLES, OF_LIFETIME
from msrel.model.stages import split_measure
from msrel.model.system_types import MODES


def _limits(number: Kind) -> Record:
    keys = [
        Key("at_least", number, "The lowest value that passes.", False, ("min", "above")),
        Key("at_most", number, "The highest value that passes.", False, ("max", "below")),
    ]
    return Record("a requirement", keys)


_ON_NUMBER, _ON_PROBABILITY = _limits(NUMBER), _limits(PROBABILITY)


class Measure(NamedTuple):
    description: str
    needs: tuple[str, ...] = ()  # the keys that a model must give to have this figure
    limits: Record = _ON_NUMBER


MEASURES = {
    "availability": Measure("The probability that the demand is met.", (), _ON_PROBABILITY),
    "unavailability": Measure("The probability that it is not met.", (), _ON_PROBABILITY),
    "mean_performance": Measure("The expected performance."),
    "conditional_mean": Measure("The expected performance while the demand is met."),
    "deficiency": Measure("The expected shortfall from the demand.", ("demand",)),
    "lole": Measure("The period times the unavailability.", ("period",)),
    "eens": Measure("The period times the deficiency.", ("period", "demand")),
    "failure_frequency": Measure("How often the demand stops being met, in the steady state."),
    "mean_up_time": Measure("The mean length of a spell in which the demand is met."),
    "mean_down_time": Measure("The mean length of a spell in which it is not met."),
    "mean_time_to_failure": Measure("The mean time for which it is met, without repair."),
    "cost": Measure("The total cost of the elements, groups and protections in use.", ("cost",)),
    "deficiency_cost": Measure("The price of the deficiency times eens.", ("deficiency_price",)),
    "total_cost": Measure("The cost and the deficiency cost together.", ("deficiency_price",)),
}
_OF_BOTH_MODES = ("availability", "unavailability", "lole", "cost")
_OF_TIME = (*OF_CYCLES, *OF_LIFETIME)

SCHEMA: Schema = {
    "type": "object",
    "properties": {
        name: {"description": measure.description, **measure.limits.schema}
        for name, measure in MEASURES.items()
    },
    "additionalProperties": {"description": "The total of a resource.", **_ON_NUMBER.schema},
}


class Known(NamedTuple):
    """What may be required of a model. What is not known is None."""

    absent: Collection[str]  # the needs that it surely lacks
    resources: Collection[str] | None
    details: Collection[str] | None
    stages: Mapping[str, Collection[str]] | None  # with the needs that each lacks


def read_requirements(
    value: Tree, path: KeyPath, reader: Reader, known: Known
) -> tuple[Requirement, ...]:
    found: list[Requirement] = []
    seen: set[str] = set()
    wanted = "a mapping such as {availability: {at_least: 0.99}}"
    for typed, limits in mapping_in(value, path, reader, wanted).items():
        place = (*path, typed)
        name = measure_name(typed)
        if name in seen:
            reader.report(place, f"{name!r} is given twice; keep one", at_key=True)
        elif objection := _stage_objection(name, known, reader):
            reader.report(place, objection, at_key=True)
        seen.add(name)
        with suppress(Reported):
            found.extend(_read_limits(name, limits, place, reader))
    return tuple(found)


def measure_name(typed: str) -> str:
    """Figures match in any letter case; resources do not."""
    stage, inner = split_measure(typed)
    inner = inner.lower() if _split(inner.lower())[1] in MEASURES else inner
    return inner if stage is None else f"stages.{stage}.{inner}"


def _stage_objection(name: str, known: Known, reader: Reader) -> str:
    stage, inner = split_measure(name)
    absent = known.absent
    if stage is not None and known.stages is not None:
        if stage not in known.stages:
            advice = suggest(stage, list(known.stages), "define it under 'stages'")
            return f"there is no stage {quoted(stage)}; {advice}"
        absent = known.stages[stage]
    return _mode_objection(inner, reader) or _objection(
        inner, absent, known.resources, known.details
    )


def _split(name: str) -> tuple[str | None, str]:
    """The mode that a name is about, if any, and the figure."""
    for mode in MODES:
        if name.startswith(prefix := f"modes.{mode}."):
            return mode, name.removeprefix(prefix)
    return None, name


def _mode_objection(name: str, reader: Reader) -> str:
    if reader.type is None:
        return ""
    if reader.type.has_modes and _split(name)[1] in _OF_TIME:
        return f"switches fail on command, not in time, so they have no {name!r}; remove this"
    if name.lower().partition(".")[0] == "modes":
        if not reader.type.has_modes:
            return "only switches have modes; use type 'switch-flow' or 'switch-time', or remove it"
        if _split(name)[1] not in MEASURES:
            known = [f"modes.{mode}.{figure}" for mode in MODES for figure in MEASURES]
            advice = suggest(name, known, "write it as 'modes.open.availability'")
            return f"{quoted(name)} is not a figure of a mode; {advice}"
    elif reader.type.has_modes and name in MEASURES and name not in _OF_BOTH_MODES:
        choices = listed([f"modes.{mode}.{name}" for mode in MODES], "or")
        return f"switches have {name!r} only in each mode; use {choices}"
    return ""


def _objection(
    name: str,
    absent: Collection[str],
    resources: Collection[str] | None,
    details: Collection[str] | None,
) -> str:
    mode, figure = _split(name)
    if figure in MEASURES:
        needs = MEASURES[figure].needs
        if mode and "demand" not in absent:
            needs = tuple(f"demand.{mode}" if need == "demand" else need for need in needs)
        missing = " and ".join(f"a {need!r}" for need in needs if need in absent)
        return missing and f"the model has no {name!r} without {missing}; give that, or remove this"
    if resources is not None and name in resources:
        return ""
    if name.partition(".")[0] == "details":
        return "" if details is None else _detail_objection(name, details)
    if resources is None:
        return ""
    known = [f"details.{key}" for key in details or ()]
    if alike := [each for each in known if each.endswith(f".{name}")]:
        advice = f"did you mean {listed(alike, 'or')}?"
    else:
        advice = suggest(name, [*MEASURES, *resources, *known])
    return f"{quoted(name)} is not a figure of the result or a resource in use; {advice}"


def _detail_objection(name: str, details: Collection[str]) -> str:
    known = [f"details.{key}" for key in details]
    if name in known:
        return ""
    if alike := [each for each in known if each.endswith(name.removeprefix("details"))]:
        return f"several blocks give {quoted(name)}; use {listed(alike, 'or')}"
    advice = suggest(name, known) if known else "remove this, or add a block that does"
    return f"no block in use gives {quoted(name)}; {advice}"


def _read_limits(name: str, value: Tree, path: KeyPath, reader: Reader) -> Iterator[Requirement]:
    if isinstance(value, str) or value == {}:
        limit = value or "x"
        message = f"say which way the limit goes: {{at_least: {limit}}} or {{at_most: {limit}}}"
        raise reader.report(path, message)
    measure = MEASURES.get(_split(split_measure(name)[1])[1])
    limits = (measure.limits if measure else _ON_NUMBER).read(value, path, reader)
    if len(limits) == 2 and limits["at_least"] > limits["at_most"]:
        raise reader.report(path, "'at_least' is above 'at_most', so nothing can pass; swap them")
    for sense in ("at_least", "at_most"):
        if sense in limits:
            yield Requirement(name, sense, limits[sense], (*path, sense))
