"""The importance measures of every element, group and protection (Levitin, section 4.5)."""

import math
from decimal import Decimal
from fractions import Fraction
from typing import get_args

import numpy as np

from msrel.analysis.importance_result import Importance, Kind, Rows
from msrel.analysis.importance_sides import Holding, Restriction, Sides
from msrel.analysis.moments import Moment, moment_of
from msrel.engine.measures import defined
from msrel.engine.refusals import explained
from msrel.engine.worth import Measure, put_together
from msrel.model import Model, ModelError
from msrel.model.blocks import Block
from msrel.model.blocks.relay_line import RelayLine
from msrel.model.blocks.software import Software
from msrel.model.errors import KeyPath, Problem
from msrel.model.groups import Group
from msrel.model.numbers import Level
from msrel.model.switches import mode_models
from msrel.ugf.levels import Array, to_float

_WAY_ROUND = (
    "importance is never approximated, so round the performances to fewer digits, "
    "or rank one part of the system at a time with --set system=NAME"
)


def importance(
    model: Model,
    *,
    measure: Measure = "availability",
    threshold: float | Fraction | Decimal | None = None,
    restriction: Restriction = "state",
    structural: bool = True,
    stage: str | None = None,
) -> Importance:
    """The measure with each element, group and protection held up and down, and the ratios.

    An element is down at `threshold` or worse, by default at its worst level. `restriction` keeps
    it to the states on one side ("state"), or cuts its performance off at the threshold ("level").
    Structural importance takes a second pass, which `structural=False` saves.
    A plan is taken where the measure is worst, or at `stage`.

    >>> import msrel
    >>> model = msrel.load({
    ...     "elements": {"pump": {"availability": 0.9}, "valve": {"availability": 0.8}},
    ...     "system": {"series": ["pump", "valve"]},
    ... })
    >>> round(msrel.importance(model).importance["pump"].birnbaum, 6)
    0.8
    """
    limit = _checked_options(measure, threshold, restriction)
    moment = moment_of(model, measure, stage)
    model, kinds = moment.model, _kinds(moment)
    _check_model(model, measure, limit, restriction)
    with explained(model, way_round=_WAY_ROUND):
        modes = mode_models(model).values() if model.type.has_modes else [model]
        holdings = [Holding(mode, kinds) for mode in modes]
        by_mode = [holding.sides(measure, limit, restriction) for holding in holdings]
        wanted = structural and measure == "availability"
        spans = [holding.structural() for holding in holdings if wanted]
    sides = Sides(*(sum(each[1:], each[0]) / len(each) for each in zip(*by_mode, strict=True)))
    with np.errstate(all="ignore"):
        value, columns = _of_availability(sides) if measure == "availability" else _of_mean(sides)
    if spans and len(known := [span for span in spans if span is not None]) == len(spans):
        columns["structural"] = np.abs(np.mean(known, axis=0))
    return Importance(
        file=model.file,
        name=model.name,
        unit=model.unit,
        measure=measure,
        value=defined(value),
        unavailability=float(sides.value[0]) if measure == "availability" else None,
        threshold=None if limit is None else to_float(limit),
        restriction=restriction,
        stage=moment.stage,
        time=moment.time,
        importance=Rows(kinds, columns),
    )


def _of_availability(sides: Sides) -> tuple[float, dict[str, Array]]:
    (risk, value), (risk_up, up), (risk_down, down) = (
        each / each.sum(axis=0) for each in (sides.value, sides.up, sides.down)
    )
    columns = _ratios(value, up, down, sides.gain, sides.loss, sides.span)
    return value, columns | {
        "risk_achievement_worth": risk_down / risk,
        "risk_reduction_worth": risk / risk_up,
        "criticality": np.where(np.isnan(up), math.nan, 0.0 - sides.gain) / risk,
        "unavailability_up": risk_up,
        "unavailability_down": risk_down,
    }


def _of_mean(sides: Sides) -> tuple[float, dict[str, Array]]:
    value, up, down = map(put_together, (sides.value, sides.up, sides.down))
    changes = [
        np.where(np.isfinite(first) & np.isfinite(second), finite, first - second)
        for finite, first, second in [
            (sides.gain, up, value),
            (sides.loss, value, down),
            (sides.span, up, down),
        ]
    ]
    return float(value), _ratios(value, up, down, *changes)


def _ratios(
    value: Array, up: Array, down: Array, gain: Array, loss: Array, span: Array
) -> dict[str, Array]:
    def change(amount: Array, first: Array, second: Array) -> Array:
        """Where one side is 0 the other is the whole change, so 0 / 0 is never mistaken."""
        plain = (first == 0) | (second == 0) | np.isnan(first) | np.isnan(second)
        sizes: Array = np.abs(np.where(plain, first - second, amount))
        return sizes

    return {
        "up": up,
        "down": down,
        "birnbaum": change(span, up, down),
        "achievement_worth": up / value,
        "reduction_worth": value / down,
        "fussell_vesely": change(loss, value, down) / value,
        "relative_achievement": change(gain, up, value) / value,
    }


def _kinds(moment: Moment) -> dict[str, Kind]:
    kinds: dict[str, Kind] = dict.fromkeys(moment.present(), "element")
    for group in moment.model.groups:
        kinds[group.name] = "group"
        for protection in group.protections if isinstance(group, Group) else ():
            kinds[protection.name] = "protection"
    return kinds


def _checked_options(
    measure: str, threshold: float | Fraction | Decimal | None, restriction: str
) -> Level | None:
    """The threshold as the decimal that it prints as."""
    for option, given, known in [
        ("measure", measure, get_args(Measure)),
        ("restriction", restriction, get_args(Restriction)),
    ]:
        if given not in known:
            raise ValueError(f"{option} must be one of {', '.join(known)}, not {given!r}")
    if threshold is None:
        if restriction == "level":
            raise ValueError("the restriction by level needs a threshold")
        return None
    if isinstance(threshold, float | Decimal) and not math.isfinite(threshold):
        if threshold != math.inf:
            raise ValueError(f"threshold must be a level, not {threshold!r}")
        return math.inf
    exact = Fraction(str(threshold))
    return exact.numerator if exact.denominator == 1 else exact


def _check_model(
    model: Model, measure: Measure, threshold: Level | None, restriction: Restriction
) -> None:
    def refuse(path: KeyPath, message: str) -> None:
        raise ModelError([Problem(model.locate(path), message)])

    if model.type.has_modes and measure != "availability":
        refuse(("type",), f"only a mode of switches has a {measure}; use --measure availability")
    if model.type.has_modes and threshold is not None:
        refuse(("type",), "a switch is up when it obeys, at any level; leave out --threshold")
    if measure == "deficiency" and model.demand is None:
        refuse((), "deficiency needs a demand; add `demand`, or give --demand X")
    if restriction == "state" or threshold is None:
        return
    advice = "; use --restriction state"
    if threshold < 0:
        refuse((), f"an element cannot be held at a level below 0{advice}")
    stack = [model.system, *model.blocks.values()]
    while stack:
        if isinstance(block := stack.pop(), Block):
            stack += block.inputs
        if isinstance(block, Software):
            refuse(block.path, f"a version's run time is fixed, and has no other level{advice}")
        if isinstance(block, RelayLine) and isinstance(threshold, Fraction):
            refuse(block.path, f"a relay reaches whole nodes, so --threshold must be whole{advice}")
